// Which branches of a decision are short, and which start beside it.
import { NONE } from '@espalier/core/toolkit';
import { isInOneGroup, type Lines, type Part } from './part.js';

/** A short branch has at most this many steps. */
const SHORT = 2;

/** The node that a branch comes to after at most `most` plain steps; `NONE` if it ends; else nothing. */
function endOfSteps(
  { graph }: Part,
  { exits, entries, isDecision }: Lines,
  edge: number,
  most: number,
): number | undefined {
  for (let count = 0, node = graph.target[edge]; count <= most; count++) {
    if (entries[node].length > 1) return count > 0 ? node : undefined;
    if (count === most || isDecision[node] || exits[node].length > 1) break;
    if (exits[node].length === 0) return NONE;
    node = graph.target[exits[node][0]];
  }
  return undefined;
}

/** Whether a decision's branch has one step, and then comes to where another of its exits leads. */
export function rejoinsAtOnce(part: Part, lines: Lines, edge: number): boolean {
  const { source, target } = part.graph;
  const exits = lines.exits[source[edge]];
  if (!lines.isDecision[source[edge]] || exits.length > 3) return false;
  const end = endOfSteps(part, lines, edge, 1);
  return exits.some((other) => target[other] === end);
}

/** Fills `beside` and `isShort`. */
export function findBranches(part: Part, lines: Lines, layerOf: Int32Array): void {
  const { graph } = part;
  const { source, target } = graph;
  const { exits, wayOn, wayIn, beside, isDecision, isFree, isShort } = lines;
  exits.forEach((own, from) => {
    // A decision has two corners to spare.
    if (!isDecision[from] || !isFree[from] || own.length > 3) return;
    for (const edge of own) {
      const to = target[edge];
      if (edge === wayOn[from] || layerOf[to] <= layerOf[from]) continue;
      isShort[edge] = +(endOfSteps(part, lines, edge, SHORT) !== undefined);
      const mayStand =
        isFree[to] &&
        !isDecision[to] &&
        wayIn[to] === NONE &&
        isInOneGroup(part, edge) &&
        (graph.minLength?.[edge] ?? 1) <= 1 &&
        own.every((other) => other === edge || target[other] !== to);
      // Of several decisions that lead to it, only the last can be its neighbour.
      if (mayStand && !(layerOf[source[beside[to]]] >= layerOf[from])) beside[to] = edge;
    }
  });
}
