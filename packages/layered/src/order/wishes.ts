// Which of two cells a reader expects on the left: siblings, groups and a decision's branches in the
// order written, and a return edge on the side of the main line that has more room.
import { NONE } from '@espalier/core/toolkit';
import { Role } from '../model/flow.js';
import type { Skeleton, Strata } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Grid } from './grid.js';

/** Two runs of cells, level by level from where they part. The last two decide. */
export interface Wish {
  left: number[];
  right: number[];
  /** The cell that both hang from, or `NONE`. */
  fork: number;
  /** It is one of several decisions with the same answers, which should all branch the same way. */
  isCustom?: boolean;
}

/** Each of a fork's branches is compared with this many of those written after it. */
const NEAREST = 4;
/** A larger fork keeps the order that it starts with. */
const MOST_BRANCHES = 2000;
/** From this many decisions with the same answers on, a reader relies on their sides. */
const CUSTOM = 3;

/** `strata` are the grid's vertices and chains, and `edgeOf` gives an edge that follows a chain. */
export function findWishes(
  grid: Grid,
  { top, bottom }: Strata,
  skeleton: Skeleton,
  edgeOf: (chain: number) => number,
  { answers }: LayeredSettings,
): Wish[] {
  const { graph, regions, written, flow, layerOf } = skeleton;
  const { source, target } = graph;
  const { levelOf, cellBase, sides } = grid;
  const wishes: Wish[] = [];
  const wish = (fork: number, side: number, a: number, b: number): Wish => {
    const [far, step] = side ? [bottom, 1] : [top, -1];
    const length = Math.min(...[a, b].map((chain) => step * (levelOf[far[chain]] - levelOf[fork])));
    const [left, right] = [a, b].map((chain) =>
      Array.from({ length }, (_, at) => {
        const level = levelOf[fork] + step * (at + 1);
        return level === levelOf[far[chain]] ? far[chain] : cellBase[chain] + level;
      }),
    );
    return { left, right, fork };
  };
  /** The outermost group that holds a node and not the other, or else the node. */
  const standIn = (node: number, other: number): number => {
    const around = regions.common(regions.homeOf[node], regions.homeOf[other]);
    for (let region = regions.homeOf[node]; region !== around; region = regions.parent[region])
      node = region > regions.laneCount ? regions.groupOf[region] : node;
    return node;
  };
  const isForward = (chain: number): boolean =>
    layerOf[source[edgeOf(chain)]] < layerOf[target[edgeOf(chain)]];
  const customs = new Map<string, Wish[]>();

  for (let fork = 0; fork < grid.vertexCount; fork++) {
    for (let side = 0; side < 2; side++) {
      const { start, chain } = sides[side];
      if (start[fork + 1] - start[fork] < 2 || start[fork + 1] - start[fork] > MOST_BRANCHES)
        continue;
      const chains = [...chain.subarray(start[fork], start[fork + 1])].filter(
        (own) => flow.leaderOf[edgeOf(own)] === edgeOf(own),
      );
      const far = side ? target : source;
      const isDecision =
        side === 1 &&
        (graph.shape?.[fork] === 'diamond' || chains.some((own) => graph.label?.[edgeOf(own)]));
      const compare = (a: number, b: number): number => {
        const [p, q] = [far[edgeOf(a)], far[edgeOf(b)]];
        return isDecision ? edgeOf(a) - edgeOf(b) : written[standIn(p, q)] - written[standIn(q, p)];
      };
      // At a join only sources have a choice; the others come from where their forks have put them.
      const branches = chains
        .filter(
          (own) => isForward(own) && (side || flow.chiefOf[2 * far[edgeOf(own)] + 1] === NONE),
        )
        .filter((own) => isDecision || flow.roleOf[edgeOf(own)] !== Role.bypass)
        .filter((own) => side || !flow.fans.has(2 * far[edgeOf(own)] + 1))
        .sort(compare);
      branches.forEach((left, at) => {
        for (const right of branches.slice(at + 1, at + 1 + NEAREST))
          wishes.push(wish(fork, side, left, right));
      });
      if (side === 0) continue;
      const texts = branches.map((own) => answers?.[edgeOf(own)]);
      if (texts.length === 2 && texts.every(Boolean)) {
        const [key, last] = [JSON.stringify(texts), wishes[wishes.length - 1]];
        if (!customs.get(key)?.push(last)) customs.set(key, [last]);
      }
      const chief = branches.findIndex((own) => edgeOf(own) === flow.chiefOf[2 * fork]);
      const isLeft = chief !== NONE && 2 * chief < branches.length - 1;
      for (const own of branches.length > 0 ? chains : []) {
        if (flow.roleOf[edgeOf(own)] !== Role.back) continue;
        wishes.push(
          isLeft ? wish(fork, 1, own, branches[0]) : wish(fork, 1, branches.at(-1) as number, own),
        );
      }
    }
  }
  source.forEach((node, edge) => {
    const pair = [node, target[edge]].sort((a, b) => written[a] - written[b]);
    if (
      pair.every((end) => regions.insideOf[end] === NONE) &&
      layerOf[pair[0]] === layerOf[pair[1]]
    )
      wishes.push({ left: [pair[0]], right: [pair[1]], fork: NONE });
  });
  for (const alike of customs.values())
    for (const one of alike) one.isCustom = alike.length >= CUSTOM;
  return [...groupWishes(grid, skeleton), ...wishes].filter(
    ({ left, right }) => left.at(-1) !== right.at(-1),
  );
}

/** Compares each group, on the level where it starts, with its siblings there. */
function groupWishes(grid: Grid, { regions, written }: Skeleton): Wish[] {
  const { levelCount, rowStart, rows, fences } = grid;
  const wishes: Wish[] = [];
  const hasStarted = new Uint8Array(regions.count);
  for (let level = 0; fences && regions.count > 2 && level < levelCount; level++) {
    const { borderOf } = fences;
    const borders = rows
      .subarray(rowStart[level], rowStart[level + 1])
      .filter((cell) => borderOf[cell] > regions.laneCount);
    const parentOf = (cell: number): number => regions.parent[borderOf[cell]];
    const placeOf = (cell: number): number => written[regions.groupOf[borderOf[cell]]];
    borders.sort((a, b) => parentOf(a) - parentOf(b) || placeOf(a) - placeOf(b));
    borders.forEach((left, at) => {
      for (const right of borders.subarray(at + 1, at + 1 + NEAREST)) {
        const isNew = !hasStarted[borderOf[left]] || !hasStarted[borderOf[right]];
        if (isNew && parentOf(left) === parentOf(right))
          wishes.push({ left: [left], right: [right], fork: NONE });
      }
    });
    for (const cell of borders) hasStarted[borderOf[cell]] = 1;
  }
  return wishes;
}
