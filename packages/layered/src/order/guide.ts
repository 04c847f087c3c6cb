import type { Hierarchy } from '../model/hierarchy.js';

/** An order that exists already, as keys that sort from the left, or NaN. */
export interface Guide {
  /** For any vertex but a turn or a fork. */
  vertex(hierarchy: Hierarchy, vertex: number): number;
  chain(hierarchy: Hierarchy, chain: number, level: number): number;
}
