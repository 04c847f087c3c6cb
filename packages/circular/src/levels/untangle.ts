import { drain } from '@espalier/core/internal';
import { DEGREE } from '@espalier/core/internal/geometry';
import { createRandom, type Steps } from '@espalier/core/toolkit';
import { spreadRings, wishesOf } from './angles.js';
import type { Target } from './target.js';

/** The tests of two edges that a search may make; placing a node counts as `NODE_WORK` of them. */
const [WORK, NODE_WORK] = [8e6, 150];
/** For each edge: the most tries, and the most in a row that save no crossing. */
const [TRIES_PER_EDGE, PATIENCE] = [25, 6];
/** With fewer tries than this for each edge, a search is not worth its time. */
const FEWEST_TRIES = 0.5;

/**
 * Improves the tour of a small graph by the crossings that it really gives, which depend on the
 * radii too. Each try takes a run of nodes about one end of a crossed edge, and moves or reverses it.
 */
export function* untangle(target: Target, tour: Int32Array): Steps<Int32Array> {
  const { nodeCount, edgeCount, source, target: ends } = target.graph;
  const work = edgeCount ** 2 / 2 + NODE_WORK * nodeCount;
  const tries = Math.min(TRIES_PER_EDGE * edgeCount, WORK / work);
  if (edgeCount < 2 || tries < FEWEST_TRIES * edgeCount) return tour;
  const random = createRandom(1);
  const below = (count: number): number => Math.floor(random() * count);
  let best = judge(target, tour);
  for (
    let done = 0, end = PATIENCE * edgeCount;
    done < Math.min(tries, end) && best.crossed.length > 0;
    done++
  ) {
    const edge = best.crossed[below(best.crossed.length)];
    const [node, other] = below(2) ? [source[edge], ends[edge]] : [ends[edge], source[edge]];
    const reach = (): number => Math.floor(random() ** 4 * nodeCount * 0.3);
    const next = [...tour];
    const place = next.indexOf(node);
    const from = Math.max(0, place - reach());
    const run = next.splice(from, place + 1 + reach() - from);
    if (below(2)) run.reverse();
    const to = [from, next.indexOf(other) + below(2), from + below(9) - 4, below(next.length + 1)][
      below(4)
    ];
    next.splice(Math.max(0, to), 0, ...run);
    const tried = Int32Array.from(next);
    const found = judge(target, tried);
    const saved = best.crossed.length - found.crossed.length;
    if (saved > 0) end = done + PATIENCE * edgeCount;
    if ((saved || best.length - found.length) > 0) [best, tour] = [found, tried];
    if (done % 16 === 15) yield done / tries;
  }
  return tour;
}

/** Both edges of every crossing, and the length of all edges. O(edges²). */
function judge(target: Target, tour: Int32Array): { crossed: number[]; length: number } {
  const { graph, least, ringOf } = target;
  const { edgeCount, source, target: ends } = graph;
  const angleOf = drain(spreadRings(target, wishesOf(target, tour)));
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    angleOf.map((angle, node) => least[ringOf[node]] * part(angle * DEGREE)),
  );
  const sideOf = (a: number, b: number, c: number): number =>
    (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  const crossed: number[] = [];
  let length = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const a = source[edge];
    const b = ends[edge];
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    length += Math.sqrt(dx * dx + dy * dy);
    for (let other = 0; other < edge; other++) {
      const c = source[other];
      const d = ends[other];
      const sideOfC = dx * (y[c] - y[a]) - dy * (x[c] - x[a]);
      const sideOfD = dx * (y[d] - y[a]) - dy * (x[d] - x[a]);
      if (sideOfC * sideOfD < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0) crossed.push(edge, other);
    }
  }
  return { crossed, length };
}
