import { pick } from '@espalier/core/internal';
import {
  indices,
  NONE,
  stage,
  type Graph,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import { removeOverlaps, separate } from '../overlap/remove.js';
import { meanOf, type SharedSettings } from '../shared/options.js';
import { layOutParts } from '../shared/parts.js';
import { layLevel } from '../shared/pose.js';
import { placeNewcomers } from '../shared/start.js';
import { minimiseStress } from '../stress/stress.js';
import { Compound } from './compound.js';
import type { COSE_OPTIONS } from './options.js';
import { relaxCompound } from './springs.js';
import { tileLoneNodes } from './tiles.js';

type CoseSettings = Settings<typeof COSE_OPTIONS> & SharedSettings;

/** From a group's middle to its members, as a share of the side of their area. */
const HUB_LENGTH = 0.4;

/** Each part starts from a stress layout, feels the forces, and has its siblings moved apart from the inside out. */
export function* layOutNested(whole: Graph, settings: CoseSettings): Steps<Placement> {
  const tiling = tileLoneNodes(whole, settings);
  const { graph, nodes: kept } = tiling;
  const localOf = new Int32Array(graph.nodeCount);
  const previous =
    settings.previous &&
    Array.from(kept, (node) => {
      const was = settings.previous?.[node];
      return was && { x: was.x - tiling.x[node], y: was.y - tiling.y[node] };
    });
  const boxes = yield* layOutParts(graph, { ...settings, previous }, function* (part) {
    part.nodes.forEach((node, local) => (localOf[node] = local));
    const parent = part.nodes.map((node) => localOf[graph.parent?.[node] ?? NONE] ?? NONE);
    const compound = new Compound(
      part,
      parent,
      Array.from(part.nodes, (node) => graph.group?.[node]?.padding),
    );
    const edges = lengthen(compound, settings.nestingFactor);
    yield* stage(start(compound), 0, 0.3);
    const [charge, gravity] = [settings.charge, settings.gravity].map((all) =>
      Array.from(part.nodes, (node) => all[kept[node]]),
    );
    const stiffness = Array.from(
      part.edges,
      (edge, local) => edges[local] * settings.stiffness[edge],
    );
    yield* stage(relaxCompound(compound, { ...settings, charge, gravity, stiffness }), 0.3, 0.9);
    yield* stage(setApart(compound, settings), 0.9, 1);
  });
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    tiling[axis].map((offset, node) => offset + boxes[axis][tiling.standIn[node]]),
  );
  const [width, height] = [whole.width.slice(), whole.height.slice()];
  for (const group of graph.parent ?? [])
    if (group !== NONE)
      [width[kept[group]], height[kept[group]]] = [boxes.width[group], boxes.height[group]];
  return { x, y, width, height };
}

/** Lengthens the edges that cross borders. Gives by edge 1, or 0 for one between a group and its member, which pulls nothing. */
function lengthen(
  { part: { source, target, length }, depthOf, outermostApart, holds }: Compound,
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
function* start(compound: Compound): Steps<void> {
  const { part, homeOf, order } = compound;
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
  if (part.isStarted) return placeNewcomers(hubs, part.random);
  yield* minimiseStress(hubs, part.random);
  layLevel(part);
}

function* setApart(compound: Compound, { avoidOverlap, nodeSpacing }: CoseSettings): Steps<void> {
  const { part, homes, homeOf, order, isHeld } = compound;
  const { x, y } = part;
  // A group's members follow it afterwards.
  const [movedX, movedY] = [new Float64Array(part.count + 1), new Float64Array(part.count + 1)];
  for (const home of homes) {
    const nodes = compound.membersOf(home);
    if (avoidOverlap && nodes.length > 1) {
      const [ownX, ownY, width, height] = [x, y, part.width, part.height].map((all) =>
        pick(all, nodes),
      );
      const fixed = indices(nodes.length).filter((at) => isHeld[nodes[at]]);
      // The forces have spread a small family already.
      yield* stage(
        (nodes.length > 40 ? removeOverlaps : separate)(
          { x: ownX, y: ownY, width, height, fixed },
          nodeSpacing,
        ),
        0,
        0,
      );
      nodes.forEach(
        (node, at) =>
          ([movedX[node], movedY[node], x[node], y[node]] = [
            ownX[at] - x[node],
            ownY[at] - y[node],
            ownX[at],
            ownY[at],
          ]),
      );
    }
    compound.fit(home);
  }
  for (const node of order) {
    x[node] += movedX[homeOf[node]];
    y[node] += movedY[homeOf[node]];
    movedX[node] += movedX[homeOf[node]];
    movedY[node] += movedY[homeOf[node]];
  }
}
