// A *flat* edge joins two nodes of one layer. Between neighbours it goes straight across, from a stub
// on one to a stub on the other, with its label above it.
import type { Point } from '@espalier/core';
import { advance } from '@espalier/core/internal/geometry';
import { NONE, type Path } from '@espalier/core/toolkit';
import { invert } from '../../model/pieces.js';
import { Kind } from '../../model/hierarchy.js';
import { isLateral, sizeOf } from '../../model/ports.js';
import { labelGap } from '../../place/label-sides.js';
import { pinSpan } from '../../place/pins.js';
import type { Arranged, Pins } from '../../place/types.js';
import { penAt } from '../../route/draw-edge.js';
import { thicken } from '../../route/levels.js';
import type { Layout, Thickness } from '../../route/types.js';
import type { PortEnds } from '../ports/ends.js';
import { addStub, findStubs, layStubs, SHORTEST, type OpenStub } from '../ports/stubs.js';
import { wishAt } from '../ports/wishes.js';

export interface FlatEdge {
  left: OpenStub;
  right: OpenStub;
  /** From the centre of its left node to that of its label. */
  label?: Point;
  /** For a self-loop: where it turns, from the centre of its node. */
  turn?: number;
}

/** By edge that goes straight across. */
export type FlatEdges = Map<number, FlatEdge>;

/** A label may lie just inside the corner of its dogleg. */
const RADIUS_BY_LABEL = 10;

/** The flat edges that nothing keeps from going straight across, each with the end that is on the left. */
export function findFlatEdges({ graph, hierarchy, ordered }: Arranged): Map<number, number> {
  const { kind, levelOf, ports, edgeOf, labelLevel, flow, firstStep, clusters, clusterOf, top } =
    hierarchy;
  const { first, last, chainOf } = ordered;
  const leftEnds = new Map<number, number>();
  const [filled, placeOf] = [new Int32Array(ordered.levelCount), new Int32Array(ordered.count)];
  for (const piece of invert(ordered.rank)) {
    const chain = chainOf[piece];
    const isSolid =
      chain === NONE
        ? kind[piece] === Kind.node || kind[piece] === Kind.border
        : edgeOf[chain] === NONE
          ? clusterOf[top[chain]] > clusters.laneCount
          : labelLevel[chain] === first[piece];
    for (let level = first[piece]; isSolid && level <= last[piece]; level++)
      placeOf[piece] = filled[level]++;
  }
  graph.source.forEach((from, edge) => {
    const to = graph.target[edge];
    if (levelOf[from] !== levelOf[to] || kind[from] !== Kind.node || kind[to] !== Kind.node) return;
    const left = +(placeOf[from] > placeOf[to]);
    const faces = (end: number): boolean => {
      const port = ports.at[2 * edge + end];
      return port === NONE
        ? wishAt(graph, edge, end)?.kind !== 'sides'
        : ports.list[port].side === (end === left ? 'right' : 'left');
    };
    if (
      firstStep[edge + 1] - firstStep[edge] === 2 &&
      Math.abs(placeOf[to] - placeOf[from]) === 1 &&
      !graph.looped?.[left ? to : from] &&
      faces(0) &&
      faces(1)
    )
      leftEnds.set(edge, left);
  });
  // A label has room above one edge and below another, unless more come by.
  const [pairs, ends] = [new Int32Array(graph.edgeCount), new Int32Array(2 * graph.nodeCount)];
  for (const edge of leftEnds.keys()) pairs[flow.leaderOf[edge]]++;
  ports.at.forEach((port, end) => {
    const { node, side } = ports.list[port] ?? {};
    if (isLateral(side) && !leftEnds.has(end >> 1)) ends[2 * node + +(side === 'right')]++;
  });
  for (const [edge, left] of leftEnds) {
    const nodes = [graph.source[edge], graph.target[edge]];
    const isBusy = ends[2 * nodes[left] + 1] + ends[2 * nodes[1 - left]] > 0;
    if (graph.label?.[edge] && (isBusy || pairs[flow.leaderOf[edge]] > 2)) leftEnds.delete(edge);
  }
  return leftEnds;
}

/** Lays all stubs, with those of these edges among them, and as level with each other as they can be. */
export function layFlatEdges(
  arranged: Arranged,
  pins: Pins,
  leftEnds: Map<number, number>,
  taken: Map<number, number>,
): FlatEdges {
  const { graph, hierarchy, settings } = arranged;
  const flanks = findStubs(arranged, pins);
  const flat: FlatEdges = new Map();
  for (const [edge, leftEnd] of leftEnds) {
    const [left, right] = [leftEnd, 1 - leftEnd].map((end, at) => {
      const stub =
        (pins.stubs.byPort[hierarchy.ports.at[2 * edge + end]] as OpenStub | undefined) ??
        addStub(arranged, flanks, 2 * (end ? graph.target : graph.source)[edge] + 1 - at, NONE);
      stub.order ||= (edge + 1) / (graph.edgeCount + 1);
      return stub;
    });
    left.dogleg = 0;
    flat.set(edge, { left, right });
  }
  layStubs(arranged, pins, flanks, taken);
  /** Moves a stub to this height if it is free to, and says whether it is there. */
  const moveTo = (stub: OpenStub, offset: number): boolean => {
    const row = flanks.get(2 * stub.vertex + +(stub.sign > 0)) as OpenStub[];
    const [at, half] = [row.indexOf(stub), pinSpan(graph, stub.vertex, 1, 'height') / 2];
    const fits =
      offset >= (row[at - 1]?.offset ?? -half) + 5 && offset <= (row[at + 1]?.offset ?? half) - 5;
    if (fits && !stub.isFixed) stub.offset = offset;
    return (stub.isFixed ||= stub.offset === offset) && stub.offset === offset;
  };
  for (const { left, right } of flat.values()) {
    const lead =
      (+(settings.layerAlign === 'start') *
        (graph.height[right.vertex] - graph.height[left.vertex])) /
      2;
    if (!moveTo(left, right.offset + lead)) moveTo(right, left.offset - lead);
  }
  if (graph.label) placeLabels(arranged, pins, flat);
  return flat;
}

/** Makes room beside the left node of each edge for its label: above it, or below a second. */
function placeLabels(
  { graph, hierarchy, settings }: Arranged,
  { stubs }: Pins,
  flat: FlatEdges,
): void {
  const { leaderOf } = hierarchy.flow;
  const bundles: number[][] = [];
  for (const edge of flat.keys()) (bundles[leaderOf[edge]] ??= []).push(edge);
  flat.forEach((own, edge) => {
    const [size, { left }] = [graph.label?.[edge], own];
    if (!size) return;
    const other = bundles[leaderOf[edge]].find((other) => other !== edge) ?? edge;
    const twin = (flat.get(other) as FlatEdge).left;
    const isLower = (twin.offset - left.offset || other - edge) < 0;
    const sign = settings.labelSide?.[edge] === 'center' && other === edge ? 0 : isLower ? 1 : -1;
    // The label lies before any dogleg that the edge takes.
    const [flank, start] = [2 * left.vertex + 1, sizeOf(graph, left.vertex).width / 2 + SHORTEST];
    const more = Math.max(
      0,
      start + size.width + SHORTEST / 2 - Math.min(left.dogleg ?? 0, twin.dogleg ?? 0),
    );
    for (const stub of new Set([left, twin])) stub.dogleg = (stub.dogleg ?? 0) + more;
    stubs.reach.set(flank, (stubs.reach.get(flank) ?? 0) + more);
    own.label = {
      x: start + size.width / 2,
      y: left.offset + sign * (labelGap(settings, edge) + size.height / 2),
    };
  });
}

export function thickenForLabels(
  { graph, hierarchy }: Arranged,
  { thickness, lift }: Thickness,
  flat: FlatEdges,
): void {
  flat.forEach(({ left: { vertex }, label }, edge) => {
    const height = graph.label?.[edge]?.height ?? 0;
    if (label)
      thicken(thickness, hierarchy.levelOf[vertex], 2 * Math.abs(label.y - lift[vertex]) + height);
  });
}

export function drawFlat(
  { graph, settings, x }: Layout,
  ends: PortEnds,
  edge: number,
  { left, right, label, turn }: FlatEdge,
): Path {
  const dogleg = x[left.vertex] + (turn ?? left.dogleg ?? 0);
  const points = [
    ...ends.alongStub(left.vertex, left, dogleg),
    ...ends.alongStub(right.vertex, right, dogleg).reverse(),
  ];
  if (graph.source[edge] !== left.vertex) points.reverse();
  const pen = penAt(points[0], settings, label && RADIUS_BY_LABEL);
  // An end that steps aside does so to keep off another edge.
  const isDirect = settings.routing === 'straight' && points.length === 4 && !turn;
  pen.lineAlong(isDirect ? points.slice(-1) : points, false);
  return { ...pen.finish(), label: label && advance(ends.box(left.vertex), label), attached: true };
}
