// Cuts a flow into *lines*: paths that are drawn straight. The *main line* leads from the start to
// the end. Every other line starts at a *branch*, and either ends or *rejoins*.
//
//      start
//        │
//      ⟨ d ⟩── b      b stands *beside* the decision d, and is a line of its own.
//        │     │
//       end ───╯      b → end rejoins.
import { bucket, indices, itemsOf, NONE } from '@espalier/core/toolkit';
import type { Plan } from '../model/plan.js';
import { findBranches, rejoinsAtOnce } from './branches.js';
import { wasStraight } from './earlier.js';
import type { Lines, Part } from './part.js';

/** A node with more edges than this is drawn as `layered` would, which is much faster there. */
const HUB = 500;

/** `plan` has the layers that the graph would have if it were no flowchart. */
export function findLines(part: Part, { layerOf }: Plan): Lines {
  const { graph, clusters } = part;
  const { nodeCount, source, target, shape, label } = graph;
  const [exits, entries] = [source, target].map((ends) => {
    const edges = bucket(ends, nodeCount);
    return Array.from(layerOf, (_, node) =>
      [...itemsOf(edges, node)].filter(
        (edge) => source[edge] !== target[edge] || shape?.[node] === 'diamond',
      ),
    );
  });
  const byNode = (value: (node: number) => unknown): Uint8Array =>
    Uint8Array.from(layerOf, (_, node) => +!!value(node));
  const none = (): Int32Array => new Int32Array(nodeCount).fill(NONE);
  const lines: Lines = {
    exits,
    entries,
    wayOn: none(),
    wayIn: none(),
    beside: none(),
    isMain: new Uint8Array(nodeCount),
    isDecision: byNode(
      (node) =>
        shape?.[node] === 'diamond' ||
        (exits[node].length > 1 && exits[node].every((edge) => label?.[edge])),
    ),
    isFree: byNode(
      (node) =>
        clusters.insideOf[node] === NONE &&
        !graph.ports?.[node] &&
        exits[node].length + entries[node].length <= HUB,
    ),
    laneOf: clusters.homeOf.map((cluster) => {
      while (cluster > clusters.laneCount) cluster = clusters.parent[cluster];
      return cluster;
    }),
    isShort: new Uint8Array(graph.edgeCount),
  };
  graph.sourceEnd?.forEach((wish, edge) => wish && (lines.isFree[source[edge]] = 0));
  graph.targetEnd?.forEach((wish, edge) => wish && (lines.isFree[target[edge]] = 0));
  followLines(part, lines, layerOf);
  findBranches(part, lines, layerOf);
  return lines;
}

/** Fills `wayOn`, `wayIn` and `isMain`. */
function followLines(part: Part, lines: Lines, layerOf: Int32Array): void {
  const { graph, settings } = part;
  const { source, target } = graph;
  const { exits, entries, wayOn, wayIn, isMain, laneOf } = lines;
  const choices = exits.map((own) => {
    const onward = own.filter((edge) => layerOf[target[edge]] > layerOf[source[edge]]);
    const staying = onward.filter((edge) => !settings.side?.[edge] || settings.mainPath?.[edge]);
    return staying.length > 0 ? staying : onward;
  });
  // By node: how many steps its longest way on has, and how many of the caller's main edges lie ahead.
  const [steps, wanted] = [new Int32Array(graph.nodeCount), new Int32Array(graph.nodeCount)];
  const nodes = indices(graph.nodeCount).sort((a, b) => layerOf[b] - layerOf[a]);
  const wantedBy = (edge: number): number => wanted[target[edge]] + +!!settings.mainPath?.[edge];
  for (const node of nodes) {
    // Any way that reaches an end counts as longer than one that only loops back.
    steps[node] = exits[node].length > 0 ? -graph.nodeCount - 1 : 0;
    for (const edge of choices[node]) {
      steps[node] = Math.max(steps[node], steps[target[edge]] + 1);
      wanted[node] = Math.max(wanted[node], wantedBy(edge));
    }
  }
  rankChoices(part, lines, choices, steps, wantedBy);

  const take = (edge: number): void => {
    wayOn[source[edge]] = edge;
    if (laneOf[source[edge]] === laneOf[target[edge]]) wayIn[target[edge]] = edge;
  };
  const starts = [...indices(graph.nodeCount)].filter((node) =>
    entries[node].every((edge) => layerOf[source[edge]] >= layerOf[node]),
  );
  const keyOfStart = (node: number): number[] => {
    const [edge] = choices[node];
    return [wanted[node], +!!settings.mainPath?.[edge], +wasStraight(part, edge), steps[node]];
  };
  for (let [node] = ranked(starts, keyOfStart); node !== undefined; node = target[wayOn[node]]) {
    isMain[node] = 1;
    if (choices[node].length > 0) take(choices[node][0]);
  }
  // Of several lines that lead to one node, the nearest goes on, unless it is a step aside.
  const spanOf = (edge: number): number => layerOf[target[edge]] - layerOf[source[edge]];
  const isSideStep = (node: number): boolean =>
    entries[node].length === 1 && rejoinsAtOnce(part, lines, entries[node][0]);
  const offers = choices
    .flatMap((own) =>
      own.map((edge, rank) => ({ edge, rank: rank + +isSideStep(source[edge]) / 2 })),
    )
    .sort((a, b) => a.rank - b.rank || spanOf(a.edge) - spanOf(b.edge));
  for (const { edge } of offers)
    if (wayOn[source[edge]] === NONE && wayIn[target[edge]] === NONE) take(edge);
  choices.forEach((own, node) => wayOn[node] === NONE && (wayOn[node] = own[0] ?? NONE));
}

/** Sorts each node's ways on, with the one that should stay on its line first. */
function rankChoices(
  part: Part,
  lines: Lines,
  choices: number[][],
  steps: Int32Array,
  wantedBy: (edge: number) => number,
): void {
  const { graph, clusters, settings } = part;
  const { source, target } = graph;
  const keyOf = (edge: number): number[] => [
    wantedBy(edge),
    +!!settings.mainPath?.[edge],
    graph.weight?.[edge] ?? 1,
    -rejoinsAtOnce(part, lines, edge),
    +wasStraight(part, edge),
    steps[target[edge]],
  ];
  // Where the graph does not tell, the answer that goes on elsewhere does so here too.
  const habit = new Map<string | undefined, number>();
  for (const own of settings.answers ? choices : []) {
    const [first, ...others] = ranked(own, keyOf);
    if (others.length === 0 || compare(keyOf(first), keyOf(others[0])) === 0) continue;
    for (const edge of own) {
      const answer = settings.answers?.[edge];
      if (answer) habit.set(answer, (habit.get(answer) ?? 0) + (edge === first ? 1 : -1));
    }
  }
  choices.forEach((own, node) => {
    choices[node] = ranked(own, (edge) => [
      ...keyOf(edge),
      +(clusters.homeOf[source[edge]] === clusters.homeOf[target[edge]]),
      // What many branches lead to is the way out, and not the goal.
      -new Set(lines.entries[target[edge]].slice(0, 8).map((other) => source[other])).size,
      Math.sign(habit.get(settings.answers?.[edge]) ?? 0),
    ]);
  });
}

/** The greater first. */
const compare = (a: number[], b: number[]): number =>
  a.reduce((found, key, at) => found || b[at] - key, 0);

/** Sorts by keys. Of several that are best alike, the middle one comes first, which balances a fork. */
function ranked(items: number[], keyOf: (item: number) => number[]): number[] {
  if (items.length < 2) return items;
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  keyed.sort((a, b) => compare(a.key, b.key));
  const alike = keyed.filter(({ key }) => compare(key, keyed[0].key) === 0).length;
  keyed.unshift(...keyed.splice((alike - 1) >> 1, 1));
  return keyed.map(({ item }) => item);
}
