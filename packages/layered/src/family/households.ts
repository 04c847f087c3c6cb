// A *household* is a row of people whom their unions keep side by side. To the phases it is one node.
//
//          ╭───────────╮
//     Cy ─┬╯  Bea ─┬─ Al ─┬─ Di      Al has a line to Bea and to Di, and an arch to Cy.
import { disjointSets } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import type { Union } from './unions.js';

/** How the parents of a union are joined within their household. */
export type Bond =
  /** Partners who are neighbours. */
  | { kind: 'line' }
  /** Neighbours who are not partners: a line comes down from each, and the two meet. */
  | { kind: 'yoke' }
  /** Partners with others between them. It goes round those, into the free flank of `guest`. */
  | { kind: 'arch'; host: number; guest: number };

export interface Seating {
  /** Everyone is in one row, if only alone. */
  rows: number[][];
  /** A union of several that has none is joined by the phases' own edges. */
  bonds: Map<Union, Bond>;
}

/**
 * `couples` may all be neighbours, and come in the order of their claims. A guest who has a place in
 * `earlierX` stays on that side of the host.
 */
export function seatPeople(nodeCount: number, couples: Union[], earlierX?: Float64Array): Seating {
  const bonds = new Map<Union, Bond>();
  const sets = disjointSets(nodeCount);
  const linesOf: Union[][] = [];
  const further: Union[][] = [];
  for (const union of couples) {
    const [a, b] = union.parents;
    const arePartners = union.partnerEdges.length > 0;
    if (union.parents.every((one) => (linesOf[one]?.length ?? 0) < 2) && sets.join(a, b)) {
      bonds.set(union, { kind: arePartners ? 'line' : 'yoke' });
      for (const one of union.parents) (linesOf[one] ??= []).push(union);
    } else if (arePartners) for (const one of union.parents) (further[one] ??= []).push(union);
  }

  /** The neighbours from one who has a free flank, to the other end. */
  const walkFrom = (end: number): number[] => {
    const path = [end];
    for (let by: Union | undefined; (by = linesOf[end]?.find((union) => union !== by));)
      path.push((end = partnerIn(by, end)));
    return path;
  };
  const isEnd = (node: number): boolean => (linesOf[node]?.length ?? 0) < 2;
  const placeOf = new Float64Array(nodeCount).fill(NaN);
  const rows: number[][] = [];
  const seatFrom = (end: number): void => {
    const first = asGiven(walkFrom(end), linesOf);
    // The row grows both ways, so its left half is kept from the middle outwards.
    const [left, right]: number[][] = [[], first];
    first.forEach((node, at) => (placeOf[node] = at));
    const way = earlierX && (wayOf(first, earlierX) || 1);
    const queue = [...first];
    for (const host of queue) {
      for (const union of further[host] ?? []) {
        const guest = partnerIn(union, host);
        if (!isEnd(guest) || !Number.isNaN(placeOf[guest])) continue;
        const side = way && way * (earlierX[guest] - earlierX[host]);
        const isLeft = side
          ? side < 0
          : placeOf[host] + left.length < right.length - 1 - placeOf[host];
        for (const node of walkFrom(guest)) {
          placeOf[node] = isLeft ? -left.push(node) : right.push(node) - 1;
          queue.push(node);
        }
        bonds.set(union, { kind: 'arch', host, guest });
      }
    }
    rows.push(left.reverse().concat(right));
  };
  // Those who have an arch to offer start first, or their guests would be seated already.
  const hosts = new Uint8Array(nodeCount);
  further.forEach((_, node) => !isEnd(node) && (hosts[sets.find(node)] = 1));
  for (const mayBeGuest of [false, true]) {
    for (let node = 0; node < nodeCount; node++)
      if (isEnd(node) && Number.isNaN(placeOf[node]) && (mayBeGuest || hosts[sets.find(node)]))
        seatFrom(node);
  }
  return { rows, bonds };
}

/** 1 if most of a row's people who have an `x` stand in its order, −1 if against it, and else 0. */
export function wayOf(row: number[], x: Float64Array): number {
  const xs = row.map((person) => x[person]).filter((at) => !Number.isNaN(at));
  const steps = xs.slice(1).reduce((sum, at, before) => sum + Math.sign(at - xs[before]), 0);
  return Math.sign(steps || xs[xs.length - 1] - xs[0] || 0);
}

export const partnerIn = ({ parents: [a, b] }: Union, one: number): number => (one === a ? b : a);

/** A couple has its edge's source on the left, and a longer row its earliest couple. */
function asGiven(path: number[], linesOf: Union[][]): number[] {
  const [first, last] = [path[0], path[path.length - 1]].map((end) => linesOf[end]?.[0]);
  if (!first) return path;
  const edgeOf = ({ partnerEdges, children }: Union): number =>
    partnerEdges[0] ?? children[0]?.edges[0] ?? NONE;
  const isKept = first === last ? first.parents[0] === path[0] : edgeOf(first) < edgeOf(last);
  return isKept ? path : path.reverse();
}
