// A* over the corners of the obstacles, with no visibility graph built beforehand. From each corner
// it aims at the goal; whatever is in the way offers its own corners, and so does each end of an
// edge that would be crossed. A line is looked at only when it comes to the front of the queue.
import { distance, type Point } from '@espalier/core';
import { createHeap } from '@espalier/core/internal';
import { between } from '@espalier/core/internal/geometry';
import { THIN_MARGIN, type RouterSettings, type Traffic } from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';
import type { Course } from './course.js';

/** A line that ends at a vertex. Vertex 4i + c is corner c of obstacle i; the ends are negative. */
interface Step {
  vertex: number;
  point: Point;
  cost: number;
  isChecked: boolean;
  before: Step | undefined;
  /** The vertices that have been offered from here. */
  offered?: Set<number>;
}

const [START, START_STUB, GOAL_STUB, GOAL] = [-1, -2, -3, -4];
/** A search that looks at more lines than this starts again, more greedily. */
const PATIENCE = 400;
const GREEDS = [1, 2, 6];
/** The nearest that two edges may turn at one corner, before a thinner margin is tried. */
const TIGHT = 2.5;

export class CornerSearch {
  private looked = 0;
  private limit = 0;
  private readonly course: Course;
  private readonly traffic: Traffic;
  private readonly settings: RouterSettings;
  private readonly corners = new Map<number, Point>();

  constructor(course: Course, traffic: Traffic, settings: RouterSettings) {
    this.course = course;
    this.traffic = traffic;
    this.settings = settings;
  }

  /** It gives up when the obstacles' `work` reaches `limit`. */
  find(limit: number): Point[] | undefined {
    this.limit = limit;
    let last: Step | undefined;
    for (let at = 0, patience = 0; !last && this.looked >= patience; at++) {
      patience = at + 1 < GREEDS.length ? this.looked + PATIENCE : Infinity;
      last = this.run(GREEDS[at], patience);
    }
    const line: Point[] = [];
    for (let step = last; step; step = step.before) line.push(step.point);
    return last && this.shorten(line.reverse());
  }

  private run(greed: number, patience: number): Step | undefined {
    const { course, traffic } = this;
    const { points, stubs, obstacles, request } = course;
    const { bendCost, crossingCost } = this.settings;
    const heap = createHeap();
    const steps: Step[] = [];
    const settled = new Set<number>();
    const queue = (step: Step): void =>
      heap.push(steps.push(step) - 1, step.cost + greed * distance(step.point, points[1]));
    const offer = (from: Step, vertex: number, point: Point | undefined): void => {
      if (!point || settled.has(vertex) || from.offered?.has(vertex)) return;
      (from.offered ??= new Set()).add(vertex);
      const cost = from.cost + distance(from.point, point) + (vertex === GOAL ? 0 : bendCost);
      queue({ vertex, point, cost, isChecked: false, before: from });
    };
    const offerCorners = (from: Step, item: number): void => {
      for (let corner = 0; corner < 4; corner++) {
        const [signX, signY] = [corner & 1 ? 1 : -1, corner & 2 ? 1 : -1];
        const dx =
          (corner & 1 ? obstacles.high : obstacles.low)[0][item] +
          signX * course.margin -
          from.point.x;
        const dy =
          (corner & 2 ? obstacles.high : obstacles.low)[1][item] +
          signY * course.margin -
          from.point.y;
        // Only a corner that the line touches in passing leads on round the obstacle.
        if (signX * dx * signY * dy <= 1e-3)
          offer(from, 4 * item + corner, this.cornerAt(item, corner));
      }
    };
    queue({ vertex: START, point: points[0], cost: 0, isChecked: true, before: undefined });
    while (heap.leastKey() < Infinity && this.looked < patience && obstacles.work < this.limit) {
      const step = steps[heap.pop()];
      const { vertex, point, before } = step;
      if (settled.has(vertex)) continue;
      if (before && !step.isChecked) {
        this.looked++;
        obstacles.work += 60;
        const blocker = course.blocker(
          before.point,
          point,
          before.vertex === START,
          vertex === GOAL,
        );
        if (blocker !== NONE) {
          if (before.vertex !== START || blocker !== request.source) offerCorners(before, blocker);
          continue;
        }
        const crossed = crossingCost > 0 ? traffic.crossed(before.point, point) : [];
        for (const { edge } of crossed.length <= 2 ? crossed : []) {
          for (const node of edge ? [edge.source, edge.target] : []) {
            if (
              node !== request.source &&
              node !== request.target &&
              !obstacles.isOpen(node, request)
            )
              offerCorners(before, node);
          }
        }
        if (crossed.length > 0) {
          queue({ ...step, cost: step.cost + crossingCost * crossed.length, isChecked: true });
          continue;
        }
      }
      if (vertex === GOAL) return step;
      settled.add(vertex);
      if (vertex === START) offer(step, START_STUB, stubs[0]);
      offer(step, GOAL, points[1]);
      offer(step, GOAL_STUB, stubs[1]);
    }
    return undefined;
  }

  /** Where to turn round a corner: as near to it as the margin and the other edges allow. */
  private cornerAt(item: number, corner: number): Point {
    const known = this.corners.get(4 * item + corner);
    if (known) return known;
    const { obstacles, request, margin } = this.course;
    const at = (gap: number): Point => ({
      x: corner & 1 ? obstacles.high[0][item] + gap : obstacles.low[0][item] - gap,
      y: corner & 2 ? obstacles.high[1][item] + gap : obstacles.low[1][item] - gap,
    });
    let found: Point | undefined;
    const wanted = Math.max(margin, this.settings.margin);
    for (
      let pitch = 0.7 * this.settings.edgeSpacing;
      !found && pitch > (margin > THIN_MARGIN ? TIGHT / 2 : 0.3);
      pitch /= 2
    ) {
      for (let lane = 0; !found && lane < 12; lane++) {
        const point = at((margin < wanted ? margin + pitch / 2 : margin) + lane * pitch);
        if (obstacles.blocker(point, point, margin, request) !== NONE) break;
        if (!this.traffic.passes(point, 0.7 * pitch)) found = point;
      }
    }
    this.corners.set(4 * item + corner, (found ??= at(margin)));
    return found;
  }

  /** Leaves out each bend that saves nothing, and makes two into one where their outer lines meet. */
  private shorten(line: Point[]): Point[] {
    const { bendCost, crossingCost } = this.settings;
    const crossings = (from: number, to: number): number =>
      this.traffic.crossed(line[from], line[to]).length;
    for (let at = 1; at + 1 < line.length; at++) {
      if (
        this.course.blocker(line[at - 1], line[at + 1], at === 1, at + 2 === line.length) !== NONE
      )
        continue;
      if (crossings(at - 1, at + 1) <= crossings(at - 1, at) + crossings(at, at + 1))
        line.splice(at--, 1);
    }
    const costOf = (part: Point[]): number =>
      part.reduce(
        (sum, to, at) =>
          at
            ? sum +
              distance(part[at - 1], to) +
              bendCost +
              crossingCost * this.traffic.crossed(part[at - 1], to).length
            : 0,
        0,
      );
    for (let at = 1; at + 2 < line.length; at++) {
      const [a, b, c, d] = line.slice(at - 1, at + 3);
      const reach =
        ((d.x - a.x) * (c.y - d.y) - (d.y - a.y) * (c.x - d.x)) /
        ((b.x - a.x) * (c.y - d.y) - (b.y - a.y) * (c.x - d.x));
      const apex = between(a, b, reach);
      const isBeyond =
        reach > 1 && distance(apex, d) > distance(c, d) && distance(apex, b) < 2 * distance(b, c);
      if (!isBeyond || costOf([a, apex, d]) >= costOf([a, b, c, d]) || this.traffic.passes(apex, 3))
        continue;
      const merged = line.toSpliced(at, 2, apex);
      if (this.course.isClear(merged)) [line, at] = [merged, at - 1];
    }
    return line;
  }
}
