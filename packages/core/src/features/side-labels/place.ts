// Places side labels. Each first claims the place that it had or that was kept for it, so that no
// other takes it, and then looks for the cheapest one that is free.
import { EPSILON, pierces, pointAlong } from '../../geometry/curves.js';
import { advance, distance } from '../../geometry/helpers.js';
import type { Box, Point } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, type Path, type SideLabel, type SideLabels } from '../../graph/graph.js';
import type { Job } from '../../layout/pipeline.js';
import type { Steps } from '../../steps.js';
import { roughly, type Block, type Clutter } from '../clearing/clutter.js';
import { ALLOWANCE, blocksOn, linesOn } from '../clearing/place-labels.js';
import { collide, type Turned } from '../clearing/turned.js';
import { allHomes, OUTSIDE_GAP } from './homes.js';
import { alongEnd, HEAD_LENGTH, HEAD_REACH, roundNode, type Offer, type Search } from './places.js';
import { KINDS } from './read.js';

/** Costs, as distances: for lying on a line, on a further one, and where an arrowhead may be. */
const ON_LINE = 70;
const ON_NEXT = 8;
const ON_HEAD = 30;
/** For being nearly as near to another line or node as to its own. */
const IN_DOUBT = 15;
/** For each pixel that a label stands further off than it must. */
const AWAY_FROM_EDGE = 5;
const AWAY_FROM_NODE = 9;
/** A stored label this much further off than its node is large was left behind, if a side is clear. */
const FAR = 24;
/** More labels than this cannot all be beside one node, so the rest spread along their edges. */
const CROWD = 24;

/** The labels of the nodes at about one place: how many, and how far down their list reaches. */
interface Crowd {
  count: number;
  depth: number;
}

interface Item {
  label: SideLabel & Turned;
  node: number;
  edge: number;
  /** The place to claim. */
  first?: Turned;
  /** If it can have that place, it looks no further. */
  stays?: boolean;
  isFar?: boolean;
  crowd: Crowd;
  isCrowded: boolean;
  search: Search;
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
  const crowds = new Map<string, Crowd>();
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
      const spot = `${end > 1} ${roughly((box.x - boxes.x[0]) / 8)} ${roughly((box.y - boxes.y[0]) / 8)}`;
      const crowd = crowds.get(spot) ?? { count: 0, depth: 0 };
      crowds.set(spot, crowd);
      items.push({
        label,
        node,
        edge,
        first,
        stays: isKept || first?.angle !== undefined,
        isFar:
          isKept && end > 1 && !collide(given as Turned, box, FAR + (box.width + box.height) / 2),
        isCrowded: ++crowd.count > CROWD,
        crowd,
        search,
      });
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
  for (const item of items) {
    if (!item.isFar || item.isCrowded) continue;
    item.search(
      0,
      (box) => {
        if (
          blocksOn(clutter, box, FAR / 4).every(({ node }) => node === item.node) &&
          linesOn(clutter, box, 1).length === 0
        )
          item.stays = item.first = undefined;
        return 0;
      },
      false,
    );
    if (clutter.isTired()) yield;
  }
  // The second round lets a label use what the others have left.
  for (const item of [...items, ...items]) {
    const { label, node, edge, first, block, crowd, isCrowded } = item;
    const isHurried = clutter.nextTurn(ALLOWANCE) < 0 || isCrowded;
    if (item.stays || (isHurried && block)) continue;
    if (block) block.isGone = true;
    let [best, least]: [Box, number] = [label, Infinity];
    const offer: Offer = (box, cost, gap) => {
      if (cost > least - EPSILON || blocksOn(clutter, box, box === first ? -0.01 : 0.49).length > 0)
        return least;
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
      cost += onHead * ON_HEAD + inDoubt * IN_DOUBT;
      if (crossed.size > 0) cost += ON_LINE + ON_NEXT * Math.min(crossed.size - 1, 8);
      if (cost < least - EPSILON) [best, least] = [box, cost];
      return least;
    };
    if (first && !first.angle) offer(first, 0, OUTSIDE_GAP);
    const perPixel = edge === NONE ? AWAY_FROM_NODE : AWAY_FROM_EDGE;
    const furthest = !isCrowded ? Infinity : edge === NONE ? 0 : 40;
    for (
      let away = 0;
      away < furthest && (isHurried ? least === Infinity : perPixel * away < least);
      away = 1.5 * away + 4
    ) {
      item.search(
        away,
        (box, cost, gap) => offer(box, cost + perPixel * away, Math.min(gap, 20)),
        isHurried,
      );
      if (clutter.isTired()) yield;
    }
    // Each search in a pile looks at all of it, so what finds no place there is listed below it.
    while (least === Infinity) {
      crowd.depth += label.height + 1;
      offer({ ...label, x: boxes.x[node], y: boxes.y[node] + crowd.depth }, 0, 0);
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
