import type { Point } from '@espalier/core';
import { between, disjointSets, flatten } from '@espalier/core/internal';
import { NONE, type Path, type Sparse } from '@espalier/core/toolkit';
import type { Skeleton } from '../model/skeleton.js';

/** How often the paths cross. Edges that sockets join count as one. */
export function pathCrossings({ graph, sockets }: Skeleton, paths: Sparse<Path>): number {
  const nets = disjointSets(graph.edgeCount + sockets.list.length);
  sockets.at.forEach(
    (socket, end) => socket !== NONE && nets.join(end >> 1, graph.edgeCount + socket),
  );
  const segments = paths.flatMap((path, edge) => {
    const line = path?.points.length ? flatten(path) : [];
    return line.slice(1).map((point, at) => {
      const [a, b] = line[at].y < point.y ? [line[at], point] : [point, line[at]];
      // A shift far below a pixel keeps a crossing at a corner from counting twice or not at all.
      const shift = 1e-4 * ((nets.find(edge) * 0.618) % 1);
      return { net: nets.find(edge), a: { x: a.x, y: a.y + shift }, b: { x: b.x, y: b.y + shift } };
    });
  });
  const sideOf = ({ a, b }: (typeof segments)[number], { x, y }: Point): number =>
    (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  const found = new Set<string>();
  let open: typeof segments = [];
  for (const one of segments.sort((p, q) => p.a.y - q.a.y)) {
    open = open.filter(({ b }) => b.y >= one.a.y);
    for (const other of open) {
      const [from, to] = [sideOf(other, one.a), sideOf(other, one.b)];
      if (
        one.net === other.net ||
        from * to >= 0 ||
        sideOf(one, other.a) * sideOf(one, other.b) >= 0
      )
        continue;
      const { x, y } = between(one.a, one.b, from / (from - to));
      found.add(
        `${Math.min(one.net, other.net)} ${Math.max(one.net, other.net)} ${x.toFixed(1)} ${y.toFixed(1)}`,
      );
    }
    open.push(one);
  }
  return found.size;
}
