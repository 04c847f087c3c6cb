import { route, type RouteOptions } from '@espalier/route';
import { varying, type Rows } from '../row.js';
import { marked, sketch, type Dot, type Line } from '../sketch.js';

const vary = varying<RouteOptions<Dot, Line>>('route', route, {});

const wall = { a: { x: 0, y: 0 }, x: { x: 60, y: 6, height: 50 }, b: { x: 120, y: 0 } };
export const WALL = sketch('a>b x', wall);
const SLALOM = sketch('a>b x y', {
  a: { x: 0, y: 0 },
  x: { x: 55, y: 25, height: 110 },
  y: { x: 115, y: 85, height: 110 },
  b: { x: 170, y: 20 },
});
const CROSS = sketch('a>b c>d', {
  a: { x: 0, y: 0 },
  b: { x: 120, y: 0 },
  c: { x: 60, y: -36 },
  d: { x: 60, y: 36 },
  ab: marked,
});

export const ROUTE: Rows = {
  ...vary('routing', WALL, ['orthogonal', 'polyline', 'spline', 'straight']),
  ...vary('margin', WALL, [4, 20]),
  ...vary('edgeSpacing', sketch('a>bbb x', wall), [2, 8]),
  ...vary('bendCost', SLALOM, [0, 200]),
  ...vary('crossingCost', CROSS, [0, 1000]),
  ...vary('cornerRadius', WALL, [0, 12]),
};
