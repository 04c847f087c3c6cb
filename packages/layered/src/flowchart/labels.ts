// An answer stands near its decision: on the first stretch of an edge that has a flank to itself, and
// else on a level of its own, next to the decision's.
import type { Point, Size } from '@espalier/core';
import { ownSize, type Path } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import type { Plan } from '../model/plan.js';
import { labelGap } from '../place/label-sides.js';
import { endAt } from '../place/pins.js';
import type { Arranged, Pins } from '../place/types.js';
import { thicken } from '../route/levels.js';
import type { Layout, Thickness } from '../route/types.js';
import type { Join } from '../steps/index.js';
import { At, isAcross } from './ends.js';
import type { Part, Lines } from './part.js';
import { portedOf, type Ported } from './part.js';

/** From the node to the label; and from there to a bend, and to a node that an arrow points at. */
const [BEFORE, TO_BEND, TO_NODE] = [6, 12, 20];
/** What a rounded corner takes of a stub. */
const FOR_CORNER = 10;
/** A stretch across is at least this share of `layerSpacing`. */
const ACROSS = 0.8;
/** At least this share of it lies before and after a level of labels, together. */
const AROUND = 0.55;
/** How far a label may stand out above its node. Beyond that it would push the layers apart. */
const OVERHANG = 12;

/** `aloneOn` has, by edge, the flank that it alone leaves by. Labels there are hidden from the phases. */
export function chooseLabels(
  { settings }: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  aloneOn: Int8Array,
): Pick<Ported, 'graph' | 'labelFlank' | 'isLabelEarly'> {
  const { graph } = plan;
  const labelFlank = new Int8Array(graph.edgeCount);
  const isLabelEarly = new Uint8Array(graph.edgeCount);
  const label = graph.label?.map((size, edge) => {
    const node = graph.source[edge];
    if (!size || at[2 * edge] === At.any || !lines.isDecision[node]) return size;
    const fits =
      labelGap(settings, edge) + size.height <= graph.height[node] / 2 + OVERHANG ||
      isAcross(plan, lines, edge);
    if (fits && settings.routing === 'orthogonal') labelFlank[edge] = aloneOn[edge];
    isLabelEarly[edge] = +(!labelFlank[edge] && !isAcross(plan, lines, edge));
    return labelFlank[edge] ? undefined : size;
  });
  return { graph: { ...graph, label }, labelFlank, isLabelEarly };
}

/** Lengthens all stubs for their rounded corners, and further those that have a label or lead across. */
export function makeRoom(
  part: Part,
  arranged: Arranged,
  { pinAt, faces, stubs }: Pins,
  isFree: Uint8Array,
  across: number[],
): void {
  const { graph, settings } = part;
  const reachOut = (edge: number, sign: number, length: number): number => {
    const node = graph.source[edge];
    const flank = 2 * node + +(sign > 0);
    const reach = Math.max(stubs.reach.get(flank) ?? 0, ownSize(graph, node, 'width') / 2 + length);
    stubs.reach.set(flank, reach);
    return reach;
  };
  const { ports, labelFlank } = portedOf(arranged);
  stubs.reach.forEach((reach, flank) => {
    const sign = flank & 1 ? 1 : -1;
    const own = [flank & ~1, flank | 1].flatMap(
      (face) => faces[face]?.filter(({ stub }) => stub?.sign === sign) ?? [],
    );
    if (!isFree[flank >> 1] || own.length === 0) return;
    for (const pin of own) pin.offset += sign * FOR_CORNER;
    stubs.reach.set(flank, reach + FOR_CORNER);
  });
  for (const edge of across) {
    const sign = ports.list[ports.at[2 * edge]]?.side === 'left' ? -1 : 1;
    const width = labelFlank[edge] ? BEFORE + (graph.label?.[edge] as Size).width + TO_NODE : 0;
    reachOut(edge, sign, Math.max(ACROSS * settings.layerSpacing, width) - settings.nodeSpacing);
  }
  labelFlank.forEach((sign, edge) => {
    if (!sign) return;
    const pin = pinAt[endAt(arranged, halfEdgeAt(arranged.hierarchy, edge, 0))];
    const length = BEFORE + (graph.label?.[edge] as Size).width;
    const reach = reachOut(edge, sign, length + (pin ? TO_BEND : 0));
    if (pin) pin.offset = sign * reach;
  });
}

/** It joins before groups do, which size themselves by the levels. */
export const fitLabels =
  (part: Part): Join =>
  (_, inner) => ({
    measureLevels(slid, spacings) {
      const measured = inner.measureLevels(slid, spacings);
      thickenForLabels(part, slid, measured);
      if (part.settings.routing === 'orthogonal') tightenLabelLevels(slid, measured);
      return measured;
    },
  });

function thickenForLabels(
  { graph, settings }: Part,
  arranged: Arranged,
  { thickness }: Thickness,
): void {
  portedOf(arranged).labelFlank.forEach((sign, edge) => {
    if (!sign) return;
    const reach = labelGap(settings, edge) + (graph.label?.[edge] as Size).height;
    thicken(thickness, arranged.hierarchy.levelOf[graph.source[edge]], 2 * reach);
  });
}

/** A level of labels lies within the spacing of the layers, as far as it fits, so that those are evenly apart. */
function tightenLabelLevels(
  { hierarchy: { layerAt, baseLevelAt }, settings: { layerSpacing } }: Arranged,
  { thickness, least }: Thickness,
): void {
  thickness.forEach((own, level) => {
    if (baseLevelAt[level] % 1 === 0 || !(layerAt[level - 1] >= 0 && layerAt[level + 1] >= 0))
      return;
    const room = Math.max(layerSpacing - own, AROUND * layerSpacing);
    least[level - 1] = Math.min(least[level - 1], room / 3);
    least[level] = room - least[level - 1];
  });
}

/** The centre of a label over the start of its path. */
export function labelOver(
  { graph, settings }: Part,
  edge: number,
  sign: number,
  centre: number,
  { points }: Path,
): Point {
  const { width, height } = graph.label?.[edge] as Size;
  return {
    x: centre + sign * (ownSize(graph, graph.source[edge], 'width') / 2 + BEFORE + width / 2),
    y: points[0].y - labelGap(settings, edge) - height / 2,
  };
}

/** Where a layer is much deeper than a decision, the answer under it moves up into that room. */
export function labelUnder(
  { graph, hierarchy, pins, levels, settings, ends }: Layout,
  edge: number,
  label: Point,
): Point {
  const node = graph.source[edge];
  const [{ width, height }, box] = [graph.label?.[edge] as Size, ends.box(node)];
  const below = pins.faces[2 * node]
    ?.filter(({ stub }) => !stub)
    .flatMap(({ halfEdges }) => halfEdges);
  const top = box.y + box.height / 2 + BEFORE;
  const fits =
    below?.length === 1 &&
    below[0] === halfEdgeAt(hierarchy, edge, 0) &&
    Math.abs(label.x - box.x) < labelGap(settings, edge) + width &&
    Math.abs(label.x - box.x) + width / 2 <= box.width / 2 &&
    top + height <= levels.bottom[hierarchy.levelOf[node]];
  return fits ? { x: label.x, y: top + height / 2 } : label;
}
