// A flowchart is made of upright *columns*: one for each line, and one for each edge that is on no
// line. What runs sideways, from one column to another, crosses all that stand between them at that
// height. So one order of the columns tells every crossing and every side, and this prices it.
import { NONE } from '@espalier/core/toolkit';
import type { Plan } from '../model/plan.js';
import { NEAREST } from '../order/wishes.js';
import { earlierSide } from './earlier.js';
import { At, dropFrom, isAcross, isBlocked, nodeAt } from './ends.js';
import { wasMirrored } from './keep.js';
import type { Lines } from './lines.js';
import type { Part } from './part.js';
import { Prices } from './sift.js';

/** All prices are in bends: a crossing; one that also has to get round a node; and what must not be. */
const [CROSSING, PAST_NODE, HARD] = [8, 11, 1000];
/** That a branch or a loop is not on its side; a short branch; one that `previous` had. */
const [BRANCH, LOOP, SHORT, OLD] = [0.6, 0.5, 6, 7];
/** That an edge leaves a line towards the main line, and that a fork is not in the order written. */
const [INWARDS, UNWRITTEN] = [0.7, 0.1];
/** That two ends share a flank: if one leads across, if both are answers, or of one fork, and otherwise. */
const [BY_ACROSS, BY_ANSWER, BY_SIBLING, BY_OTHER] = [7, 1.5, 0.4, 0.7];
/** No more ends of one node than this are compared with each other. */
const MOST_COMPARED = 12;
/** A chart with more columns, or more prices, is ordered like any layered graph. */
const [MOST_COLUMNS, MOST_PRICES] = [600, 200_000];

export interface Columns {
  /** By node and by edge: its column. An edge that carries a line on has that line's, and one across its target's. */
  ofNode: Int32Array;
  ofEdge: Int32Array;
  /** By column: its first and last height, in layers. */
  from: number[];
  to: number[];
  prices: Prices;
}

/** Nothing if the chart is too large. */
export function findColumns(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
): Columns | undefined {
  const { graph, layerOf } = plan;
  const { source, target } = graph;
  const { first, last } = layersOf(plan);
  const [from, to]: number[][] = [[], []];
  const add = (a: number, b: number): number => (
    from.push(Math.min(a, b)),
    to.push(Math.max(a, b)) - 1
  );
  const isOnLine = (edge: number): boolean =>
    lines.wayIn[target[edge]] === edge && dropFrom(plan, 2 * edge) > 0;
  const ofNode = new Int32Array(graph.nodeCount);
  for (const node of [...layerOf.keys()].sort(
    (a, b) => layerOf[a] - layerOf[b] || lines.isMain[b] - lines.isMain[a],
  )) {
    const way = lines.wayIn[node];
    ofNode[node] =
      way !== NONE && isOnLine(way) ? ofNode[source[way]] : add(first[node] - 0.2, first[node]);
    to[ofNode[node]] = last[node] + 0.2;
  }
  /** The height at which an end runs sideways. */
  const heightOf = (end: number): number => {
    const [node, drop] = [nodeAt(graph, end), dropFrom(plan, end)];
    if (at[end] === At.flank) return first[node];
    const isBelow = at[end] === At.any ? drop >= 0 : at[end] === At.bottom;
    return isBelow ? last[node] + 0.3 : first[node] - (drop < 0 ? 0.4 : 0.3);
  };
  /** The end whose line an edge carries on, if there is one. */
  const endInLine = (edge: number): number | undefined => {
    if (isOnLine(edge) || isAcross(plan, lines, edge)) return 2 * edge + 1;
    if (
      dropFrom(plan, 2 * edge) ===
      (at[2 * edge] === At.top ? -1 : at[2 * edge] === At.bottom ? 1 : NaN)
    )
      return 2 * edge;
    const entries = lines.entries[target[edge]];
    const isOnly = at[2 * edge + 1] === At.top && entries.length === 1;
    return isOnly && dropFrom(plan, 2 * edge) > 0 ? 2 * edge + 1 : undefined;
  };
  /** By column: the edge that it stands for alone, or `NONE`. */
  const edgeOf = from.map(() => NONE);
  const ofEdge = target.map((_, edge) => {
    const [end, a, b] = [endInLine(edge), heightOf(2 * edge), heightOf(2 * edge + 1)];
    if (end === undefined) return edgeOf.push(edge) && add(a, b);
    const column = ofNode[nodeAt(graph, end)];
    [from[column], to[column]] = [Math.min(from[column], a, b), Math.max(to[column], a, b)];
    return column;
  });
  if (from.length > MOST_COLUMNS) return undefined;
  const hasNode = new Set<number>();
  at.forEach((own, end) => {
    const [column, height] = [ofNode[nodeAt(graph, end)], heightOf(end)];
    hasNode.add(first[nodeAt(graph, end)] * from.length + column);
    if (own !== At.flank)
      [from[column], to[column]] = [
        Math.min(from[column], height - 0.01),
        Math.max(to[column], height + 0.01),
      ];
  });
  const columns = { ofNode, ofEdge, from, to, prices: new Prices(from.length) };

  at.forEach((own, end) => {
    const [node, column, height] = [nodeAt(graph, end), ofEdge[end >> 1], heightOf(end)];
    if (column === ofNode[node] || columns.prices.count > MOST_PRICES) return;
    // Edges that arrive at one place merge, and those that leave by a flank share their first stretch.
    const edges = (end & 1 ? lines.entries : lines.exits)[node];
    const merging = new Set(
      edges.filter((edge) => at[2 * edge + (end & 1)] === own).map((edge) => ofEdge[edge]),
    );
    // What cannot be passed within a layer is crossed just beyond it.
    const beyond = height + (own === At.flank ? 0.05 * dropFrom(plan, end) : 0);
    for (let other = 0; other < from.length; other++)
      if (from[other] < beyond && beyond < to[other] && !merging.has(other))
        columns.prices.ifBetween(
          ofNode[node],
          other,
          column,
          own === At.flank && hasNode.has(height * from.length + other) ? PAST_NODE : CROSSING,
        );
  });
  priceSides(part, plan, lines, at, columns);
  priceClusters(plan, lines, columns, edgeOf, { first, last });
  if (!wasMirrored(part, lines)) priceMoves(part, columns);
  return columns.prices.count > MOST_PRICES ? undefined : columns;
}

/** By node: its layer; for a group, its first and its last. */
function layersOf({ clusters, baseLevels, layerOf }: Plan): Record<'first' | 'last', Int32Array> {
  const last = layerOf.map((layer, node) => {
    const inside = clusters.insideOf[node];
    return inside === NONE ? layer : baseLevels.layersBefore[baseLevels.bottom[inside]] - 1;
  });
  return { first: layerOf, last };
}

/** Branches take the usual side and loops the other, on the outside of their line, and a fork is read as written. */
function priceSides(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { ofNode, ofEdge, prices }: Columns,
): void {
  const { graph } = plan;
  const [usual, isMirrored] = [part.settings.usualSide, wasMirrored(part, lines)];
  const main = ofNode[lines.isMain.indexOf(1)] ?? 0;
  lines.exits.forEach((exits, node) => {
    const line = ofNode[node];
    const wish = (edge: number, sign: number, price: number): void =>
      sign > 0
        ? prices.unlessLeft(line, ofEdge[edge], price)
        : prices.unlessLeft(ofEdge[edge], line, price);
    const isOnward = (edge: number): boolean =>
      dropFrom(plan, 2 * edge) > 0 || isAcross(plan, lines, edge);
    const branches = exits.filter(isOnward);
    for (const edge of exits.filter((edge) => at[2 * edge] !== At.bottom)) {
      const [given, old] = [part.settings.side?.[edge], isMirrored ? 0 : earlierSide(part, edge)];
      if (given) wish(edge, given, HARD);
      if (old) wish(edge, old, OLD);
      const lane = Math.sign(lines.laneOf[graph.target[edge]] - lines.laneOf[node]);
      if (lane) wish(edge, lane, SHORT);
      else if (lines.isShort[edge]) wish(edge, usual, branches.length > 2 ? BRANCH : SHORT);
      else if (branches.length <= 2 || !isOnward(edge))
        wish(edge, isOnward(edge) ? usual : -usual, isOnward(edge) ? BRANCH : LOOP);
      if (!lines.laneOf[node]) prices.ifBetween(line, ofEdge[edge], main, INWARDS);
    }
    const entries = lines.entries[node].filter((edge) => dropFrom(plan, 2 * edge) > 0);
    for (const fork of [branches, entries])
      fork.forEach((edge, place) => {
        for (const later of fork.length > 2 ? fork.slice(place + 1, place + NEAREST) : [])
          prices.unlessLeft(ofEdge[edge], ofEdge[later], UNWRITTEN / (fork === entries ? 4 : 1));
      });

    const ends = [
      ...exits.map((edge) => 2 * edge),
      ...lines.entries[node].map((edge) => 2 * edge + 1),
    ].filter((end) => at[end] === At.flank);
    const towards = (end: number): number =>
      isAcross(plan, lines, end >> 1) ? ofNode[nodeAt(graph, end ^ 1)] : ofEdge[end >> 1];
    ends.forEach((end, place) => {
      for (const sign of [-1, 1])
        if (isBlocked(graph, node, sign))
          prices.unlessLeft(
            sign > 0 ? towards(end) : line,
            sign > 0 ? line : towards(end),
            SHORT + BY_ACROSS,
          );
      for (const other of ends.slice(place + 1, place + MOST_COMPARED)) {
        const isAlike = (end & 1) === (other & 1) && dropFrom(plan, end) === dropFrom(plan, other);
        let price = isAlike ? (end & 1 ? 0 : BY_SIBLING) : BY_OTHER / (ends.length - 1);
        if (lines.isDecision[node] && !((end | other) & 1) && exits.length <= 3) price = BY_ANSWER;
        if ([end, other].some((own) => isAcross(plan, lines, own >> 1))) price = BY_ACROSS;
        prices.unlessBetween(towards(end), line, towards(other), price);
      }
    });
  });
}

/** Lines that stand side by side keep the order that they had in `previous`. */
function priceMoves({ memory }: Part, { ofNode, from, to, prices }: Columns): void {
  const xOf = new Map<number, number>();
  memory?.x.forEach(
    (x, node) => Number.isNaN(x) || xOf.has(ofNode[node]) || xOf.set(ofNode[node], x),
  );
  for (const [a, left] of xOf)
    for (const [b, right] of xOf)
      if (left < right - 1 && from[a] < to[b] && from[b] < to[a])
        prices.unlessLeft(a, b, 2 * BRANCH);
}

/** Lanes keep their order, and nothing stands among the lines of a group that it has no part in. */
function priceClusters(
  { graph, clusters }: Plan,
  { laneOf }: Lines,
  { ofNode, from, to, prices }: Columns,
  edgeOf: number[],
  { first, last }: Record<'first' | 'last', Int32Array>,
): void {
  const lanes = new Map([...ofNode].map((column, node) => [column, laneOf[node]]));
  for (const [a, left] of clusters.laneCount > 0 ? lanes : [])
    for (const [b, right] of lanes) if (left < right) prices.unlessLeft(a, b, HARD);
  const members = clusters.groupOf.map(() => new Set<number>());
  clusters.homeOf.forEach((home, node) => {
    const inside = clusters.insideOf[node];
    for (
      let at = inside === NONE ? home : inside;
      at > clusters.laneCount;
      at = clusters.parent[at]
    )
      members[at].add(ofNode[node]);
  });
  members.forEach((own, cluster) => {
    const [group, [line, ...others]] = [clusters.groupOf[cluster], own];
    for (
      let column = 0;
      others.length > 0 && column < from.length && prices.count <= MOST_PRICES;
      column++
    ) {
      const ends =
        edgeOf[column] === NONE ? [] : [graph.source[edgeOf[column]], graph.target[edgeOf[column]]];
      const isForeign =
        !own.has(column) && !ends.some((node) => clusters.within(clusters.homeOf[node], cluster));
      if (isForeign && from[column] < last[group] && to[column] > first[group])
        for (const other of others) prices.ifBetween(line, column, other, 3 * CROSSING);
    }
  });
}
