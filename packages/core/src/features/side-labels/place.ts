// Places side labels. Each first claims the place that it had or that was kept for it, so that no
// other takes it, and then looks for the cheapest one that is free.
import { EPSILON, lengthOf, pierces, pointAlong } from '../../geometry/curves.js';
import { advance, distance, spanAlong } from '../../geometry/helpers.js';
import type { Box, Point, Size } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, type Path, type SideLabel, type SideLabels } from '../../graph/graph.js';
import type { Job } from '../../layout/pipeline.js';
import type { Steps } from '../../steps.js';
import type { Block, Clutter } from '../clearing/clutter.js';
import { ALLOWANCE, blocksOn, linesOn } from '../clearing/place-labels.js';
import type { Turned } from '../clearing/turned.js';
import { allHomes, beside, OUTSIDE_GAP } from './homes.js';
import { KINDS } from './read.js';

/** How far an arrowhead may reach back from its tip, and aside. */
const [HEAD_LENGTH, HEAD_REACH] = [17, 6];
/** Costs, as distances: for lying on a line, on a further one, where an arrowhead may be, and as near to another owner as to its own. */
const [ON_LINE, ON_NEXT, ON_HEAD, IN_DOUBT] = [60, 8, 30, 20];

/** A place, what it costs in an empty drawing, and its gap to its owner. */
type Offer = (box: Box, cost: number, gap: number) => void;

interface Item {
  label: SideLabel & Turned;
  node: number;
  edge: number;
  /** The place to claim. */
  first?: Turned;
  /** If it can have that place, it looks no further. */
  stays?: boolean;
  /** Offers the places that are this much further off than the nearest. */
  search(away: number, offer: Offer): void;
  block?: Block;
}

export function* placeSideLabels(
  job: Job,
  clutter: Clutter,
  boxes: Boxes,
  paths: Path[],
): Steps<SideLabels> {
  const { graph } = job.model;
  const homes = allHomes(job);
  const placed: SideLabels = {};
  const items: Item[] = [];
  const heads = new Set<Point[]>();
  for (const [end, kind] of KINDS.entries()) {
    placed[kind] = graph.sideLabels?.[kind]?.map((given, index) => {
      if (!given) return undefined;
      const { text, width, height } = given;
      const label = { ...(text !== undefined && { text }), x: 0, y: 0, width, height };
      const edge = end < 2 ? index : NONE;
      const node = [graph.source, graph.target][end]?.[edge] ?? index;
      const box = boxOf(boxes, node);
      const was = graph.stored?.[edge]?.points;
      const isKept =
        job.definition.handles?.frame &&
        given.x !== undefined &&
        box.x === graph.x?.[node] &&
        box.y === graph.y?.[node] &&
        (end > 1 || (!!was && isSameLine(was, paths[edge].points)));
      const home = end > 1 ? homes[node] : undefined;
      const first = isKept ? (given as Turned) : home && { ...home, ...advance(home, box) };
      const search = end > 1 ? roundNode(box, label) : alongEnd(fromEnd(clutter, edge, end), label);
      items.push({ label, node, edge, first, stays: isKept || first?.angle !== undefined, search });
      return label;
    });
    yield;
  }
  for (
    let half = 0;
    (placed.sourceLabel ?? placed.targetLabel) && half < 2 * paths.length;
    half++
  ) {
    const line = fromEnd(clutter, half >> 1, half & 1);
    const [, way] = pointAlong(line, 0);
    const head = [0, HEAD_LENGTH, HEAD_LENGTH, 0].map((back, at) =>
      advance(
        advance(line[0], way, back),
        { x: way.y, y: -way.x },
        at < 2 ? HEAD_REACH : -HEAD_REACH,
      ),
    );
    heads.add(head);
    clutter.setLine(NONE, head);
    if (clutter.isTired()) yield;
  }

  const settle = (item: Item, { x, y, angle }: Turned): void => {
    Object.assign(item.label, { x, y }, angle && { angle });
    item.block = clutter.addBlock(item.label, item.label);
  };
  for (const item of items) {
    if (item.first && blocksOn(clutter, item.first, -0.01).length === 0) settle(item, item.first);
    else item.stays = false;
    if (clutter.isTired()) yield;
  }
  // The second round lets a label use what the others have left.
  for (const item of [...items, ...items]) {
    const isHurried = clutter.nextTurn(ALLOWANCE) < 0;
    const { label, node, edge, first, block } = item;
    if (item.stays || (isHurried && block)) continue;
    if (block) block.isGone = true;
    let [best, least]: [Box, number] = [label, Infinity];
    const offer: Offer = (box, cost, gap) => {
      if (cost > least - EPSILON || blocksOn(clutter, box, 0.49).length > 0) return;
      const lines = linesOn(clutter, box, edge === NONE ? 0.5 : gap + 2);
      const crossed = new Set<Point[]>();
      let [onHead, inDoubt] = [0, 0];
      for (const { a, b, edge: other, line } of lines) {
        if (!pierces(a, b, box, 0.5)) inDoubt ||= +(other !== edge && other !== NONE);
        else if (heads.has(line)) onHead = 1;
        else crossed.add(line);
      }
      inDoubt ||= +blocksOn(clutter, box, gap + 2).some(
        (own) => own.node !== node && own.node !== NONE,
      );
      cost += onHead * ON_HEAD + inDoubt * IN_DOUBT;
      if (crossed.size > 0) cost += ON_LINE + ON_NEXT * Math.min(crossed.size - 1, 8);
      if (cost < least - EPSILON) [best, least] = [box, cost];
    };
    if (first && !first.angle) offer(first, 0, OUTSIDE_GAP);
    for (let away = 0; 4 * away < least; away = 1.5 * away + 4) {
      item.search(away, (box, cost, gap) => offer(box, cost + 4 * away, Math.min(gap, 20)));
      if (clutter.isTired()) yield;
    }
    settle(item, best);
  }
  return placed;
}

const isSameLine = (a: Point[], b: Point[]): boolean =>
  a.length === b.length && a.every((point, at) => distance(point, b[at]) < 1e3 * EPSILON);

const fromEnd = ({ lines }: Clutter, edge: number, end: number): Point[] =>
  end ? lines[edge].toReversed() : lines[edge];

/** On either side of a line, in its first half. */
const alongEnd =
  (line: Point[], { width, height }: Size): Item['search'] =>
  (away, offer) => {
    const length = lengthOf(line);
    for (let along = 0; along <= Math.min(length / 2, 200 + width); along += 3 + along / 8) {
      const [point, way] = pointAlong(line, along / length || 0);
      // To the right, or else above.
      const turn = way.y + way.x / 2 < -EPSILON ? -1 : 1;
      const normal = { x: turn * way.y, y: -turn * way.x };
      for (const gap of [HEAD_REACH + 1 + away, 2 + away]) {
        for (const side of [1, -1]) {
          const reach = side * (gap + spanAlong({ width, height }, normal) / 2);
          offer({ ...advance(point, normal, reach), width, height }, along / 2, gap);
        }
      }
    }
  };

/** The sides of a node, best first, then its corners and the places between. */
const WAYS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0.5, -1],
  [-0.5, -1],
  [0.5, 1],
  [-0.5, 1],
  [1, -0.5],
  [-1, -0.5],
  [1, 0.5],
  [-1, 0.5],
];

const roundNode =
  (node: Box, label: Size): Item['search'] =>
  (away, offer) =>
    WAYS.forEach(([x, y], at) => {
      const gap = away + (at >> 2 === 1 ? 0.5 : OUTSIDE_GAP);
      const place = beside(node, label, { x, y }, gap);
      offer({ ...place, ...advance(place, node) }, 1 + (at >> 2), gap);
    });
