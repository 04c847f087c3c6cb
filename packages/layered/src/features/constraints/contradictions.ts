import { nesting, show } from '@espalier/core/internal';
import type { Model } from '@espalier/core/internal/input';
import { NONE } from '@espalier/core/toolkit';
import { topological } from '../../model/topological.js';
import type { Rule } from './types.js';

/** Says, in words, some constraints that cannot hold together; nothing if all can. */
export function findContradiction(
  model: Model<unknown, unknown>,
  rules: Rule[],
  scopeOf: Int32Array,
  { lanes, phases }: Record<'lanes' | 'phases', string[]>,
  { layering, maxLayerWidth }: Readonly<Record<string, unknown>>,
): string[] | undefined {
  const nameOf = (node: number): string => show(model.ids()[node]);
  const inPhase = (node: number): string =>
    `${nameOf(node)} is in phase ${show(phases[rules[node].phase])}`;
  const together = (a: number, b: number): string[] =>
    a === b ? [] : [`sameLayer or leftToRight puts ${nameOf(a)} and ${nameOf(b)} in one layer`];

  if (typeof layering === 'function') {
    const node = rules.findIndex(
      ({ layerOf, isFirst, isLast, phase }, node) =>
        isFirst ||
        isLast ||
        phase !== NONE ||
        (layerOf !== node &&
          (maxLayerWidth !== undefined ||
            layering(model.nodes[node]) !== layering(model.nodes[layerOf]))),
    );
    if (node !== NONE)
      return [
        `layering gives ${nameOf(node)} its layer`,
        'so does sameLayer, leftToRight, firstLayer, lastLayer or phase',
      ];
  }

  // All that must be first are in one layer, and so are all that must be last.
  const [firstIn, lastIn, phased] = [0, 0, 0].map(() => new Map<number, number>());
  let [earliest, latest] = [NONE, NONE];
  for (const [node, { layerOf, isFirst, isLast, phase }] of rules.entries()) {
    if (isFirst) firstIn.set(layerOf, node);
    if (isLast) lastIn.set(layerOf, node);
    if (phase === NONE) continue;
    const other = phased.get(layerOf) ?? node;
    if (rules[other].phase !== phase)
      return [inPhase(other), inPhase(node), ...together(other, node)];
    phased.set(layerOf, node);
    if (earliest === NONE || phase < rules[earliest].phase) earliest = node;
    if (latest === NONE || phase > rules[latest].phase) latest = node;
  }
  for (const [name, ends, extreme] of [
    ['firstLayer', firstIn, earliest],
    ['lastLayer', lastIn, latest],
  ] as const) {
    for (const [layer, node] of ends) {
      const [last, mate] = [lastIn.get(layer), phased.get(layer)];
      if (ends === firstIn && last !== undefined)
        return [
          `firstLayer has ${nameOf(node)}`,
          `lastLayer has ${nameOf(last)}`,
          ...together(node, last),
        ];
      if (
        mate !== undefined &&
        scopeOf[node] === NONE &&
        rules[mate].phase !== rules[extreme].phase
      )
        return [
          `${name} has ${nameOf(node)}`,
          ...together(node, mate),
          inPhase(mate),
          inPhase(extreme),
        ];
    }
  }

  // Two nodes are in the order of the outermost groups that tell them apart.
  const { parent = new Int32Array(rules.length).fill(NONE) } = model.graph;
  const { outermostApart } = nesting(parent);
  const pairs = rules.flatMap(({ leftOf }, a) =>
    leftOf.map((b) => [a, b, outermostApart(a, b), outermostApart(b, a)]),
  );
  const leftOf = ([a, b]: number[]): string => `leftToRight puts ${nameOf(a)} left of ${nameOf(b)}`;
  for (const pair of pairs) {
    const [p, q] = [rules[pair[2]].lane, rules[pair[3]].lane];
    if (p > q)
      return [leftOf(pair), `lane ${show(lanes[q])} comes before lane ${show(lanes[p] ?? '')}`];
  }
  const [from, to] = [2, 3].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const sorted = new Set(topological(from, to, rules.length));
  // Whatever is not sorted has a pair from another such, so going back along those ends in a cycle.
  const into = new Map(pairs.filter((pair) => !sorted.has(pair[2])).map((pair) => [pair[3], pair]));
  const seen = new Set<number[]>();
  let pair = [...into.values()][0];
  for (; pair && !seen.has(pair); pair = into.get(pair[2]) as number[]) seen.add(pair);
  if (!pair) return undefined;
  const cycle = [...seen].slice([...seen].indexOf(pair)).reverse();
  const groups = new Set(
    cycle.flatMap(([a, b, p, q]) => [...(a === p ? [] : [p]), ...(b === q ? [] : [q])]),
  );
  return [
    ...cycle.slice(0, 8).map(leftOf),
    ...[...groups].slice(0, 4).map((group) => `group ${nameOf(group)} keeps its members together`),
  ];
}
