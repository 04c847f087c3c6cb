// graphlib itself, typed so that what `layout` writes can be read with no cast.
import { Graph as Base } from '@dagrejs/graphlib';
import type { Edge, EdgeLabel, GraphLabel, NodeLabel, Point } from './types.js';

export { alg, json } from '@dagrejs/graphlib';

interface LaidOut<G, N, E> {
  graph(): G & GraphLabel & { width: number; height: number };
  node(name: string): N & NodeLabel & Point;
  edge(edge: Edge): E & EdgeLabel & { points: Point[] };
  edge(from: string, to: string, name?: string): E & EdgeLabel & { points: Point[] };
}

/** A graphlib graph, by the types of its own label, its nodes' and its edges'. */
export type Graph<G = object, N = object, E = object> = LaidOut<G, N, E> & Base<G, N, E>;

/** Makes a graphlib graph. */
export const Graph = Base as new <G = object, N = object, E = object>(options?: {
  directed?: boolean;
  multigraph?: boolean;
  compound?: boolean;
}) => Graph<G, N, E>;
