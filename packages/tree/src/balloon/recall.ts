// What `previous` tells `balloon` about the order of children and the turn of the whole.
import { DEGREE } from '@espalier/core/internal/geometry';
import { indices, NONE, stage, type Graph } from '@espalier/core/toolkit';
import { restoreOrder, type Places } from '../hierarchy/earlier.js';
import { spanningForest, type Sort } from '../hierarchy/forest.js';
import { spanningTree } from '../hierarchy/queries.js';
import { bearing, middleOf, type Memory } from '../hierarchy/with-previous.js';

/** A turn is rounded to this, so that finding it again gives the very same number. */
const GRAIN = 2 ** -30;
const LEAST_TURN = 1e-3;

/** Chooses parents first and sorts after: a circle does not show which child it started with, so that must not decide them. */
export const hangAsBefore = (startAngle: number, memory: Memory): typeof spanningTree =>
  function* (graph, settings, room) {
    const forest = yield* stage(spanningTree(graph, settings, room, memory), 0, 0.5);
    if (!memory.keepsOrder) return forest;
    const source = new Int32Array(graph.edgeCount).fill(NONE);
    const target = source.slice();
    forest.edgeTo.forEach((edge, node) => {
      if (edge !== NONE)
        [source[edge], target[edge]] = [graph.source[edge] + graph.target[edge] - node, node];
    });
    const tree = { ...graph, source, target, isPreorderTree: false };
    const sort = sortRound(tree, startAngle, memory);
    const down = { ...settings, roots: undefined, path: 'children' } as const;
    return yield* stage(spanningForest(tree, down, room, { ...memory, sort }), 0.5, 1);
  };

/** Puts siblings into the order in which they went round their parent, from the edge that leads to it. */
function sortRound({ source }: Graph, startAngle: number, memory: Memory): Sort {
  return (siblings, parent, edgeTo) => {
    if (parent === undefined || !edgeTo) return;
    const centre = { x: memory.x[parent], y: memory.y[parent] };
    const edge = edgeTo[parent];
    let start = edge === NONE ? NaN : bearing(memory, source[edge], centre);
    if (Number.isNaN(start)) {
      // A full circle starts at the child nearest to `startAngle`, unless it will be turned anyway.
      const angles = Array.from(siblings, (node) => bearing(memory, node, centre)).filter(
        (at) => at >= 0,
      );
      const nearness = (angle: number): number =>
        memory.mayTurn ? 0 : Math.cos(angle - startAngle * DEGREE);
      start =
        angles.reduce((best, at) => (nearness(at) > nearness(best) ? at : best), angles[0]) - 1e-9;
    }
    restoreOrder(siblings, (node) => bearing(memory, node, centre, start));
  };
}

/** Turns the places about the origin by the angle that brings them nearest to the earlier ones. */
export function turnBack({ x, y }: Places, was: Places): void {
  const middle = middleOf(was, indices(x.length));
  let [along, across] = [0, 0];
  x.forEach((_, node) => {
    const [dx, dy] = [was.x[node] - middle.x, was.y[node] - middle.y];
    along += x[node] * dx + y[node] * dy || 0;
    across += x[node] * dy - y[node] * dx || 0;
  });
  const angle = Math.round(Math.atan2(across, along) / GRAIN) * GRAIN;
  if (Math.abs(angle) < LEAST_TURN) return;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  x.forEach(
    (at, node) => ([x[node], y[node]] = [at * cos - y[node] * sin, at * sin + y[node] * cos]),
  );
}
