import type { Box, Rect } from '@espalier/core';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import type { Obstacle } from '../curves/corridor.js';
import type { Line } from '../curves/line.js';
import type { Rim } from '../curves/rim.js';
import type { Rows } from '../curves/rows.js';
import type { Stop } from '../curves/stops.js';
import type { Layout } from '../route/types.js';

/** From the courses of the edges to curves. */
export interface CurveSteps {
  drawCurves(layout: Layout): Steps<Sparse<Path>>;
  findWalls?(layout: Layout, rows: Rows): Walls;
  /** `facing` is 1 for a node's bottom and −1 for its top. Nothing if ends cannot slide along its outline. */
  rimOf(box: Box, node: number, facing: number): Rim | undefined;
  /** Where a half-edge's curve ends. `isFree` says that its face has a rim. */
  stopAt(layout: Layout, rows: Rows, halfEdge: number, isFree: boolean): Stop;
}

/** What curves and their labels keep off, besides nodes, labels and each other. */
export interface Walls {
  /** Adds what stands beside a chain on a level, and in the gap above it. Levels come in order. */
  addBeside(chain: number, level: number, obstacles: Obstacle[]): void;
  /** Whether a chain's curve has to be fitted again, because more is now in its way. */
  rejects(chain: number, line: Line): boolean;
  /** What labels keep off. */
  solids: Rect[];
}
