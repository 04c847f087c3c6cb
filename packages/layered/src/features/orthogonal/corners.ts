// With right angles a diamond is met at its corners. Each gets a port, as if the caller had asked
// for it. The ends on the diamond's bottom, and those on its top, keep their order and are cut into
// three runs: for the left corner, the near tip and the right corner.
import type { Point, Side, Size } from '@espalier/core';
import { OUTWARD } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { Role } from '../../model/flow.js';
import { halfEdgeAt, Kind, vertexAt } from '../../model/hierarchy.js';
import type { Arranged, Pins } from '../../place/types.js';
import { addPort, isFreeEnd } from './free-ends.js';

/** What it costs that edges share a corner, by whether they all arrive, all leave, or do both. */
const [MERGE, SPLIT, MIXED] = [0.5, 1.5, 100];
/** What it costs that the main line misses a tip, a fan is lopsided, or an edge arrives from the side. */
const [OFF_TIP, LOPSIDED, FROM_SIDE] = [4, 0.8, 0.7];

/** One way to cut the ends of a face: those at the left corner, the tip and the right corner. */
interface Cut {
  runs: number[][];
  cost: number;
}

/** Adds the ports to the hierarchy. */
export function meetCorners({ hierarchy }: Arranged, { faces, stubs }: Pins): void {
  const { graph, kind, halfEdges, edgeOf, flow } = hierarchy;
  const arrives = (halfEdge: number): boolean =>
    halfEdgeAt(hierarchy, edgeOf[halfEdge >> 1], 1) === halfEdge;
  const sharing = (run: number[]): number => {
    if (run.length < 2) return 0;
    const leaders = new Set(run.map((halfEdge) => flow.leaderOf[edgeOf[halfEdge >> 1]]));
    const arriving = run.filter(arrives).length;
    // Shared at both ends, a line would join edges that have nothing in common, or hide one under
    // another.
    const isBound = (halfEdge: number): boolean =>
      halfEdges[halfEdge ^ 1].join !== NONE ||
      (leaders.size < run.length &&
        (halfEdges[halfEdge ^ 1].port !== NONE ||
          graph.shape?.[vertexAt(hierarchy, halfEdge ^ 1)] === 'diamond'));
    if (arriving % run.length > 0 || run.some(isBound)) return MIXED;
    return (run.length - 1) * (arriving ? MERGE : SPLIT) + SPLIT * (run.length - leaders.size);
  };
  const cutsOf = (ends: number[], face: number): Cut[] => {
    const chief = ends.findIndex((halfEdge) => edgeOf[halfEdge >> 1] === flow.chiefOf[face]);
    const count = ends.length;
    const places = [
      ...new Set([0, 1, chief, chief + 1, count >> 1, (count + 1) >> 1, count - 1, count]),
    ].filter((place) => place >= 0 && place <= count);
    const isOnward = (halfEdge: number): boolean =>
      flow.roleOf[edgeOf[halfEdge >> 1]] >= Role.branch;
    return places.flatMap((from) =>
      places.flatMap((to) => {
        if (to < from) return [];
        const runs = [ends.slice(0, from), ends.slice(from, to), ends.slice(to)];
        const [left, , right] = runs.map((run) => run.filter(isOnward).length);
        const cost =
          sharing(runs[1]) +
          (chief === NONE
            ? LOPSIDED * Math.abs(left - right)
            : OFF_TIP * +(chief < from || chief >= to)) +
          (face & 1 ? FROM_SIDE * (left + right) : 0) +
          (runs[1].filter((halfEdge) => !isOnward(halfEdge)).length * FROM_SIDE) / 2;
        return { runs, cost };
      }),
    );
  };
  const addCorner = (node: number, side: Side, runs: number[][]): void => {
    const { x, y } = OUTWARD[side];
    const place = ({ width, height }: Size): Point => ({ x: (x * width) / 2, y: (y * height) / 2 });
    addPort(hierarchy, { node, declared: NONE, side, share: 0.5, place }, runs);
  };

  graph.shape?.forEach((shape, node) => {
    if (shape !== 'diamond' || kind[node] !== Kind.node) return;
    const pins = [0, 1].map((face) => faces[2 * node + face] ?? []);
    const isFree = (halfEdge: number): boolean => isFreeEnd(hierarchy, halfEdge);
    const [below, above] = pins.map((own) => own.flatMap((pin) => pin.halfEdges));
    if (graph.ports?.[node] || !below.every(isFree) || !above.every(isFree)) return;
    const isTaken = [
      stubs.reach.has(2 * node),
      false,
      stubs.reach.has(2 * node + 1) || !!graph.looped?.[node],
    ];
    let [best, least]: [Cut[], number] = [[], MIXED];
    const upperCuts = cutsOf(above, 2 * node + 1);
    for (const lower of cutsOf(below, 2 * node)) {
      for (const upper of upperCuts) {
        let cost = lower.cost + upper.cost;
        for (const corner of cost < least ? [0, 2] : []) {
          const run = [...lower.runs[corner], ...upper.runs[corner]];
          // Lines that part at a corner, one up and one down, read as one line past it.
          const parts = lower.runs[corner].length * upper.runs[corner].length > 0;
          cost += isTaken[corner] && run.length > 0 ? MIXED : sharing(run) + SPLIT * +parts;
        }
        if (cost < least) [best, least] = [[lower, upper], cost];
      }
    }
    best.forEach(
      ({ runs }, face) => runs[1].length && addCorner(node, face ? 'top' : 'bottom', [runs[1]]),
    );
    for (const corner of [0, 2]) {
      const runs = best.map((cut) => cut.runs[corner]);
      if (runs.some((run) => run.length > 0)) addCorner(node, corner ? 'right' : 'left', runs);
    }
  });
}
