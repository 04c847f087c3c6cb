// A* over lines. A *label* is a way of getting onto a line, at one place and in one direction. Its
// *potential* is its cost less what it would have cost to come there along the line, so a label is
// beaten by any that gets on earlier with no more potential, and few need to be kept.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
import { createHeap } from '../heap.js';
import { pointAt, type Gate } from './gates.js';
import type { Line, Lines } from './lines.js';
import type { Request } from './obstacles.js';
import type { Wire } from './wire.js';

/** What a bend and a crossing cost, as lengths of line. */
export interface Costs {
  bendCost: number;
  crossingCost: number;
}

interface Label {
  line: Line;
  sign: number;
  place: number;
  potential: number;
  /** Where its walk goes on from, and where a better label takes over; both times `sign`. */
  reached: number;
  until: number;
  gate: Gate;
  before: Label | undefined;
  /** Another label of the same line and direction. */
  next: Label | undefined;
}

/** A search that visits more meeting points than this starts again, more greedily. */
const PATIENCE = 12_000;
const GREEDS = [1, 1.6, 3, 8];
/** The cost of each unit by which an end lies off the middle of its side. */
const OFF_MIDDLE = 1.1;

export class Search {
  /** Meeting points visited, as the measure of effort. */
  work = 0;
  private readonly lines: Lines;
  private readonly costs: Costs;
  /** By 2 × line, and one more for going forwards. */
  private readonly firstLabel: (Label | undefined)[];
  private labels: Label[] = [];
  private heap = createHeap();
  private goals: Gate[] = [];
  /** Around the goals: low x, low y, high x, high y. */
  private readonly aim = new Float64Array(4);
  private greed = 1;
  private least = Infinity;
  private best: [Label, Gate] | undefined;

  constructor(lines: Lines, costs: Costs) {
    this.lines = lines;
    this.costs = costs;
    this.firstLabel = new Array<undefined>(2 * lines.all.length).fill(undefined);
  }

  /** The cheapest wire from any of `starts` to any of `goals`, and its cost. */
  find(request: Request, starts: Gate[], goals: Gate[]): [Wire, number] | undefined {
    const { aim } = this;
    this.goals = goals;
    aim.fill(Infinity, 0, 2).fill(-Infinity, 2);
    for (const { axis, stub, low, high } of goals) {
      aim[axis] = Math.min(aim[axis], stub);
      aim[axis + 2] = Math.max(aim[axis + 2], stub);
      aim[1 - axis] = Math.min(aim[1 - axis], low);
      aim[3 - axis] = Math.max(aim[3 - axis], high);
    }
    this.best = undefined;
    this.least = Infinity;
    for (const greed of GREEDS) {
      this.greed = greed;
      if (
        this.run(
          request,
          starts,
          greed < GREEDS[GREEDS.length - 1] ? this.work + PATIENCE : Infinity,
        )
      )
        break;
    }
    return this.retrace(request);
  }

  private run(request: Request, starts: Gate[], limit: number): boolean {
    for (const { line, sign } of this.labels)
      this.firstLabel[2 * line.index + +(sign > 0)] = undefined;
    this.labels = [];
    const heap = (this.heap = createHeap());
    for (const gate of starts) {
      const { axis, sign, stub, low, high, middle } = gate;
      const { at, items } = this.lines.stripAt(axis, stub);
      for (let next = countBelow(at, low - EPSILON); at[next] <= high + EPSILON; next++) {
        const line = items[next];
        if (line.from > stub || line.to < stub) continue;
        this.enter(
          line,
          sign,
          stub,
          OFF_MIDDLE * Math.abs(line.at - middle),
          this.lines.crossingsUpTo(line, stub),
          gate,
          undefined,
        );
      }
    }
    for (let key; (key = heap.leastKey()) < this.least;) {
      if (this.work > limit) return false;
      this.walk(heap.pop(), key + 2 * this.costs.bendCost + 20, request);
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
    gate: Gate,
    before: Label | undefined,
  ): void {
    const reached = sign * place;
    const potential = cost - reached - sign * crossings * this.costs.crossingCost;
    const slot = 2 * line.index + +(sign > 0);
    const next = this.firstLabel[slot];
    for (let other = next; other; other = other.next) {
      if (other.potential <= potential + EPSILON && sign * other.place <= reached) return;
    }
    const key = cost + this.estimate(line, sign, place);
    if (key >= this.least) return;
    const label = { line, sign, place, potential, reached, until: Infinity, gate, before, next };
    for (let other = next, last: Label = label; other; other = other.next) {
      if (other.potential < potential) label.until = Math.min(label.until, sign * other.place);
      else other.until = Math.min(other.until, reached);
      // A label that is beaten from its start leaves the list.
      if (other.until <= sign * other.place) last.next = other.next;
      else last = other;
    }
    this.firstLabel[slot] = label;
    this.heap.push(this.labels.push(label) - 1, key);
  }

  /** Goes along a label's line, turning off at each meeting point, until it costs more than `pause`. */
  private walk(index: number, pause: number, request: Request): void {
    const { lines } = this;
    const { bendCost, crossingCost } = this.costs;
    const label = this.labels[index];
    const { line, sign, potential, reached, gate } = label;
    if (label.until <= reached && reached === sign * label.place) return;
    const end = Math.min(label.until, this.freeUpTo(label, request)) + EPSILON;
    for (const goal of this.goals) {
      if (
        goal.axis !== line.axis ||
        goal.sign === sign ||
        line.at < goal.low - EPSILON ||
        line.at > goal.high + EPSILON
      )
        continue;
      if (sign * goal.stub < reached - EPSILON || sign * goal.stub > end) continue;
      const cost =
        potential +
        sign * (goal.stub + crossingCost * lines.crossingsUpTo(line, goal.stub)) +
        OFF_MIDDLE * Math.abs(line.at - goal.middle);
      if (cost >= this.least) continue;
      this.least = cost;
      this.best = [label, goal];
    }
    const { at, items } = line.meeting;
    for (
      let next = countBelow(at, sign * (reached - EPSILON / 4)) - +(sign < 0);
      next >= 0 && next < at.length;
      next += sign
    ) {
      const place = at[next];
      if (sign * place > end) return;
      const other = items[next];
      if (other.from > line.at || other.to < line.at || (place === label.place && label.before))
        continue;
      this.work++;
      const cost = potential + sign * (place + crossingCost * lines.crossingsUpTo(line, place));
      const key = cost + this.estimate(line, sign, place);
      if (key >= this.least && this.greed === 1) return;
      if (key > pause) {
        label.reached = sign * place;
        return this.heap.push(index, key);
      }
      const crossings = lines.crossingsUpTo(other, line.at);
      this.enter(other, 1, line.at, cost + bendCost, crossings, gate, label);
      this.enter(other, -1, line.at, cost + bendCost, crossings, gate, label);
    }
  }

  /** How far a label may go, times its sign: to a node, a closed group or its enclosure's border. */
  private freeUpTo({ line, sign, place }: Label, request: Request): number {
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
    for (const group of line.groups) {
      if (sign * (far[group] - place) < 0) continue;
      if (group === request.enclosure) end = Math.min(end, sign * far[group] - margin / 2);
      else if (!obstacles.isOpen(group, request)) end = Math.min(end, sign * near[group] - margin);
    }
    return end;
  }

  private retrace(request: Request): [Wire, number] | undefined {
    if (!this.best) return undefined;
    const [last, goal] = this.best;
    const at = [goal.at];
    for (let label: Label | undefined = last; label; label = label.before) at.push(label.line.at);
    at.push(last.gate.at);
    const made = { request, gates: [last.gate, goal], margin: this.lines.margin };
    return [{ axis: last.gate.axis, at: at.reverse(), made }, this.least];
  }
}
