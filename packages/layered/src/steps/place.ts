import type { Box } from '@espalier/core';
import type { Path, Placement, Sparse, Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { Problem } from '../place/network-simplex.js';
import type { Arranged, Breadths, Pins, Pinned, Spaced } from '../place/types.js';
import type { Limits } from '../place/weights.js';
import type { Ends, Fitted, Layout, Levels, Placed, Slid, Thickness } from '../route/types.js';

/** From layers in order to boxes and routes. `place` and `route` call the steps under them, in this order. */
export interface PlaceSteps {
  place(hierarchy: Hierarchy, ordered: Ordered): Steps<Placed>;
  /** Sorts the ends of the links along their nodes' sides. `isIdle` marks the links that are not drawn. */
  pinEnds(arranged: Arranged, isIdle: Uint8Array): Pins;
  measurePieces(pinned: Pinned): Breadths;
  /** Gives each piece its x, keeping the spacing. The kernel does so by the next three steps. */
  placePieces(spaced: Spaced): Steps<Float64Array>;
  weighLinks(pinned: Pinned, limits?: Limits): Float64Array;
  poseProblem(spaced: Spaced, weights: Float64Array): Problem;
  solve(problem: Problem, spaced: Spaced): Steps<void>;

  route(placed: Placed): Steps<Placement<Levels> & { facts: Levels }>;
  /** Straightens the links that run at most `reach` sideways, and spreads the other ends. */
  slideEnds(placed: Placed, reach?: number): Slid;
  /** `spacings` has, by gap, what stands in for `layerSpacing` there. */
  measureLevels(slid: Slid, spacings?: Sparse<number>): Thickness;
  /** By gap: its height. */
  measureGaps(slid: Slid, thickness: Thickness): Float64Array;
  stackLevels(slid: Slid, thickness: Thickness, heights: Float64Array): Steps<Levels>;
  /** By vertex. */
  findBoxes(slid: Slid, levels: Levels): Box[];
  findEnds(slid: Slid, levels: Levels, boxes: Box[]): Ends;
  drawEdge(layout: Layout, edge: number, curves?: Sparse<Fitted>): Path;
  /** By edge: a number that it has in common with those that it may share a line with. */
  findNets(hierarchy: Hierarchy): Int32Array;
}
