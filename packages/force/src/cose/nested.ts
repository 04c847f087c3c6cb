import { union, type Direction, type Insets } from '@espalier/core';
import { pick } from '@espalier/core/internal';
import { boxOf, clamp, toRect, unturn } from '@espalier/core/internal/geometry';
import {
  indices,
  NONE,
  stage,
  type Graph,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import { meanOf } from '../shared/options.js';
import type { Part, Solver } from '../shared/part.js';
import { layOutParts, type PartSettings } from '../shared/parts.js';
import { enlargeTiny, layLevel } from '../shared/pose.js';
import { placeNewcomers, withStart } from '../shared/start.js';
import { minimiseStress } from '../stress/stress.js';
import { Compound } from './compound.js';
import type { COSE_OPTIONS } from './options.js';
import { setApart } from './set-apart.js';
import { relaxCompound } from './springs.js';
import { tileLoneNodes } from './tiles.js';

type CoseSettings = Settings<typeof COSE_OPTIONS> & PartSettings;

/** From a group's middle to its members, as a share of the side of their area. */
const HUB_LENGTH = 0.4;

/** Each part starts from a stress layout, feels the forces, and has its siblings moved apart from the inside out. */
export function* layOutNested(whole: Graph, settings: CoseSettings): Steps<Placement> {
  const tiling = tileLoneNodes(whole, settings);
  const { graph, nodes: kept } = tiling;
  yield 0;
  const localOf = new Int32Array(graph.nodeCount);
  const previous =
    settings.previous &&
    Array.from(kept, (node) => {
      const was = settings.previous?.[node];
      return was && { x: was.x - tiling.x[node], y: was.y - tiling.y[node] };
    });
  const paddings =
    graph.group?.map((group) => group && downward(group.padding, settings.direction)) ?? [];
  const solve: Solver = function* (given) {
    // A part may be solved twice, and each time starts from its least sizes and plain lengths.
    const part = { ...given, length: given.length.slice() };
    part.width.set(pick(graph.width, part.nodes));
    part.height.set(pick(graph.height, part.nodes));
    part.nodes.forEach((node, local) => (localOf[node] = local));
    const parent = part.nodes.map((node) => localOf[graph.parent?.[node] ?? NONE] ?? NONE);
    const compound = new Compound(part, parent, pick(paddings, part.nodes));
    yield 0;
    const edges = lengthen(part, compound, settings.nestingFactor);
    yield* stage(start(part, compound), 0, 0.3);
    const [charge, gravity] = [settings.charge, settings.gravity].map((all) =>
      Array.from(part.nodes, (node) => all[kept[node]]),
    );
    const stiffness = Array.from(
      part.edges,
      (edge, local) => edges[local] * settings.stiffness[edge],
    );
    if (compound.order.some((node) => !compound.isHeld[node]))
      yield* stage(
        relaxCompound(part, compound, { ...settings, charge, gravity, stiffness }),
        0.3,
        0.9,
      );
    if (!part.isMending) return yield* stage(setApart(compound, settings, true), 0.9, 1);
    for (const home of compound.homes) compound.fit(home);
    keepAtHome(compound, settings.nodeSpacing);
  };
  const boxes = yield* layOutParts(graph, { ...settings, previous }, withStart(solve));
  if (settings.isMending || graph.fixed) {
    // Parts that keep their places may reach into each other.
    boxes.width.set(graph.width);
    boxes.height.set(graph.height);
    const all = new Compound(
      { ...boxes, fixed: indices(graph.nodeCount).filter((node) => graph.fixed?.[node]) },
      graph.parent ?? new Int32Array(graph.nodeCount).fill(NONE),
      paddings,
    );
    yield* stage(setApart(all, settings, false), 1, 1);
  }
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    tiling[axis].map((offset, node) => offset + boxes[axis][tiling.standIn[node]]),
  );
  const [width, height] = [whole.width.slice(), whole.height.slice()];
  for (const group of graph.parent ?? [])
    if (group !== NONE)
      [width[kept[group]], height[kept[group]]] = [boxes.width[group], boxes.height[group]];
  return { x, y, width, height };
}

/** A padding as it is before the drawing is turned. */
function downward({ top, right, bottom, left }: Insets, direction: Direction): Insets {
  const [from, to] = [
    { x: -left, y: -top },
    { x: right, y: bottom },
  ].map((at) => unturn(at, direction));
  return {
    left: -from.x,
    right: to.x,
    top: -Math.min(from.y, to.y),
    bottom: Math.max(from.y, to.y),
  };
}

/** Lengthens the edges that cross borders. Gives by edge 1, or 0 for one between a group and its member, which pulls nothing. */
function lengthen(
  { source, target, length }: Part,
  { depthOf, outermostApart, holds }: Compound,
  factor: number,
): Uint8Array {
  return Uint8Array.from(source, (a, edge) => {
    const b = target[edge];
    if (holds(a, b) || holds(b, a)) return 0;
    length[edge] *=
      factor ** Math.min(8, depthOf[a] + depthOf[b] - 2 * depthOf[outermostApart(a, b)]);
    return 1;
  });
}

/** Each group is a hub with an edge to each of its members, as long as its radius may be. */
function* start(part: Part, { homeOf, order }: Compound): Steps<void> {
  const { count, width, height } = part;
  const unit = meanOf(part.length, 100);
  const area = new Float64Array(count + 1);
  for (const node of order.toReversed())
    area[homeOf[node]] += area[node] ||= (width[node] + unit / 2) * (height[node] + unit / 2);
  const members = order.filter((node) => homeOf[node] < count);
  const hubs = {
    ...part,
    source: Int32Array.from([...part.source, ...members]),
    target: Int32Array.from([...part.target, ...members.map((node) => homeOf[node])]),
    length: Float64Array.from([
      ...part.length,
      ...Array.from(members, (node) => HUB_LENGTH * Math.sqrt(area[homeOf[node]])),
    ]),
  };
  if (part.isStarted && !part.isStrained) {
    placeNewcomers(hubs, part.random);
    return enlargeTiny(hubs);
  }
  if (part.isStarted && part.fixed.length === 0) return;
  yield* minimiseStress(hubs, part.random);
  if (!part.isStarted) layLevel(part);
}

/** Keeps the nodes that an edit has freed beside the rest of their group, which cannot follow them. */
function keepAtHome(compound: Compound, gap: number): void {
  const { bodies: part, homes, isHeld } = compound;
  for (const home of homes.slice(0, -1)) {
    const members = compound.membersOf(home);
    const held = Array.from(
      members.filter((node) => isHeld[node]),
      (node) => toRect(boxOf(part, node)),
    );
    if (held.length === 0) continue;
    const { left, top, right, bottom } = held.reduce(union);
    for (const node of members) {
      if (isHeld[node] || compound.isGroup(node)) continue;
      const [across, down] = [part.width[node] / 2 + gap, part.height[node] / 2 + gap];
      part.x[node] = clamp(part.x[node], left - across, right + across);
      part.y[node] = clamp(part.y[node], top - down, bottom + down);
    }
  }
}
