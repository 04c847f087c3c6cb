import type { Box, Point, Rect } from '../geometry/types.js';
import type { GraphSource } from '../input/model.js';
import type { EdgeData, Id, NodeData } from '../input/types.js';
import type { Drawing, Route } from './drawing.js';

/** What a layout returns. It is also valid input, with its positions and routes. */
export interface LayoutResult<N = NodeData, E = EdgeData, Info = unknown> extends GraphSource<
  N,
  E
> {
  /** Your nodes, by index. */
  readonly nodes: readonly N[];
  /** Your edges, by index. */
  readonly edges: readonly E[];
  /** Each node's centre, by index. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Each node's size, by index. */
  readonly width: Float64Array;
  readonly height: Float64Array;
  /** The rectangle around all nodes, routes, labels and bands. */
  readonly bounds: Rect;
  /** The layout's own facts. */
  readonly info: Info;
  /** A node's centre. */
  position(nodeOrId: N | Id): Point;
  /** A node's centre and size. */
  box(nodeOrId: N | Id): Box;
  /** Every node's centre, by id. */
  positions(): Map<Id, Point>;
  /** An edge's route. A number is its index, and a string its id. */
  route(edgeOrIndex: E | Id): Route;
  /** The drawing: the form to store. */
  toJSON(): Drawing;
}
