// One end's half of the quick search.
import { distance, type Point } from '@espalier/core';
import { createHeap } from '@espalier/core/internal';
import { advance, EPSILON, heading } from '@espalier/core/internal/geometry';
import type { Obstacles, Request } from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';

/** A place at which a line may start or end. */
export interface Tip {
  point: Point;
  node: number;
  /** The way out of its node. Without one, it lies inside the node. */
  way?: Point;
}

export interface Quest {
  obstacles: Obstacles;
  request: Request;
  margin: number;
  bendCost: number;
  /** Whether the line has only right angles. */
  isSquare: boolean;
  /** The group that the line must stay in, or `NONE`. */
  enclosure: number;
  /** Where earlier searches found a way round something large, the latest last. */
  passes: Point[];
}

/** A way to a point: straight from the step before, or with right angles by an `elbow`. */
interface Step {
  point: Point;
  elbow: Point | undefined;
  /** 4i + c for corner c of obstacle i, and `NONE` for any other point. */
  corner: number;
  tip: Tip | undefined;
  /** With right angles: the axis along which it arrives. */
  axis: number;
  cost: number;
  before: Step | undefined;
  /** The obstacles whose corners have been offered from here. */
  offered: Set<number> | undefined;
}

/** What the way behind counts, beside the way ahead. It counts ever less after the `FIRST_STEPS`. */
const CARE = 0.6;
const FIRST_STEPS = 60;
/** The cosine of the widest angle at which the goal lies straight ahead. */
const AHEAD = 0.999;

function isEnclosed(
  { obstacles: { low, high }, enclosure, margin }: Quest,
  { x, y }: Point,
): boolean {
  return (
    enclosure === NONE ||
    Math.min(
      x - low[0][enclosure],
      y - low[1][enclosure],
      high[0][enclosure] - x,
      high[1][enclosure] - y,
    ) >
      margin / 2 - EPSILON
  );
}

/** Whether a line can start or end at a tip. */
export function isOpen(quest: Quest, { point, way }: Tip): boolean {
  const { obstacles, margin, request } = quest;
  return (
    !way || (isEnclosed(quest, point) && obstacles.blocker(point, point, margin, request) === NONE)
  );
}

const turnsBack = ({ point, way }: Tip, to: Point): boolean =>
  !!way && (to.x - point.x) * way.x + (to.y - point.y) * way.y < -EPSILON;

const isSame = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** The search from one end. A step is checked only when it comes to the front of the queue. */
export class Front {
  /** How near to a goal it has come. */
  nearest = Infinity;
  private taken = 0;
  private readonly quest: Quest;
  private readonly goals: Tip[];
  private readonly heap = createHeap();
  private readonly steps: Step[] = [];
  private readonly reached = new Set<number>();

  constructor(quest: Quest, starts: Tip[], goals: Tip[]) {
    this.quest = quest;
    this.goals = goals;
    for (const tip of starts) {
      const { point, way } = tip;
      const axis = way?.x ? 0 : 1;
      this.aim({
        point,
        elbow: undefined,
        corner: NONE,
        tip,
        axis,
        cost: 0,
        before: undefined,
        offered: undefined,
      });
    }
  }

  get isOver(): boolean {
    return this.heap.leastKey() === Infinity;
  }

  /** Takes some steps. If they reach a goal, gives the line from there back to the start. */
  advance(count: number): Point[] | undefined {
    for (let left = count; left > 0 && !this.isOver;) {
      const step = this.steps[this.heap.pop()];
      if (this.reached.has(step.corner)) continue;
      left--;
      this.taken++;
      const before = step.before as Step;
      const blocker = this.blocker(before, step);
      if (blocker !== NONE) {
        this.offerCorners(before, blocker);
        if (step.tip && !this.quest.isSquare) this.goOn(before, step.point);
      } else if (step.tip) return retrace(step);
      else {
        if (step.corner !== NONE) this.reached.add(step.corner);
        this.aim(step);
      }
    }
    return undefined;
  }

  private blocker(from: Step, to: Step): number {
    const { obstacles, margin, request, isSquare } = this.quest;
    const { elbow } = to;
    if (isSquare && from.tip && turnsBack(from.tip, elbow ?? to.point)) return from.tip.node;
    if (isSquare && to.tip && turnsBack(to.tip, elbow ?? from.point)) return to.tip.node;
    const first = obstacles.blocker(
      from.point,
      elbow ?? to.point,
      margin,
      request,
      from.tip && !from.tip.way ? from.tip.node : NONE,
      to.tip && !to.tip.way ? to.tip.node : NONE,
    );
    return first === NONE && elbow ? obstacles.blocker(elbow, to.point, margin, request) : first;
  }

  /** Offers the goals, but for one whose opposite is nearer. */
  private aim(from: Step): void {
    const { goals } = this;
    for (const tip of goals) {
      this.nearest = Math.min(this.nearest, this.length(from.point, tip.point));
      const isBeaten = ({ way, point }: Tip): boolean =>
        way?.x === -(tip.way?.x ?? NaN) &&
        way.y === -(tip.way?.y ?? NaN) &&
        this.length(from.point, point) < this.length(from.point, tip.point);
      if (!goals.some(isBeaten)) this.offer(from, tip.point, NONE, tip);
    }
  }

  /** Beside a row of obstacles, offers to go straight on as far as the goal, and not from each to the next. */
  private goOn(from: Step, goal: Point): void {
    const { before, point } = from;
    if (!before || before.corner === NONE || from.corner === NONE) return;
    const way = heading(before.point, point);
    const ahead = (goal.x - point.x) * way.x + (goal.y - point.y) * way.y;
    if (ahead > AHEAD * distance(point, goal))
      this.offer(from, advance(point, way, ahead), NONE, undefined);
  }

  private offerCorners(from: Step, item: number): void {
    if (from.offered?.has(item)) return;
    (from.offered ??= new Set()).add(item);
    const { obstacles, margin, isSquare } = this.quest;
    const { low, high } = obstacles;
    for (let corner = 0; corner < 4; corner++) {
      const point = {
        x: corner & 1 ? high[0][item] + margin : low[0][item] - margin,
        y: corner & 2 ? high[1][item] + margin : low[1][item] - margin,
      };
      // A slanting line gains nothing by a corner that it does not touch in passing.
      const lean = (point.x - from.point.x) * (point.y - from.point.y);
      if (!isSquare && (corner % 3 ? -lean : lean) > 1e-3) continue;
      if (!this.reached.has(4 * item + corner) && isEnclosed(this.quest, point))
        this.offer(from, point, 4 * item + corner, undefined);
    }
  }

  private offer(before: Step, point: Point, corner: number, tip: Tip | undefined): void {
    const { isSquare, bendCost, obstacles } = this.quest;
    const from = before.point;
    let ahead = tip ? 0 : Infinity;
    for (const goal of this.goals) ahead = Math.min(ahead, this.length(point, goal.point));
    const care = CARE * Math.min(1, FIRST_STEPS / this.taken);
    const isBent = isSquare && from.x !== point.x && from.y !== point.y;
    for (let first = 0; first < (isBent ? 2 : 1); first++) {
      const elbow = isBent
        ? { x: first ? from.x : point.x, y: first ? point.y : from.y }
        : undefined;
      const leave = isBent ? first : +(from.x === point.x);
      const axis = isSame(from, point) ? before.axis : isBent ? 1 - first : leave;
      const bends = isSquare
        ? +(leave !== before.axis) + +isBent + +(!!tip && axis !== (tip.way?.x ? 0 : 1))
        : +!tip;
      const cost = before.cost + this.length(from, point) + bends * bendCost;
      const step = { point, elbow, corner, tip, axis, cost, before, offered: undefined };
      this.heap.push(this.steps.push(step) - 1, ahead + care * cost);
      obstacles.work += 15;
    }
  }

  private length(a: Point, b: Point): number {
    return this.quest.isSquare ? Math.abs(a.x - b.x) + Math.abs(a.y - b.y) : distance(a, b);
  }
}

function retrace(last: Step): Point[] {
  const line: Point[] = [];
  for (let step: Step | undefined = last; step; step = step.before) {
    line.push(step.point);
    if (step.elbow) line.push(step.elbow);
  }
  return line;
}
