// Read by the type checker alone.
import type { LayoutName } from '@espalier/layouts';
import type { EspalierOptions } from './types.js';

/** Does not compile while a listed layout has no type for its options. */
export type EveryLayoutsOptions = EspalierOptions<`espalier-${LayoutName}`>;
