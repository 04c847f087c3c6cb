// A* over the lines, from label to label.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
import { NONE } from '../graph/graph.js';
import { createHeap } from '../heap.js';
import { pointAt, type Gate } from './gates.js';
import { BEFORE, Labels, POTENTIAL, REACHED, START, UNTIL, WAY } from './labels.js';
import type { Line, Lines } from './lines.js';
import type { Request } from './obstacles.js';
import type { Wire } from './wire.js';

/** What a bend and a crossing cost, as lengths of line. */
export interface Costs {
  bendCost: number;
  crossingCost: number;
}

/** The work of a visit to a meeting point. A search that makes too many starts again, more greedily. */
const VISIT = 40;
const PATIENCE = 4000;
const GREEDS = [1.25, 2.2, 4, 8];
/** The cost of each unit by which an end lies off the middle of its side. */
const OFF_MIDDLE = 1.1;

export class Search {
  private readonly lines: Lines;
  private readonly costs: Costs;
  private readonly labels: Labels;
  private heap = createHeap();
  private goals: Gate[] = [];
  /** Around the goals: low x, low y, high x, high y. */
  private readonly aim = new Float64Array(4);
  private greed = 1;
  private limit = 0;
  private visits = 0;
  private least = Infinity;
  private best: [Wire, number] | undefined;
  private starts: Gate[] = [];
  private request!: Request;

  constructor(lines: Lines, costs: Costs) {
    this.lines = lines;
    this.costs = costs;
    this.labels = new Labels(lines.all.length);
  }

  /** A cheap wire from any of `starts` to any of `goals`, and its cost. It gives up when the obstacles' `work` reaches `limit`. */
  find(
    request: Request,
    starts: Gate[],
    goals: Gate[],
    limit = Infinity,
  ): [Wire, number] | undefined {
    const { aim } = this;
    this.request = request;
    aim.fill(Infinity, 0, 2).fill(-Infinity, 2);
    for (const { axis, stub, low, high } of goals) {
      aim[axis] = Math.min(aim[axis], stub);
      aim[axis + 2] = Math.max(aim[axis + 2], stub);
      aim[1 - axis] = Math.min(aim[1 - axis], low);
      aim[3 - axis] = Math.max(aim[3 - axis], high);
    }
    this.limit = limit;
    for (const greed of GREEDS) {
      this.greed = greed;
      if (this.run(starts, goals, greed < 8 ? PATIENCE : Infinity) || this.best) return this.best;
      // That the goal is walled in is soon seen from its own side.
      if (this.run(goals, starts, 100) && !this.best) return undefined;
    }
    return undefined;
  }

  /** Whether the search came to its end within so many visits. */
  private run(starts: Gate[], goals: Gate[], patience: number): boolean {
    this.starts = starts;
    this.goals = goals;
    this.best = undefined;
    this.least = Infinity;
    this.visits = 0;
    this.labels.clear();
    const heap = (this.heap = createHeap());
    starts.forEach(({ axis, sign, stub, high, middle, slack }, gate) => {
      const { at, items } = this.lines.stripAt(axis, stub);
      for (
        let next = countBelow(at, 2 * middle - high + slack - EPSILON);
        next < at.length && at[next] <= high - slack + EPSILON;
        next++
      ) {
        const line = items[next];
        if (line.from > stub || line.to < stub) continue;
        this.enter(
          line,
          sign,
          stub,
          OFF_MIDDLE * Math.abs(line.at - middle),
          this.lines.crossingsUpTo(line, stub),
          ~gate,
        );
      }
    });
    for (let key; (key = heap.leastKey()) < this.least;) {
      if (this.visits > patience || this.lines.obstacles.work > this.limit) return false;
      this.walk(heap.pop(), key + this.costs.bendCost + 20);
    }
    return true;
  }

  /** At least what it costs to get from a place on a line to a goal. */
  private estimate({ axis, at }: Line, sign: number, place: number): number {
    const { aim, goals } = this;
    const aside = Math.max(0, aim[1 - axis] - at, at - aim[3 - axis]);
    const along = Math.max(0, aim[axis] - place, place - aim[axis + 2]);
    const isPast = sign * (place - aim[sign > 0 ? axis + 2 : axis]) > EPSILON;
    let bends = isPast ? 2 : aside > EPSILON ? 1 : 0;
    if (goals.length === 1) {
      const goal = goals[0];
      if (goal.axis !== axis) bends = isPast || goal.sign * (at - goal.stub) < -EPSILON ? 3 : 1;
      else bends = goal.sign === sign ? 2 : isPast ? 4 : 2 * bends;
    }
    return this.greed * (aside + along) + bends * this.costs.bendCost;
  }

  private enter(
    line: Line,
    sign: number,
    place: number,
    cost: number,
    crossings: number,
    before: number,
  ): void {
    const potential = cost - sign * (place + crossings * this.costs.crossingCost);
    const label = this.labels.add(
      2 * line.index + (sign > 0 ? 1 : 0),
      sign * place,
      this.freeUpTo(line, sign, place) + EPSILON,
      potential,
      before,
    );
    if (label !== NONE) this.heap.push(label, cost + this.estimate(line, sign, place));
  }

  /** Goes along a label's line, turning off at each meeting point, until it costs more than `pause`. */
  private walk(label: number, pause: number): void {
    const { lines, labels } = this;
    const { bendCost, crossingCost } = this.costs;
    const { fields } = labels;
    const start = fields[label + START];
    const end = fields[label + UNTIL];
    if (end <= start) return;
    const line = lines.all[fields[label + WAY] >> 1];
    const sign = fields[label + WAY] & 1 ? 1 : -1;
    const potential = fields[label + POTENTIAL];
    const reached = fields[label + REACHED];

    const across = line.at;
    for (const goal of this.goals) {
      if (
        goal.axis !== line.axis ||
        goal.sign === sign ||
        Math.abs(across - goal.middle) > goal.high - goal.slack - goal.middle + EPSILON
      )
        continue;
      if (sign * goal.stub < reached - EPSILON || sign * goal.stub > end) continue;
      const cost =
        potential +
        sign * (goal.stub + crossingCost * lines.crossingsUpTo(line, goal.stub)) +
        OFF_MIDDLE * Math.abs(across - goal.middle);
      if (cost < this.least) this.best = [this.retrace(label, goal), (this.least = cost)];
    }
    // It does not turn again where it has just turned.
    const from =
      reached === start && fields[label + BEFORE] >= 0
        ? start + EPSILON / 4
        : reached - EPSILON / 4;
    const { at, items } = line.meeting;
    for (
      let next = countBelow(at, sign * from) - (sign < 0 ? 1 : 0);
      next >= 0 && next < at.length;
      next += sign
    ) {
      const place = at[next];
      if (sign * place > end) return;
      const other = items[next];
      if (other.from > across || other.to < across) continue;
      labels.fields[label + REACHED] = sign * place;
      const cost = potential + sign * (place + crossingCost * lines.crossingsUpTo(line, place));
      const key = cost + this.estimate(line, sign, place);
      if (key > pause || lines.obstacles.work > this.limit) return this.heap.push(label, key);
      this.visits++;
      lines.obstacles.work += VISIT;
      const crossings = lines.crossingsUpTo(other, across);
      this.enter(other, 1, across, cost + bendCost, crossings, label);
      this.enter(other, -1, across, cost + bendCost, crossings, label);
    }
  }

  /** How far a way is free, times its sign: up to a node, a closed group or the enclosure's border. */
  private freeUpTo(line: Line, sign: number, place: number): number {
    const { request } = this;
    const { obstacles, margin } = this.lines;
    const { axis, at, from, to } = line;
    let end = sign > 0 ? to : -from;
    if (!obstacles.hasGroups) return end;
    const { low, high, isGroup, grid } = obstacles;
    const [near, far] = sign > 0 ? [low[axis], high[axis]] : [high[axis], low[axis]];
    if (!line.groups) {
      const [a, b] = [pointAt(axis, from, at - margin), pointAt(axis, to, at + margin)];
      line.groups = grid
        .within(a.x, a.y, b.x, b.y)
        .filter(
          (item) =>
            isGroup[item] &&
            low[1 - axis][item] - margin + EPSILON < at &&
            high[1 - axis][item] + margin - EPSILON > at,
        );
    }
    obstacles.work += line.groups.length;
    for (const group of line.groups) {
      if (sign * (far[group] - place) < 0) continue;
      if (group === request.enclosure) end = Math.min(end, sign * far[group] - margin / 2);
      else if (!obstacles.isOpen(group, request)) end = Math.min(end, sign * near[group] - margin);
    }
    return end;
  }

  private retrace(label: number, goal: Gate): Wire {
    const { fields } = this.labels;
    const { all, margin } = this.lines;
    const at = [goal.at];
    for (; label >= 0; label = fields[label + BEFORE]) at.push(all[fields[label + WAY] >> 1].at);
    const start = this.starts[~label];
    at.push(start.at);
    return {
      axis: start.axis,
      at: at.reverse(),
      made: { request: this.request, gates: [start, goal], margin },
    };
  }
}
