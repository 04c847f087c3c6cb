// A stub may grow longer, to bring its pin in line with its links. For the simplex each such pin is
// then a variable of its own, between the node and its neighbours.
import { Kind } from '../../model/hierarchy.js';
import { addVariables, type Problem } from '../../place/network-simplex.js';
import { widen } from '../../place/spacing.js';
import type { Pin, Pinned, Spaced } from '../../place/types.js';
import { addArc } from '../../simplex/simplex.js';
import { faceOf } from './stubs.js';

/** What a unit of a stub's length costs: less than one of a link's run. */
const STUB_WEIGHT = 0.2;

/** By flank: the pins beside it that may move, from the node outwards. */
export type Loose = Map<number, Pin[]>;

/** Those stay that are on a flank with links both ways, or with a dogleg beyond them. */
export function findLoose({ hierarchy, pins }: Pinned): Loose {
  const loose: Loose = new Map();
  pins.stubs.reach.forEach((reach, flank) => {
    const sign = flank & 1 ? 1 : -1;
    const flankPins = [...(pins.faces[flank & ~1] ?? []), ...(pins.faces[flank | 1] ?? [])]
      .filter(({ stub }) => stub?.sign === sign)
      .sort((a, b) => sign * (a.offset - b.offset));
    if (
      hierarchy.kind[flank >> 1] === Kind.node &&
      flankPins.at(-1)?.offset === sign * reach &&
      flankPins.every((pin) => faceOf(pin) === faceOf(flankPins[0]))
    )
      loose.set(flank, flankPins);
  });
  return loose;
}

/**
 * Moves the arcs from the nodes to the loose pins. Returns what writes their places back, once it
 * is solved.
 */
export function loosen(spaced: Spaced, problem: Problem, loose: Loose): (x: Float64Array) => void {
  const { arcs, links, widthArc } = problem;
  const variableOf = new Map<Pin | undefined, number>();
  const first = addVariables(problem, [...loose.values()].flat().length);
  for (const [flank, flankPins] of loose) {
    let [inner, at] = [flank >> 1, 0];
    for (const pin of flankPins) {
      const own = first + variableOf.size;
      variableOf.set(pin, own);
      problem.x[own] = problem.x[flank >> 1] + pin.offset;
      addArc(
        arcs,
        flank & 1 ? inner : own,
        flank & 1 ? own : inner,
        Math.abs(pin.offset - at),
        STUB_WEIGHT,
      );
      [inner, at] = [own, pin.offset];
    }
  }
  for (let arc = 0; arc < widthArc; arc++) {
    for (let end = 0; end < 2; end++) {
      const pieces = end ? arcs.head : arcs.tail;
      const pin =
        arc < links.length
          ? spaced.pins.pinAt[2 * links[arc] + end]
          : loose.get(2 * pieces[arc] + 1 - end)?.at(-1);
      const variable = variableOf.get(pin);
      if (!pin || variable === undefined) continue;
      pieces[arc] = variable;
      arcs.length[arc] += end ? pin.offset : -pin.offset;
    }
  }
  return (x) =>
    loose.forEach((flankPins, flank) => {
      const before = flankPins[flankPins.length - 1].offset;
      for (const pin of flankPins) pin.offset = x[variableOf.get(pin) as number] - x[flank >> 1];
      widen(spaced.spacing, flank, Math.abs(flankPins[flankPins.length - 1].offset - before));
    });
}
