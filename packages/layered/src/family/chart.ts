// The *chart* is the graph that the phases lay out. Its nodes are the households and some points:
//
//       Al ─┬─ Bea     Cy        A *knot* is where the lines of parents meet who have no bond.
//       ╭───┴───╮      │         A *drop* stands on the row of a union's highest child for one who
//      Di       · drop │         is lower, so that all hang from one bar and keep their order.
//       │       ╰──┬───╯
//       ╰──────────· knot
//
// Its edges end on *taps*, which are the ports of those nodes.
import type { Size } from '@espalier/core';
import { NONE, sparse, type End, type Graph, type Sparse } from '@espalier/core/toolkit';
import type { Clusters } from '../model/clusters.js';
import type { Bond, Seating } from './households.js';
import type { Child, Kinship, Union } from './unions.js';

export interface Tap {
  /** Of the chart. */
  node: number;
  side: 'top' | 'bottom';
  /** Whose face it is on; `NONE` on a point, and for the stem of a bond. */
  person: number;
  /** Its edges share one line for as long as they can. */
  isTrunk: boolean;
  /** Of the taps on one face of a person, that with the lower is on the left. */
  rank: number;
}

/** How a union is drawn. Edges are the chart's. */
export interface Family {
  union: Union;
  bond: Bond | undefined;
  /** The partner edges that its bond or its legs stand for. Others are drawn on their own. */
  lines: number[];
  /** The tap that its children hang from, or `NONE`. */
  stem: number;
  /** By parent: the edge to the knot, if there is one. */
  legs: number[];
  /** By child: the edges from the stem. */
  descents: number[][];
  /** The first edges of those that point down, in order. */
  bar: number[];
}

export interface Chart {
  /** Its sizes are still to be set. */
  graph: Graph;
  layerOf: Int32Array;
  /** By layer: it holds only knots. */
  isKnotLayer: boolean[];
  /** By node, for the first: its people, from the left. */
  rows: number[][];
  /** By person: its node. */
  nodeOf: Int32Array;
  taps: Tap[];
  /** By 2 × edge, and one more for its target: its tap, or `NONE` on a group. */
  tapAt: Int32Array;
  families: Family[];
  /** By edge: those of the input whose labels it carries, from the top; and one that follows it. */
  labelled: number[][];
  carries: number[];
  /** The edges that each stand for one of the input's, as a whole. */
  direct: number[];
}

/** Those who are `raised` stand a row above their generation, and so does their children's bar. */
export function drawUpChart(
  people: Graph,
  clusters: Clusters,
  { unions, groupEdges }: Kinship,
  { rows: seated, bonds }: Seating,
  generationOf: Int32Array,
  raised: Set<number>,
): Chart {
  const rowOf = generationOf.map((generation, person) => generation - +raised.has(person));
  if (rowOf.includes(-1)) rowOf.forEach((_, person) => rowOf[person]++);
  // In a guided search a bar starts beside the first of its nodes. That has to be a child, since the
  // bars of one household would all start in one place.
  const rows = seated.map((row) => [...row]).sort((a, b) => rowOf[b[0]] - rowOf[a[0]]);
  const nodeOf = new Int32Array(people.nodeCount);
  rows.forEach((row, node) => row.forEach((person) => (nodeOf[person] = node)));
  // People are on even heights, and knots on odd ones.
  const heights = rows.map(([person]) => 2 * rowOf[person]);
  const homes = rows.map(([person]) => clusters.homeOf[person]);
  const addPoint = (height: number, around: number[]): number => {
    homes.push(
      around.map((person) => clusters.homeOf[person]).reduce((a, b) => clusters.common(a, b)),
    );
    return heights.push(height) - 1;
  };
  const taps: Tap[] = [];
  const addTap = (node: number, side: Tap['side'], person = NONE): number =>
    taps.push({ node, side, person, isTrunk: false, rank: taps.length }) - 1;
  const tapOn = (person: number, side: Tap['side']): number =>
    clusters.insideOf[person] === NONE ? addTap(nodeOf[person], side, person) : NONE;
  const [source, target, tapAt, carries, direct]: number[][] = [[], [], [], [], []];
  const labelled: number[][] = [];
  const addEdge = (from: number, to: number, carried: number, labels: number[]): number => {
    source.push(taps[from]?.node ?? nodeOf[people.source[carried]]);
    target.push(taps[to]?.node ?? nodeOf[people.target[carried]]);
    tapAt.push(from, to);
    labelled.push(labels.filter((edge) => people.label?.[edge]));
    return carries.push(carried) - 1;
  };
  const addDirect = (edge: number, side: Tap['side']): unknown =>
    direct.push(
      addEdge(tapOn(people.source[edge], 'bottom'), tapOn(people.target[edge], side), edge, [edge]),
    );

  function addStem(family: Family): void {
    const { parents, partnerEdges, children } = family.union;
    if (family.bond) family.stem = addTap(nodeOf[parents[0]], 'bottom');
    else if (parents.length === 1) family.stem = tapOn(parents[0], 'bottom');
    else {
      const lowest = parents.reduce((most, parent) => Math.max(most, rowOf[parent]), 0);
      const knot = addPoint(2 * lowest + 1, [...parents, ...children.map(({ node }) => node)]);
      const top = addTap(knot, 'top');
      const edgeFrom = new Map(children[0].edges.map((edge) => [people.source[edge], edge]));
      family.legs = parents.map((parent, at) =>
        addEdge(
          tapOn(parent, 'bottom'),
          top,
          edgeFrom.get(parent) as number,
          partnerEdges.slice(0, +!at),
        ),
      );
      family.stem = addTap(knot, 'bottom');
    }
  }

  function addChildren({ union: { parents, children }, stem, legs, descents, bar }: Family): void {
    const isBelow = ({ node }: Child): boolean => 2 * rowOf[node] > heights[taps[stem].node];
    const below = children.filter(isBelow).map(({ node }) => node);
    const first = below.reduce((best, node) => (rowOf[node] < rowOf[best] ? node : best), below[0]);
    const highest = raised.has(parents[0]) && !legs.length ? rowOf[parents[0]] + 1 : rowOf[first];
    for (const child of children) {
      const { node, edges } = child;
      const descent: number[] = [];
      let from = stem;
      if (isBelow(child) && rowOf[node] > highest) {
        const drop = addPoint(2 * highest, [first, node]);
        descent.push(addEdge(stem, addTap(drop, 'top'), edges[0], []));
        from = addTap(drop, 'bottom');
      }
      descent.push(addEdge(from, tapOn(node, 'top'), edges[0], edges));
      descents.push(descent);
      if (isBelow(child)) bar.push(descent[0]);
    }
    // An edge with a label leaves a trunk at once, which would make a second bar.
    taps[stem].isTrunk = bar.every((edge) => labelled[edge].length === 0);
  }

  const families = unions.map((union) => {
    const bond = bonds.get(union);
    const { partnerEdges, children } = union;
    const drawn = bond?.kind === 'line' ? Infinity : +(!!bond || children.length > 0);
    const lines = partnerEdges.slice(0, drawn);
    const family: Family = { union, bond, lines, stem: NONE, legs: [], descents: [], bar: [] };
    if (children.length > 0) {
      addStem(family);
      addChildren(family);
    }
    for (const edge of partnerEdges.slice(drawn)) addDirect(edge, 'bottom');
    return family;
  });
  for (const edge of groupEdges) addDirect(edge, 'top');

  const hasKnots = new Set(heights.filter((height) => height % 2));
  const isKnotLayer: boolean[] = [];
  const last = heights.reduce((a, b) => Math.max(a, b));
  const layerAt = new Int32Array(last + 1).map((_, height) =>
    height % 2 === 0 || hasKnots.has(height) ? isKnotLayer.push(height % 2 === 1) - 1 : NONE,
  );
  const endsOnGroups = (given: Sparse<End> | undefined, end: number): Sparse<End> =>
    carries.map((carried, edge) => {
      const own = tapAt[2 * edge + end] === NONE ? given?.[carried] : undefined;
      return own?.kind === 'port' ? { kind: 'port', port: own.port } : own;
    });
  const nodeCount = heights.length;
  const graph: Graph = {
    nodeCount,
    edgeCount: source.length,
    width: new Float64Array(nodeCount),
    height: new Float64Array(nodeCount),
    parent:
      people.parent && Int32Array.from(homes, (home) => nodeOf[clusters.groupOf[home]] ?? NONE),
    group: people.group && rows.map(([person]) => people.group?.[person]),
    source: new Int32Array(source),
    target: new Int32Array(target),
    label: people.label && stackLabels(people.label, labelled),
    weight: people.weight && Float64Array.from(carries, (edge) => people.weight?.[edge] ?? 1),
    // A group is a node of the chart as it is, with its ports and spots.
    ports:
      people.ports &&
      rows.map(([node]) => (clusters.insideOf[node] === NONE ? undefined : people.ports?.[node])),
    sourceEnd: endsOnGroups(people.sourceEnd, 0),
    targetEnd: endsOnGroups(people.targetEnd, 1),
  };
  const layerOf = Int32Array.from(heights, (height) => layerAt[height]);
  return {
    graph,
    layerOf,
    isKnotLayer,
    rows,
    nodeOf,
    taps,
    tapAt: new Int32Array(tapAt),
    families,
    labelled,
    carries,
    direct,
  };
}

function stackLabels(sizes: Sparse<Size>, labelled: number[][]): Sparse<Size> {
  const stacks = sparse<Size>(labelled.length);
  labelled.forEach((edges, at) => edges.length > 0 && (stacks[at] = stackOf(sizes, edges)));
  return stacks;
}

/** Between labels that stand one above the other. */
export const LABEL_PITCH = 2;

/** The size of the labels of these edges, one above the other. */
export function stackOf(sizes: Sparse<Size> | undefined, edges: number[]): Size {
  let [width, height] = [0, 0];
  for (const edge of edges) {
    const size = sizes?.[edge];
    if (!size) continue;
    width = Math.max(width, size.width);
    height += size.height + (height && LABEL_PITCH);
  }
  return { width, height };
}
