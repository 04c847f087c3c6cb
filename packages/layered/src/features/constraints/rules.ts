// Turns the options that constrain a drawing into one rule for each node.
import { LayoutError } from '@espalier/core';
import { disjointSets, nesting, refuseOption, show } from '@espalier/core/internal';
import { mustFind, type Model } from '@espalier/core/internal/input';
import { indices, nodesOption, NONE, type Option } from '@espalier/core/toolkit';
import { findContradiction } from './contradictions.js';
import type { Rule } from './types.js';

type AnyModel = Model<unknown, unknown>;
type Given = Readonly<Record<string, unknown>>;

const CONSTRAINTS = ['sameLayer', 'leftToRight', 'firstLayer', 'lastLayer', 'lane', 'phase'];

export function contradict(...claims: string[]): never {
  throw new LayoutError(
    'conflicting-constraints',
    `These constraints cannot all hold: ${claims.join('; ')}. Drop or change one.`,
  );
}

/** The names of the lanes or phases in their order, and by node the index of its own, or its group's. */
function readBands(kind: 'lane' | 'phase', model: AnyModel, given: Given): [string[], Int32Array] {
  const { [kind]: nameOf, [`${kind}s`]: listed = [] } = given;
  const { nodeCount, parent } = model.graph;
  if (nameOf !== undefined && typeof nameOf !== 'function')
    refuseOption(kind, nameOf, 'a function');
  if (!Array.isArray(listed)) return refuseOption(`${kind}s`, listed, 'an array of names');
  if (listed.length > 0 && !nameOf)
    refuseOption(kind, nameOf, `a function, since ${kind}s is given`);
  const places = new Map([...new Set(listed.map(String))].map((name, place) => [name, place]));
  const bandOf = new Int32Array(nodeCount).fill(NONE);
  model.nodes.forEach((item, node) => {
    const name: unknown = nameOf?.(item);
    if (name == null) return;
    const isKnown =
      listed.length === 0
        ? typeof name === 'string' || typeof name === 'number'
        : places.has(`${name}`);
    if (!isKnown)
      refuseOption(
        `${kind} for node ${show(model.ids()[node])}`,
        name,
        listed.length > 0 ? `one of ${kind}s` : 'a name',
      );
    bandOf[node] = places.get(`${name}`) ?? places.set(`${name}`, places.size).size - 1;
  });
  const names = [...places.keys()];
  // With no list, numbers are in the order of their values.
  if (listed.length === 0 && names.every((name) => name !== '' && Number.isFinite(+name))) {
    const sorted = names.toSorted((a, b) => +a - +b);
    return [sorted, inherit(bandOf.map((band) => sorted.indexOf(names[band])))];
  }
  return [names, inherit(bandOf)];

  function inherit(bands: Int32Array): Int32Array {
    for (const node of parent ? nesting(parent).order : [])
      if (bands[node] === NONE) bands[node] = bands[parent?.[node] ?? NONE] ?? NONE;
    return bands;
  }
}

/** By node: the outermost and the innermost closed group around it, or `NONE`. Then all closed groups. */
function findScopes(
  { graph: { nodeCount, parent, group }, nodes }: AnyModel,
  given: Given,
): Int32Array[] {
  const [outer, inner] = [0, 0].map(() => new Int32Array(nodeCount).fill(NONE));
  const directions = new Map<number, unknown>([[NONE, given.direction ?? 'down']]);
  const closed = new Set<number>();
  for (const node of parent ? nesting(parent).order : []) {
    const above = parent?.[node] ?? NONE;
    inner[node] = closed.has(above) ? above : (inner[above] ?? NONE);
    outer[node] = (outer[above] ?? NONE) === NONE ? inner[node] : outer[above];
    if (!group?.[node]) continue;
    directions.set(node, group[node].direction ?? directions.get(above));
    const own = typeof given.groupLayout === 'function' && given.groupLayout(nodes[node]);
    if (own || directions.get(node) !== directions.get(above)) closed.add(node);
  }
  return [outer, inner, Int32Array.from(closed)];
}

function readLists(name: string, model: AnyModel, lists: unknown = []): number[][] {
  if (!Array.isArray(lists) || !lists.every(Array.isArray))
    return refuseOption(name, lists, 'an array of arrays of nodes or ids');
  return lists.map((list) => list.map((key) => mustFind(model, key, `An entry of ${name}`)));
}

export const rulesOption: Option<never, Rule[] | undefined> = {
  isDerived: true,
  column: 'node',
  resolve(_given, _name, model, given) {
    const [[lanes, laneOf], [phases, phaseOf]] = [...CONSTRAINTS, 'lanes', 'phases'].some(
      (name) => given[name] !== undefined,
    )
      ? [readBands('lane', model, given), readBands('phase', model, given)]
      : [[], []];
    if (!lanes || !phases || !laneOf || !phaseOf) return undefined;
    const { nodeCount, parent } = model.graph;
    const nameOf = (node: number): string => show(model.ids()[node]);
    const [outer, inner, closed] = findScopes(model, given);
    const opened = new Set(parent);
    for (const group of closed) opened.delete(group);
    const check = (name: string, list: number[]): number[] => {
      const [first] = list;
      for (const node of list) {
        if (opened.has(node))
          refuseOption(name, model.ids()[node], "the group's members in its place");
        const scope = inner[node] === NONE ? inner[first] : inner[node];
        const isForeign =
          scope !== NONE &&
          typeof given.groupLayout === 'function' &&
          given.groupLayout(model.nodes[scope]);
        if (inner[node] !== inner[first] || isForeign)
          contradict(
            `${name} names ${nameOf(first)} and ${nameOf(node)}`,
            `group ${nameOf(scope)} has a direction or layout of its own`,
          );
      }
      return list;
    };
    const [same, rows] = ['sameLayer', 'leftToRight'].map((name) =>
      readLists(name, model, given[name]).map((list) => check(name, list)),
    );
    const [first, last] = ['firstLayer', 'lastLayer'].map((name) => {
      const placeOf = nodesOption.resolve(given[name], name, model, given);
      const isPicked = (node: number): unknown =>
        (placeOf?.[node] ?? NONE) !== NONE &&
        !(typeof given[name] === 'function' && opened.has(node));
      return new Set(
        [...indices(nodeCount)].filter(isPicked).flatMap((node) => check(name, [node])),
      );
    });

    const sets = disjointSets(nodeCount);
    for (const list of [...same, ...rows]) for (const node of list) sets.join(list[0], node);
    const rules = model.nodes.map((_, node): Rule => ({
      layerOf: sets.find(node),
      isFirst: first.has(node),
      isLast: last.has(node),
      leftOf: [],
      lane: NONE,
      phase: NONE,
    }));
    for (const row of rows) row.slice(1).forEach((node, at) => rules[row[at]].leftOf.push(node));

    // A lane passes up to the outermost group, and a phase to the outermost that is laid out apart.
    const topOf = indices(nodeCount);
    for (const node of parent ? nesting(parent).order : [])
      topOf[node] = topOf[parent?.[node] ?? NONE] ?? node;
    for (const [kind, names, bandOf, holderOf] of [
      ['lane', lanes, laneOf, topOf],
      ['phase', phases, phaseOf, outer],
    ] as const) {
      const witnesses = new Map<number, number>();
      bandOf.forEach((band, node) => {
        const holder = holderOf[node] === NONE ? node : holderOf[node];
        if (band === NONE || (kind === 'phase' && opened.has(holder))) return;
        const other = witnesses.get(holder) ?? node;
        witnesses.set(holder, other);
        rules[holder][kind] = band;
        if (bandOf[other] !== band)
          contradict(
            ...[other, node].map(
              (one) => `${nameOf(one)} is in ${kind} ${show(names[bandOf[one]])}`,
            ),
            `group ${nameOf(holder)} must be in one ${kind}`,
          );
      });
    }
    // Nodes without a lane share a last one with no name.
    if (lanes.length > 0)
      rules.forEach(
        (rule, node) => topOf[node] === node && rule.lane === NONE && (rule.lane = lanes.length),
      );
    const claims = findContradiction(model, rules, inner, { lanes, phases }, given);
    return claims ? contradict(...claims) : rules;
  },
};

export const bandNamesOption: Option<never, Record<'lanes' | 'phases', string[]>> = {
  isDerived: true,
  resolve: (_given, _name, model, given) => ({
    lanes: given.lane ? readBands('lane', model, given)[0] : [],
    phases: given.phase ? readBands('phase', model, given)[0] : [],
  }),
};
