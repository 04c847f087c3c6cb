// Places side labels. Each first claims the place that it had or that was kept for it, so that no
// other takes it, and then looks for the cheapest one that is free.
import { EPSILON, lengthOf, pierces, pointAlong } from '../../geometry/curves.js';
import { advance, distance, overlaps } from '../../geometry/helpers.js';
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
const [ON_LINE, ON_NEXT, ON_HEAD, IN_DOUBT] = [70, 8, 30, 15];

/** For lying on the side of an edge that it turns to. */
const INSIDE = 4;
/** For each pixel that a label stands further off than it must. */
const [AWAY_FROM_EDGE, AWAY_FROM_NODE] = [5, 9];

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
      if (cost > least - EPSILON || blocksOn(clutter, box, box === first ? -0.01 : 0.49).length > 0)
        return;
      const lines = linesOn(clutter, box, edge === NONE ? 0.5 : gap + 4);
      const crossed = new Set<Point[]>();
      let [onHead, inDoubt] = [0, 0];
      for (const { a, b, edge: other, line } of lines) {
        if (pierces(a, b, box, 0.5)) {
          if (heads.has(line)) onHead = 1;
          else crossed.add(line);
        } else if (other !== edge && other !== NONE)
          inDoubt = Math.max(inDoubt, pierces(a, b, box, gap - 1) ? 3 : 1);
      }
      if (box !== first)
        inDoubt ||= +blocksOn(clutter, box, gap + 2).some(
          (own) => own.node !== node && own.node !== NONE,
        );
      // The label in the middle of its edge can still move, but had better not.
      const [middle, size] = [paths[edge]?.label, graph.label?.[edge]];
      onHead ||= +!!(middle && size && overlaps(box, { ...size, ...middle }));
      cost += onHead * ON_HEAD + inDoubt * IN_DOUBT;
      if (crossed.size > 0) cost += ON_LINE + ON_NEXT * Math.min(crossed.size - 1, 8);
      if (cost < least - EPSILON) [best, least] = [box, cost];
    };
    if (first && !first.angle) offer(first, 0, OUTSIDE_GAP);
    const perPixel = edge === NONE ? AWAY_FROM_NODE : AWAY_FROM_EDGE;
    for (let away = 0; perPixel * away < least; away = 1.5 * away + 4) {
      item.search(away, (box, cost, gap) => offer(box, cost + perPixel * away, Math.min(gap, 20)));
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

const signOf = (value: number): number => (Math.abs(value) < EPSILON ? 0 : Math.sign(value));

/** On either side of a line, in its first half. */
const alongEnd =
  (line: Point[], { width, height }: Size): Item['search'] =>
  (away, offer) => {
    const [length, far] = [lengthOf(line), line[line.length - 1]];
    const isLoop = 2 * distance(line[0], far) < length;
    for (let along = 0; along <= Math.min(length / 2, 200 + width); along += 2 + along / 16) {
      const [point, way] = pointAlong(line, along / length || 0);
      // To the right, or else above.
      const turn = way.y + way.x / 2 < -EPSILON ? -1 : 1;
      const normal = { x: turn * way.y, y: -turn * way.x };
      for (const side of [1, -1]) {
        const out = { x: side * normal.x, y: side * normal.y };
        // The corner, or the side, that is nearest to the line lies at this point.
        const centre = {
          x: point.x + (signOf(out.x) * width) / 2,
          y: point.y + (signOf(out.y) * height) / 2,
        };
        const isInside = out.x * (far.x - point.x) + out.y * (far.y - point.y) > 5;
        const off = Math.hypot(
          Math.max(0, Math.abs(centre.x - line[0].x) - width / 2),
          Math.max(0, Math.abs(centre.y - line[0].y) - height / 2),
        );
        const cost = 0.6 * off + 0.05 * along + +isInside * INSIDE * (isLoop ? 5 : 1);
        for (const gap of [HEAD_REACH + 1 + away, 2 + away])
          offer({ ...advance(centre, out, gap), width, height }, cost, gap);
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
