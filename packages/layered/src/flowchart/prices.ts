// What an order of the columns costs.
import { NONE } from '@espalier/core/toolkit';
import type { Plan } from '../model/plan.js';
import { NEAREST } from '../order/wishes.js';
import type { Columns } from './columns.js';
import { earlierSide } from './earlier.js';
import { At, dropFrom, isAcross, isBlocked, nodeAt } from './ends.js';
import { wasMirrored } from './keep.js';
import type { Lines, Part } from './part.js';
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

/** Nothing if the chart is too large. */
export function priceColumns(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  columns: Columns,
): Prices | undefined {
  if (columns.from.length > MOST_COLUMNS) return undefined;
  const prices = new Prices(columns.from.length);
  priceCrossings(plan, lines, at, columns, prices);
  priceSides(part, plan, lines, at, columns, prices);
  priceFlanks(plan, lines, at, columns, prices);
  priceClusters(plan, lines, columns, prices);
  if (!wasMirrored(part, lines)) priceMoves(part, columns, prices);
  return prices.count > MOST_PRICES ? undefined : prices;
}

/** An end that runs sideways crosses the columns that stand in its way at that height. */
function priceCrossings(
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { ofNode, ofEdge, from, to, heightOf }: Columns,
  prices: Prices,
): void {
  const hasNode = new Set(
    Array.from(ofNode, (column, node) => plan.layerOf[node] * from.length + column),
  );
  at.forEach((own, end) => {
    const [node, column, height] = [nodeAt(plan.graph, end), ofEdge[end >> 1], heightOf(end)];
    if (column === ofNode[node] || prices.count > MOST_PRICES) return;
    // Edges that arrive at one place merge, and those that leave by a flank share their first stretch.
    // Of two that lead across on one side, one is moved to the next layer, where it need not cross.
    const edges = (end & 1 ? lines.entries : lines.exits)[node];
    const merging = new Set(
      edges
        .filter(
          (edge) =>
            at[2 * edge + (end & 1)] === own &&
            isAcross(plan, lines, edge) <= isAcross(plan, lines, end >> 1),
        )
        .map((edge) => ofEdge[edge]),
    );
    // What cannot be passed within a layer is crossed just beyond it.
    const beyond = height + (own === At.flank ? 0.05 * dropFrom(plan, end) : 0);
    for (let other = 0; other < from.length; other++) {
      if (beyond <= from[other] || beyond >= to[other] || merging.has(other)) continue;
      const isNode = own === At.flank && hasNode.has(height * from.length + other);
      prices.ifBetween(ofNode[node], other, column, isNode ? PAST_NODE : CROSSING);
    }
  });
}

/** Branches take the usual side and loops the other, on the outside of their line, and a fork is read as written. */
function priceSides(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { ofNode, ofEdge }: Columns,
  prices: Prices,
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
      if (!lines.laneOf[node] && branches.length <= 2)
        prices.ifBetween(line, ofEdge[edge], main, INWARDS);
    }
    const entries = lines.entries[node].filter((edge) => dropFrom(plan, 2 * edge) > 0);
    for (const fork of [branches, entries])
      fork.forEach((edge, place) => {
        for (const later of fork.length > 2 ? fork.slice(place + 1, place + NEAREST) : [])
          prices.unlessLeft(ofEdge[edge], ofEdge[later], UNWRITTEN / (fork === entries ? 4 : 1));
      });
  });
}

/** Ends spread over both flanks, and keep off one that is blocked. */
function priceFlanks(
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { ofNode, towards }: Columns,
  prices: Prices,
): void {
  const { graph } = plan;
  lines.exits.forEach((exits, node) => {
    const line = ofNode[node];
    const ends = [
      ...exits.map((edge) => 2 * edge),
      ...lines.entries[node].map((edge) => 2 * edge + 1),
    ].filter((end) => at[end] === At.flank);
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
function priceMoves({ memory }: Part, { ofNode, from, to }: Columns, prices: Prices): void {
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
  { graph, clusters, layerOf }: Plan,
  { laneOf }: Lines,
  { ofNode, from, to, edgeOf, lastLayerOf }: Columns,
  prices: Prices,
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
      if (isForeign && from[column] < lastLayerOf[group] && to[column] > layerOf[group])
        for (const other of others) prices.ifBetween(line, column, other, 3 * CROSSING);
    }
  });
}
