// Which couples can share a generation. All can, unless that would make someone their own ancestor:
// as when a man marries his son's daughter, or two men each marry the other's daughter.
import { disjointSets } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { strongComponents } from '../cycles/strong-components.js';
import type { Union } from './unions.js';

/** How many edges the searches for a line of descent may follow in all. */
const MOST_WORK = 2e7;

export interface Peers {
  /** The unions of two who share a generation, those first that most deserve to be neighbours. */
  couples: Union[];
  /** By node: the first of those that it shares its generation with. */
  leaderOf: Int32Array;
}

export function findPeers(nodeCount: number, unions: Union[]): Peers {
  const candidates = byClaim(nodeCount, unions);
  const [parents, children]: number[][] = [[], []];
  for (const union of unions) {
    for (const { node } of union.children) {
      for (const parent of union.parents) {
        parents.push(parent);
        children.push(node);
      }
    }
  }
  // Only where joining them all makes a cycle does a couple need a search.
  const all = disjointSets(nodeCount);
  for (const {
    parents: [a, b],
  } of candidates)
    all.join(a, b);
  const [source, target] = [parents, children].map((ends) => Int32Array.from(ends, all.find));
  const { componentOf } = strongComponents({ nodeCount, source, target });
  const below: number[][] = [];
  source.forEach((from, at) => {
    if (componentOf[from] === componentOf[target[at]])
      (below[parents[at]] ??= []).push(children[at]);
  });

  const sets = disjointSets(nodeCount);
  const seenIn = new Int32Array(nodeCount).fill(NONE);
  let [search, work] = [0, 0];
  const leadsTo = (from: number, to: number): boolean => {
    const stack = [from];
    for (search++; stack.length > 0;) {
      for (const child of below[stack.pop() as number] ?? []) {
        const set = sets.find(child);
        if (set === to || ++work > MOST_WORK) return true;
        if (seenIn[set] !== search) stack.push(set);
        seenIn[set] = search;
      }
    }
    return false;
  };
  const couples = candidates.filter((union) => {
    const [a, b] = union.parents.map(sets.find);
    if (a === b) return true;
    if (leadsTo(a, b) || leadsTo(b, a)) return false;
    const [fewer, more] = [below[a] ?? [], below[b] ?? []].sort((p, q) => p.length - q.length);
    for (const child of fewer) more.push(child);
    sets.join(a, b);
    below[sets.find(a)] = more;
    return true;
  });
  return { couples, leaderOf: indices(nodeCount).map(sets.find) };
}

/** Partners come before mere parents; then those with at most two partners; then those with children. */
function byClaim(nodeCount: number, unions: Union[]): Union[] {
  const pairs = unions.filter(({ parents }) => parents.length === 2);
  const partnerCount = new Int32Array(nodeCount);
  for (const { parents, partnerEdges } of pairs)
    for (const parent of parents) partnerCount[parent] += +(partnerEdges.length > 0);
  const claimOf = ({ parents, partnerEdges, children }: Union): number =>
    4 * +(partnerEdges.length > 0) +
    2 * +parents.every((parent) => partnerCount[parent] <= 2) +
    +(children.length > 0);
  return pairs.sort((a, b) => claimOf(b) - claimOf(a));
}
