// Turns the ends into ports, which is how the phases know them. On a flank each has its own, so that it
// can run as far out as it needs to. Those that go one way have the same place, and so lie on one line.
import type { Point, Side, Size } from '@espalier/core';
import { OUTWARD } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { onOutline } from '../features/shapes/place.js';
import type { Plan } from '../model/plan.js';
import type { Port, Ports } from '../model/ports.js';
import { At, dropFrom, isAcross, isBlocked, nodeAt } from './ends.js';
import { chooseLabels } from './labels.js';
import type { Part, Ported, Lines } from './part.js';

/** The ends on one line out of a flank. */
type Row = number[];

export function addPorts(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  sides: Int32Array,
): Ported {
  const { graph } = plan;
  const ports = { list: plan.ports.list.slice(), at: plan.ports.at.slice() };
  const add = (node: number, side: Side, ends: number[], share = 0.5): void => {
    const way = OUTWARD[side];
    const place = (size: Size): Point => {
      const point = {
        x: (way.x * size.width) / 2,
        y: (way.x ? share - 0.5 : way.y / 2) * size.height,
      };
      const box = { x: 0, y: 0, width: size.width, height: size.height };
      return graph.shape?.[node] ? onOutline(part, node, box, point, way) : point;
    };
    const port: Port = { node, declared: NONE, side, share, place };
    for (const end of ends) ports.at[end] = ports.list.length;
    if (ends.length > 0) ports.list.push(port);
  };
  const aloneOn = new Int8Array(graph.edgeCount);
  lines.exits.forEach((exits, node) => {
    const ends = [
      ...exits.map((edge) => 2 * edge),
      ...lines.entries[node].map((edge) => 2 * edge + 1),
    ];
    const [top, bottom] = [At.top, At.bottom].map((own) => ends.filter((end) => at[end] === own));
    const isDiamond = graph.shape?.[node] === 'diamond';
    for (const sign of [-1, 1]) {
      const own = ends.filter((end) => at[end] === At.flank && sides[end] * sign > 0);
      // Two answers share no corner while the bottom one is free.
      if (isDiamond && exits.length === 2 && own.length === 2) {
        own.sort((a, b) => Math.abs(sides[a]) - Math.abs(sides[b]));
        if (!own.some((end) => isAcross(plan, lines, end >> 1))) bottom.push(own.pop() as number);
      }
      const rows = sortIntoRows(plan, lines, own, sides);
      const kept = new Set(rows.flat());
      for (const end of own) if (!kept.has(end)) (end & 1 ? top : bottom).push(end);
      if (kept.size === 1 && rows[0][0] % 2 === 0) aloneOn[rows[0][0] >> 1] = sign;
      rows.forEach((row, place) => {
        const share = isDiamond ? 0.5 : (place + 1) / (rows.length + 1);
        for (const end of row) add(node, sign < 0 ? 'left' : 'right', [end], share);
      });
    }
    // An edge cannot leave where others arrive.
    const isMixed = top.some((end) => end & 1) && top.some((end) => ~end & 1);
    add(node, 'top', isMixed ? top.filter((end) => end & 1) : top);
    add(node, 'bottom', bottom);
  });
  freeHidden(plan, ports);
  const across = [...lines.beside].filter((edge) => edge !== NONE && isAcross(plan, lines, edge));
  return { ...plan, ports, across, ...chooseLabels(part, plan, lines, at, aloneOn) };
}

/**
 * Sorts the ends that want one flank into rows, from the top: those that lead up and those that lead
 * down, each arriving or leaving. It leaves out those for which there is no room.
 */
function sortIntoRows(plan: Plan, lines: Lines, ends: number[], sides: Int32Array): Row[] {
  if (ends.length === 0) return [];
  const across = ends.find((end) => isAcross(plan, lines, end >> 1));
  if (isBlocked(plan.graph, nodeAt(plan.graph, ends[0]), sides[ends[0]])) return [];
  if (across !== undefined) return [[across]];
  const rowOf = (leadsDown: boolean, arrives: number): Row =>
    ends.filter((end) => dropFrom(plan, end) > 0 === leadsDown && (end & 1) === arrives);
  // Those that come down merge into the top if others need the flank.
  if (rowOf(false, 1).length === ends.length) return [ends];
  // Of those that lead down, the outer lie higher.
  const lower = [rowOf(true, 0), rowOf(true, 1)].filter((row) => row.length > 0);
  lower.sort((a, b) => Math.abs(sides[b[0]]) - Math.abs(sides[a[0]]));
  return [rowOf(false, 0), ...lower].filter((row) => row.length > 0);
}

/** Frees an end of each edge that would lie on a parallel one, with no label to part them. */
function freeHidden({ graph, ports: given }: Plan, { list, at }: Ports): void {
  const seen = new Set<string>();
  const isOwn = (end: number): boolean => at[end] >= given.list.length;
  const placeOf = (end: number): string =>
    isOwn(end)
      ? `${nodeAt(graph, end)} ${list[at[end]].side} ${list[at[end]].share}`
      : `${at[end]}`;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const ends = [2 * edge + 1, 2 * edge];
    if (ends.some((end) => at[end] === NONE) || !ends.some(isOwn) || graph.label?.[edge]) continue;
    if (seen.size < seen.add(`${ends.map(placeOf).sort()}`).size) continue;
    const own = ends.filter(isOwn);
    at[own.find((end) => graph.shape?.[nodeAt(graph, end)] !== 'diamond') ?? own[0]] = NONE;
  }
}
