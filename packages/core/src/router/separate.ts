import type { Steps } from '../steps.js';
import { nudge } from './nudge.js';
import type { Obstacles } from './obstacles.js';
import type { Run } from './runs.js';
import type { Wire } from './wire.js';

/** Moves the runs of wires that lie on each other apart. Those that are kept stay where they are. */
export function* separate(wires: Wire[], obstacles: Obstacles, spacing: number): Steps<void> {
  wires.forEach(fork);
  // Moving the runs of one axis lengthens those of the other, which may then meet.
  for (let round = 0, last = 2; round <= Math.min(last, 9); round++) {
    const stuck = yield* nudge(wires, ~round & 1, obstacles, spacing);
    if (stuck.length > 0) last = round + 3;
    if (round < 7) [...new Set(stuck)].sort((a, b) => b.index - a.index).forEach(loosen);
  }
}

/** A straight wire out of a port gets a step, at which it can part from its twins. */
function fork({ at, made }: Wire): void {
  const ports = made?.gates.filter(({ low, high }) => low === high).length;
  if (at.length === 3 && ports === 1 && made?.request.twins)
    at.splice(2, 0, (at[0] + at[2]) / 2, at[1]);
}

/** Gives a run that a port holds a step just outside the port, so that the rest of it can move. */
function loosen({ wire: { at, made }, index }: Run): void {
  const [start, goal] = made?.gates ?? [];
  const last = at.length - 2;
  // A straight wire first gets one in its middle, which frees each end of the other's gate.
  if (last === 1 && (start.low < start.high || goal.low < goal.high))
    return void at.splice(2, 0, (at[0] + at[2]) / 2, at[1]);
  if (index === last && goal.low === goal.high && goal.sign * (at[last - 1] - goal.stub) > 1)
    at.splice(last + 1, 0, goal.stub, at[last]);
  if (index === 1 && start.low === start.high && start.sign * (at[2] - start.stub) > 1)
    at.splice(1, 0, at[1], start.stub);
}
