// When the eldest of two families marry, their siblings' bars cross. If one family is only the
// in-laws, it can stand within the other's bar instead, and for that the other's founders go a row up:
//
//          Abe ─┬─ Gran
//      ╭────────┴─────────────╮
//      │     Kim ─┬─ Lars     │
//      │      ╭───┴──╮        │
//     Cora ─ Hugo   Mia      Dan
import type { Seating } from './households.js';
import type { Union } from './unions.js';

export interface Nest {
  /** The household that goes up, and one of the in-laws who then stand below it. */
  founders: number[];
  inLaw: number;
}

/** Both couples have no ancestors. The in-laws' other children lead nowhere, and some of the founders' do. */
export function findNests(nodeCount: number, unions: Union[], { rows }: Seating): Nest[] {
  const rowOf: number[][] = [];
  for (const row of rows) for (const person of row) rowOf[person] = row;
  const origins: Union[][] = [];
  const unionCount = new Int32Array(nodeCount);
  for (const union of unions) {
    for (const { node } of union.children) (origins[node] ??= []).push(union);
    for (const parent of union.parents) unionCount[parent]++;
  }
  /** By household of founders: how many of its children have unions. */
  const linesFrom = new Map(
    rows.filter((row) => row.every((person) => !origins[person])).map((row) => [row, 0]),
  );
  for (const { parents, children } of unions) {
    const lines = linesFrom.get(rowOf[parents[0]]);
    if (lines !== undefined)
      linesFrom.set(
        rowOf[parents[0]],
        lines + children.filter(({ node }) => unionCount[node]).length,
      );
  }
  /** For the parents of someone with siblings, if they are founders. */
  const linesAbove = (person: number): number => {
    const [union, other] = origins[person] ?? [];
    const row = rowOf[union?.parents[0]];
    const isPlain =
      union &&
      !other &&
      union.children.length > 1 &&
      union.parents.every((parent) => rowOf[parent] === row);
    return isPlain ? (linesFrom.get(row) ?? 0) : 0;
  };
  return unions.flatMap(({ parents, partnerEdges }) => {
    if (partnerEdges.length === 0) return [];
    const [inLaw, heir] = parents.toSorted((a, b) => linesAbove(a) - linesAbove(b));
    if (linesAbove(inLaw) !== 1 || linesAbove(heir) < 2) return [];
    const isAt = (person: number, place: number): boolean =>
      origins[person][0].children.at(place)?.node === person;
    // The bars of an eldest and a youngest lie side by side as they are.
    if ((isAt(heir, 0) && isAt(inLaw, -1)) || (isAt(heir, -1) && isAt(inLaw, 0))) return [];
    return { founders: rowOf[origins[heir][0].parents[0]], inLaw: origins[inLaw][0].parents[0] };
  });
}
