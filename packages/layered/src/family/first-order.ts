// An order to start from, as one would draw by hand. The founder with most descendants comes first,
// and each household stands amid its children. The parents of someone who has married in then stand
// beside that household, with their other children on either side of it and its descendants. A tree
// of descendants, or of ancestors, has no crossing in this order.
import { bucket, indices, itemsOf, NONE, type Buckets } from '@espalier/core/toolkit';
import { xOf, type Draft } from './draft.js';
import { measureHouseholds } from './measure.js';

/** A list in which each node has three entries: where its branch opens, itself, and where that closes. */
class Line {
  /** By entry: the next one to the left, and to the right. The last entry is both ends of the list. */
  private readonly links: Int32Array[];
  readonly end: number;

  constructor(nodeCount: number) {
    this.end = 3 * nodeCount;
    this.links = [0, 1].map(() => new Int32Array(this.end + 1).fill(this.end));
  }

  /** Puts an entry just left (`side` 0) or right (1) of another. */
  insert(entry: number, beside: number, side: number): void {
    const [outwards, inwards] = [this.links[side], this.links[1 - side]];
    outwards[entry] = outwards[beside];
    inwards[entry] = beside;
    outwards[beside] = inwards[outwards[entry]] = entry;
  }

  /** Adds an empty branch. */
  insertBranch(node: number, beside: number, side: number): void {
    this.insert(3 * node, beside, side);
    this.insert(3 * node + 2, 3 * node, 1);
  }

  /** By node: its place from the left. */
  places(): Float64Array {
    const placeOf = new Float64Array(this.end / 3);
    for (
      let entry = this.links[1][this.end], place = 0;
      entry !== this.end;
      entry = this.links[1][entry]
    )
      if (entry % 3 === 1) placeOf[(entry - 1) / 3] = place++;
    return placeOf;
  }
}

/**
 * By node of the chart: its place from the left. Mirrors the households to suit. With a `founder`
 * above 0, it starts from the one that many down the list.
 */
export function firstOrder(draft: Draft, founder: number): Float64Array {
  faceOutwards(draft);
  const { chart, measures } = draft;
  const { nodeCount, source, target } = chart.graph;
  const tapX = (end: number): number =>
    chart.tapAt[end] === NONE ? 0 : xOf(measures, measures.anchors[chart.tapAt[end]]);
  const [outgoing, incoming] = [source, target].map((ends, end) => {
    const edges = bucket(ends, nodeCount);
    for (let node = 0; node < nodeCount; node++)
      itemsOf(edges, node).sort((a, b) => tapX(2 * a + end) - tapX(2 * b + end) || a - b);
    return edges;
  });
  const sideAt = (edge: number): number => +(tapX(2 * edge + 1) > 0);
  const line = new Line(nodeCount);
  const isTaken = new Uint8Array(nodeCount);
  const taken: number[] = [];
  const take = (node: number): boolean =>
    !isTaken[node] && !!(isTaken[node] = 1) && taken.push(node) > 0;

  function addChildren(node: number): void {
    const edges = itemsOf(outgoing, node).filter((edge) => take(target[edge]));
    const half = edges.length === 1 ? sideAt(edges[0]) : edges.length >> 1;
    for (let at = 0; at <= edges.length; at++) {
      if (at === half) line.insert(3 * node + 1, 3 * node + 2, 0);
      if (at < edges.length) line.insertBranch(target[edges[at]], 3 * node + 2, 0);
    }
  }

  function addParent(edge: number): void {
    const [parent, child] = [source[edge], target[edge]];
    line.insert(3 * parent, 3 * child, 0);
    line.insert(3 * parent + 1, 3 * child + 1, sideAt(edge));
    line.insert(3 * parent + 2, 3 * child + 2, 1);
    let isElder = true;
    for (const other of itemsOf(outgoing, parent)) {
      isElder &&= other !== edge;
      if (take(target[other]))
        line.insertBranch(target[other], isElder ? 3 * child : 3 * parent + 2, 0);
    }
  }

  // All the descendants of those who are placed come before any more of their ancestors.
  let [descended, ascended] = [0, 0];
  const descend = (): void => {
    while (descended < taken.length) addChildren(taken[descended++]);
  };
  const roots = byDescendants(draft, outgoing);
  const founders = roots.filter((node) => itemsOf(incoming, node).length === 0);
  for (const root of [founders[founder || NONE] ?? roots[0], ...roots]) {
    if (!take(root)) continue;
    line.insertBranch(root, line.end, 0);
    for (descend(); ascended < taken.length; ascended++) {
      const edges = [...itemsOf(incoming, taken[ascended])];
      // Each goes next to the child, so the outermost is first.
      for (const edge of [
        ...edges.filter((own) => !sideAt(own)),
        ...edges.filter(sideAt).reverse(),
      ]) {
        if (!take(source[edge])) continue;
        descended++;
        addParent(edge);
        descend();
      }
    }
  }
  return line.places();
}

/** The nodes, those first from which most lines of descent lead. Of a line of only children, the last. */
function byDescendants({ chart: { graph, layerOf } }: Draft, outgoing: Buckets): Int32Array {
  const lines = new Float64Array(graph.nodeCount);
  const upwards = indices(graph.nodeCount).sort((a, b) => layerOf[b] - layerOf[a] || a - b);
  for (const node of upwards) {
    for (const edge of itemsOf(outgoing, node)) lines[node] += lines[graph.target[edge]];
    lines[node] = Math.min(lines[node] || 1, Number.MAX_SAFE_INTEGER);
  }
  return upwards.sort((a, b) => lines[b] - lines[a] || layerOf[b] - layerOf[a] || a - b);
}

/** Of partners who both have parents, the one with more elder siblings and fewer younger goes on the left. */
function faceOutwards(draft: Draft): void {
  const { chart, measures } = draft;
  const arrivals: { x: number; lead: number }[][] = [];
  for (const { descents } of chart.families) {
    descents.forEach((descent, at) => {
      const tap = chart.tapAt[2 * descent[descent.length - 1] + 1];
      const x = measures.x[measures.anchors[tap].slot];
      (arrivals[chart.taps[tap].node] ??= []).push({ x, lead: 2 * at + 1 - descents.length });
    });
  }
  arrivals.forEach((own, node) => {
    const middle = own.reduce((sum, { x }) => sum + x, 0) / own.length;
    if (own.reduce((sum, { x, lead }) => sum + (x - middle) * lead, 0) > 1e-6)
      chart.rows[node].reverse();
  });
  draft.measures = measureHouseholds(draft);
}
