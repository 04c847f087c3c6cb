// The search for edges that the budget leaves out. It knows nothing of other edges and builds no
// graph: it heads greedily for the goal, and whatever is in the way offers its corners to go round.
// Its cost so depends on the obstacles that the edge meets, and hardly on the others.
import { distance, type Point } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { NONE, type Steps } from '@espalier/core/toolkit';
import { Front, isOpen, type Quest, type Tip } from './front.js';

/** How many steps each end takes in its turn. */
const TURN = 100;
/** A search is stuck after so many turns in which neither end gets nearer to the other. */
const STUCK = 2;
const PASSES_KEPT = 32;
const PASSES_TRIED = 3;

/**
 * A line from the point of one of `starts` to that of one of `goals`; nothing if there is none.
 * Behind a long wall a search floods a wide area, so the way round is remembered for the next.
 */
export function* quickLine(quest: Quest, starts: Tip[], goals: Tip[]): Steps<Point[] | undefined> {
  [starts, goals] = [starts, goals].map((tips) => tips.filter((tip) => isOpen(quest, tip)));
  if (starts.length === 0 || goals.length === 0) return undefined;
  const search = new Search(quest, starts, goals);
  const soon = yield* search.run(STUCK);
  if (soon || search.isOver) return soon;

  const { passes } = quest;
  const lengthBy = (point: Point): number =>
    distance(starts[0].point, point) + distance(point, goals[0].point);
  for (const point of passes.toSorted((a, b) => lengthBy(a) - lengthBy(b)).slice(0, PASSES_TRIED)) {
    const pass = [{ point, node: NONE }];
    const there = yield* new Search(quest, starts, pass).run(STUCK);
    const onwards = there && (yield* new Search(quest, pass, goals).run(STUCK));
    if (there && onwards) return [...there, ...onwards.slice(1)];
  }
  const line = yield* search.run(Infinity);
  const pass = line?.reduce((a, b) => (lengthBy(b) > lengthBy(a) ? b : a));
  if (pass && passes.push({ ...pass }) > PASSES_KEPT) passes.shift();
  return line;
}

/** A long search is made from both ends, since the one that is walled in is the first to find that out. */
class Search {
  isOver = false;
  private readonly quest: Quest;
  private readonly forwards: Front;
  private readonly backwards: () => Front;

  constructor(quest: Quest, starts: Tip[], goals: Tip[]) {
    this.quest = quest;
    this.forwards = new Front(quest, starts, goals);
    this.backwards = once(() => new Front(quest, goals, starts));
  }

  /** Goes on until it finds a line, is over, or has got no nearer for `patience` turns. */
  *run(patience: number): Steps<Point[] | undefined> {
    const { forwards, backwards } = this;
    for (let idle = 0, gap = Infinity, isLast = false; idle < patience && !this.isOver;) {
      const line = forwards.advance(TURN)?.reverse() ?? backwards().advance(TURN);
      if (line) return line;
      // When one end has nowhere to go, the other still gets one more turn.
      this.isOver = isLast;
      isLast = forwards.isOver || backwards().isOver;
      const left = forwards.nearest + backwards().nearest;
      idle = left < gap || isLast ? 0 : idle + 1;
      gap = left;
      if (this.quest.obstacles.isDue()) yield;
    }
    return undefined;
  }
}
