// Apart from `loading.ts`, which what is loaded imports in turn.
import { provideExtras } from './loading.js';
import type * as OnDemand from './on-demand.js';

export const loadExtras = (): Promise<typeof OnDemand> =>
  import('./on-demand.js').then(provideExtras);
