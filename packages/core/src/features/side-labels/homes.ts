// An outside label's *home* is the place that is kept for it, from its node's centre. It may yet
// find a better one.
import { advance, distance, heading } from '../../geometry/helpers.js';
import { DEGREE } from '../../geometry/rings.js';
import { isSideways } from '../../geometry/sides.js';
import type { Direction, Point, Size } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, sparse, type Graph, type Sparse } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import type { Job, Part } from '../../layout/pipeline.js';
import type { OutsideLabel } from '../../result/drawing.js';

/** Between an outside label and its node. */
export const OUTSIDE_GAP = 2;

/** How a layout of ours wants its outside labels. It is no part of the API. */
export interface Labelling {
  /** They lie along the radius about the algorithm's origin. Only the layouts that want it carry the code. */
  turn?: typeof alongRadius;
  /**
   * Whether a turned label points inwards, beside the edge that comes from there. A layout that
   * decides this also makes the room itself.
   */
  isInward?(facts: unknown, node: number): boolean;
  /** The way that a tree grows, if that is not `direction`. */
  growth?(settings: Job['settings']): Direction;
}

/** Gives a definition its labelling. */
export const withLabelling = <Definition>(
  definition: Definition,
  labelling: Labelling,
): Definition => ({
  ...definition,
  labelling,
});

export const labellingOf = ({ definition }: Job): Labelling | undefined =>
  (definition as { labelling?: Labelling }).labelling;

/** The way that the edges of a part run, if they have one. */
export const flowOf = (job: Job, direction: Direction): Direction | undefined =>
  labellingOf(job)?.growth?.(job.settings) ?? (job.definition.flows ? direction : undefined);

/** By node: its one neighbour if it has one edge, and otherwise something negative. */
export function onlyNeighbours({ nodeCount, source, target }: Graph): Int32Array {
  const only = new Int32Array(nodeCount).fill(NONE);
  source.forEach((from, edge) => {
    const to = target[edge];
    only[from] = only[from] === NONE && from !== to ? to : NONE - 1;
    only[to] = only[to] === NONE ? from : NONE - 1;
  });
  return only;
}

/** A label's place from the centre of a node, towards a side or a corner of the unit square. */
export function beside(node: Size, label: Size, { x, y }: Point, gap = OUTSIDE_GAP): OutsideLabel {
  return {
    x: x * ((node.width + label.width) / 2 + gap),
    y: y * ((node.height + label.height) / 2 + gap),
    width: label.width,
    height: label.height,
  };
}

/** Where edges flow, the label of a node with several is out of their way: above it, or to its right. */
export const acrossFlow = (flow: Direction): Point =>
  isSideways(flow) ? { x: 0, y: -1 } : { x: 1, y: 0 };

export function findHomes(job: Job, part: Part, boxes: Boxes): Sparse<OutsideLabel> {
  const { graph, direction, placement } = part;
  const labelling = labellingOf(job);
  const flow = flowOf(job, direction);
  const only = onlyNeighbours(graph);
  const labels = job.model.graph.sideLabels?.outsideLabel;
  return Array.from(boxes.x, (_, node) => {
    const label = labels?.[inputNodeOf(graph, node)];
    if (!label) return undefined;
    const box = boxOf(boxes, node);
    const origin = { x: 0, y: 0 };
    if (labelling?.turn && distance(origin, box) > 1)
      return labelling.turn(
        box,
        label,
        heading(origin, box),
        labelling.isInward?.(placement.facts, node),
      );
    let way = flow ? acrossFlow(flow) : { x: 0, y: 1 };
    if (flow && only[node] >= 0) {
      // A leaf's label goes on where its edge ends.
      const axis = isSideways(flow) ? 'x' : 'y';
      way = { ...origin, [axis]: box[axis] < boxes[axis][only[node]] ? -1 : 1 };
    }
    return beside(box, label, way);
  });
}

/** A label's home on the ray from a node's centre in that `way`. */
export function alongRadius(
  node: Size,
  { width, height }: Size,
  way: Point,
  isInward?: boolean,
): OutsideLabel {
  const reach = (Math.abs(way.x) * node.width + Math.abs(way.y) * node.height + width) / 2 + 1;
  // Straight up and straight down must not depend on rounding.
  const sign = way.x < -1e-9 ? -1 : 1;
  const above = { x: sign * way.y, y: -sign * way.x };
  const aside = advance({ x: 0, y: 0 }, above, isInward ? height / 2 + 1 : 0);
  const angle = Math.atan2(sign * way.y, Math.abs(way.x)) / DEGREE;
  return { ...advance(aside, way, isInward ? -reach : reach), width, height, angle };
}

/** By node of the input. */
export function allHomes({ model, parts }: Job): Sparse<OutsideLabel> {
  const all = sparse<OutsideLabel>(model.graph.nodeCount);
  for (const { graph, homes } of parts)
    homes?.forEach((home, node) => (all[inputNodeOf(graph, node)] = home));
  return all;
}
