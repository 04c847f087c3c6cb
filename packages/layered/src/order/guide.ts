import type { Skeleton } from '../model/skeleton.js';

/** An order that exists already, as keys that sort from the left, or NaN. */
export interface Guide {
  /** For any vertex but a turn or a fork. */
  vertex(skeleton: Skeleton, vertex: number): number;
  chain(skeleton: Skeleton, chain: number, level: number): number;
}
