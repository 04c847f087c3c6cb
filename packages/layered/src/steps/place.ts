import type { Placement, Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { Levels, Placed } from '../route/types.js';

/** From layers in order to boxes and routes. */
export interface PlaceSteps {
  place(skeleton: Skeleton, ordered: Ordered): Steps<Placed>;
  route(placed: Placed): Steps<Placement<Levels> & { facts: Levels }>;
}
