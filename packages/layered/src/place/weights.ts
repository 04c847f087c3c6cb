// What it costs that a link runs one unit sideways. An edge that has to bend should do so next to
// one of its nodes, and of those next to the one that has other edges, so that like branches bend alike.
import { Role } from '../model/flow.js';
import { isLabel } from '../model/pieces.js';
import type { Pinned } from './types.js';

/** By `Role`. What goes round must not pull the line over. */
const ROLE_WEIGHTS = [0.5, 0.5, 1, 8, 16];
/** A link at which its edge should not bend; and one of those beside a label. */
export const [FIRM_WEIGHT, LABEL_WEIGHT] = [4, 12];
/** What holds a tree in shape. */
export const TREE_WEIGHT = 1e4;

/** By chain: the first and the last link at which it may bend, and the most that its role may weigh. */
export type Limits = Record<'from' | 'to' | 'most', ArrayLike<number>>;

/** By link, apart from the caller's weights. */
export function weighLinks(pinned: Pinned, limits?: Limits): Float64Array {
  const { graph, hierarchy, ordered, settings } = pinned;
  const { flow, edgeOf, top, bottom } = hierarchy;
  const { firstLink, upper, lower } = ordered;
  const weights = new Float64Array(ordered.linkCount);
  for (let chain = 0; chain < edgeOf.length; chain++) {
    const edge = edgeOf[chain];
    if (edge < 0) continue;
    const role = flow.roleOf[edge];
    const most = limits?.most[chain] ?? Infinity;
    const from = limits?.from[chain] ?? firstLink[chain];
    const to = limits?.to[chain] ?? firstLink[chain + 1] - 1;
    const base = Math.min(
      most,
      role === Role.chain && flow.isTree ? TREE_WEIGHT : ROLE_WEIGHTS[role],
    );
    const isChief = (vertex: number, end: number): boolean =>
      vertex < graph.nodeCount && flow.chiefOf[2 * vertex + end] === flow.leaderOf[edge];
    const [isChiefAbove, isChiefBelow] = [isChief(top[chain], 0), isChief(bottom[chain], 1)];
    // Where a bend shows plainly, a branch has it at its fork alone.
    const isPicky =
      role === Role.branch &&
      from < to &&
      isChiefAbove !== isChiefBelow &&
      (settings.routing === 'orthogonal' || !!graph.label?.[edge]);
    for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++) {
      const chiefs = +(link === from && isChiefAbove) + +(link === to && isChiefBelow);
      if (link !== from && link !== to) {
        const isByLabel =
          isLabel(hierarchy, ordered, upper[link]) || isLabel(hierarchy, ordered, lower[link]);
        weights[link] = Math.max(
          base,
          isByLabel && most > LABEL_WEIGHT ? LABEL_WEIGHT : FIRM_WEIGHT,
        );
      } else if (isPicky && chiefs) weights[link] = flow.isTree ? TREE_WEIGHT : FIRM_WEIGHT;
      else weights[link] = base * (1 + 0.1 * chiefs + 0.01 * +(link === to));
    }
  }
  return weights;
}
