// A stub may grow longer, to bring its seat in line with its links. For the simplex each such seat is
// then a variable of its own, between the node and its neighbours.
import { Kind } from '../../model/skeleton.js';
import { addVariables, type Problem } from '../../place/network-simplex.js';
import { widen } from '../../place/spacing.js';
import type { Seat, Seated, Spaced } from '../../place/types.js';
import { addArc } from '../../simplex/simplex.js';
import { faceOf } from './stubs.js';

/** What a unit of a stub's length costs: less than one of a link's run. */
const STUB_WEIGHT = 0.2;

/** By flank: the seats beside it that may move, from the node outwards. */
export type Loose = Map<number, Seat[]>;

/** Those stay that are on a flank with links both ways, or with a step beyond them. */
export function findLoose({ skeleton, pins }: Seated): Loose {
  const loose: Loose = new Map();
  pins.stubs.reach.forEach((reach, flank) => {
    const sign = flank & 1 ? 1 : -1;
    const seats = [...(pins.faces[flank & ~1] ?? []), ...(pins.faces[flank | 1] ?? [])]
      .filter(({ stub }) => stub?.sign === sign)
      .sort((a, b) => sign * (a.offset - b.offset));
    if (
      skeleton.kind[flank >> 1] === Kind.node &&
      seats.at(-1)?.offset === sign * reach &&
      seats.every((seat) => faceOf(seat) === faceOf(seats[0]))
    )
      loose.set(flank, seats);
  });
  return loose;
}

/** Moves the arcs from the nodes to the loose seats. Returns what writes their places back, once it is solved. */
export function loosen(spaced: Spaced, problem: Problem, loose: Loose): (x: Float64Array) => void {
  const { arcs, links, widthArc } = problem;
  const variableOf = new Map<Seat | undefined, number>();
  const first = addVariables(problem, [...loose.values()].flat().length);
  for (const [flank, seats] of loose) {
    let [inner, at] = [flank >> 1, 0];
    for (const seat of seats) {
      const own = first + variableOf.size;
      variableOf.set(seat, own);
      problem.x[own] = problem.x[flank >> 1] + seat.offset;
      addArc(
        arcs,
        flank & 1 ? inner : own,
        flank & 1 ? own : inner,
        Math.abs(seat.offset - at),
        STUB_WEIGHT,
      );
      [inner, at] = [own, seat.offset];
    }
  }
  for (let arc = 0; arc < widthArc; arc++) {
    for (let end = 0; end < 2; end++) {
      const pieces = end ? arcs.head : arcs.tail;
      const seat =
        arc < links.length
          ? spaced.pins.seatAt[2 * links[arc] + end]
          : loose.get(2 * pieces[arc] + 1 - end)?.at(-1);
      const variable = variableOf.get(seat);
      if (!seat || variable === undefined) continue;
      pieces[arc] = variable;
      arcs.length[arc] += end ? seat.offset : -seat.offset;
    }
  }
  return (x) =>
    loose.forEach((seats, flank) => {
      const before = seats[seats.length - 1].offset;
      for (const seat of seats) seat.offset = x[variableOf.get(seat) as number] - x[flank >> 1];
      widen(spaced.spacing, flank, Math.abs(seats[seats.length - 1].offset - before));
    });
}
