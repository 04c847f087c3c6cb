import type { Sparse } from '@espalier/core/toolkit';
import type { Layout } from '../route/types.js';
import type { Obstacle } from './corridor.js';
import type { Curve } from './line.js';
import type { Rim } from './rim.js';
import type { Stop } from './stops.js';
import type { Corner } from './taut.js';

/** What fits the curves of one drawing. */
export interface Fitting {
  layout: Layout;
  /** By face and by half-edge. */
  rims: Sparse<Rim>;
  stops: Stop[];
  /** The taut path of a chain between two points if no other edge were there. Nothing if that is straight. */
  pathOf(chain: number, from: Corner, to: Corner): Corner[] | undefined;
  /** Nothing if there is no way. */
  curveOf(chain: number, more?: Obstacle): Curve | undefined;
}
