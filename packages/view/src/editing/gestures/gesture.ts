import type { Point } from '@espalier/core';
import { ahead, distance } from '@espalier/core/internal/view';
import { cheapest } from '../../picture/neighbours.js';
import type { Sketch } from '../sketch.js';

/** Where a key leads among a gesture's choices: a way on the screen, or to the next or the last one. */
export type Step = Point | 1 | -1;

/**
 * An edit in the making, which a pointer or the keys steer. It holds nodes by their keys, as the
 * graph may change under it.
 */
export interface Gesture {
  /** The pointer is at this point of the drawing. */
  moveTo(point: Point, event: Event): void;
  step?(step: Step, event: Event): void;
  /** Reports the edit, if there is one. */
  finish(event: Event): void;
  cancel(event: Event): void;
  draw(sketch: Sketch): void;
}

/** The choice that a step leads to from the one at index `now`; from `start` if there is none yet. */
export function choiceAfter(
  choices: readonly Point[],
  now: number,
  start: Point,
  step: Step,
): number {
  const { length } = choices;
  if (typeof step === 'number')
    return length ? (Math.max(now, step < 0 ? 0 : -1) + step + length) % length : -1;
  const from = choices[now] ?? start;
  const next = cheapest(choices.keys(), (at) => {
    const [along, gap] = [ahead(from, choices[at], step), distance(from, choices[at])];
    return along > 0.5 ? gap + 2 * Math.sqrt(Math.max(0, gap ** 2 - along ** 2)) : Infinity;
  });
  return next ?? now;
}
