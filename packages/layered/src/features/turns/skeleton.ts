// The skeleton of a graph whose edges follow courses: they may turn, end at sockets and on groups, and
// share trunks. The sides of the regions are chains in it too.
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { Builder, plainStop, type Stop } from '../../model/build-skeleton.js';
import { Levels } from '../../model/levels.js';
import type { Plan } from '../../model/plan.js';
import {
  Kind,
  sharedPermit,
  type Joint,
  type Outline,
  type Permit,
  type Skeleton,
} from '../../model/skeleton.js';
import { hasTrunk, isLateral } from '../../model/sockets.js';
import { courseOf, type Course, type Evasion } from './courses.js';
import { middleFloor, type Landing } from './landings.js';

export function followCourses(plan: Plan, evasions: Sparse<Evasion> = []): Skeleton {
  const { graph, regions, floors } = plan;
  const courses: Course[] = [];
  const levels = new Levels(plan, (need) => {
    if (regions.laneCount > 0) [-1, floors.count].forEach((floor) => need(floor));
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const { turns, labelGap } = (courses[edge] = courseOf(plan, edge, evasions[edge]));
      for (const gap of turns) [gap, gap + 1].forEach((floor) => need(floor));
      if (labelGap !== undefined) need(labelGap + 0.5, graph.label?.[edge]?.height);
    }
  });
  return new CourseBuilder(plan, levels, courses).follow(evasions);
}

class CourseBuilder extends Builder {
  private readonly courses: Course[];
  private readonly permits: Permit[] = [];
  private readonly outlines: Outline[] = [];
  /** By socket of a group: its vertex. */
  private readonly vertexOf = new Map<number, number>();

  constructor(plan: Plan, levels: Levels, courses: Course[]) {
    super(plan, levels);
    this.courses = courses;
  }

  follow(evasions: Sparse<Evasion>): Skeleton {
    const { levels, outlines, permits } = this;
    const { regions, floors, layerOf } = this.plan;
    layerOf.forEach((layer, node) => {
      const inside = regions.insideOf[node];
      if (inside === NONE)
        this.addVertex(Kind.node, levels.of(floors.ofLayer[layer]), regions.homeOf[node]);
      else this.addVertex(Kind.border, levels.of(floors.top[inside]), inside);
    });
    this.addOutlines();
    const shared = this.addTrunks(evasions);
    const skeleton = this.build((edge, steps) => {
      const own = shared.get(edge);
      if (own) for (const step of own) steps.push(step);
      else this.addEdge(edge, steps);
    });
    return Object.assign(skeleton, { outlines, permits, joints: this.settleJoins() });
  }

  override addChain(edge: number, a: Stop, b: Stop, permit = this.permitOf(edge)): number {
    if (permit) this.permits.push(permit);
    return super.addChain(edge, a, b);
  }

  private permitOf(edge: number): Permit | undefined {
    const { count, common } = this.plan.regions;
    if (count === 1) return undefined;
    const [from, to] =
      edge === NONE ? [0, 0] : [this.courses[edge].source.region, this.courses[edge].target.region];
    return { from, to, enclosure: common(from, to) };
  }

  private addOutlines(): void {
    const { levels, outlines, vertexOf } = this;
    const { regions, floors, sockets } = this.plan;
    for (let region = 1; region < regions.count; region++) {
      const corner = (floor: number): number =>
        this.addVertex(Kind.border, levels.of(floor), region);
      const group = regions.groupOf[region];
      outlines[region] = {
        left: [group === NONE ? corner(floors.top[region]) : group, corner(floors.bottom[region])],
        right: [corner(floors.top[region]), corner(floors.bottom[region])],
      };
    }
    sockets.list.forEach(({ node, side }, socket) => {
      const region = regions.insideOf[node];
      if (region === NONE) return;
      if (side === 'left' || side === 'right') {
        const border = outlines[region][side];
        if (border.length === 2)
          border.splice(
            1,
            0,
            this.addVertex(Kind.border, levels.of(middleFloor(floors, region)), region),
          );
        vertexOf.set(socket, border[1]);
      } else
        vertexOf.set(
          socket,
          this.addVertex(
            Kind.gate,
            levels.of((side === 'bottom' ? floors.bottom : floors.top)[region]),
            region,
            socket,
          ),
        );
    });
    for (const { left, right } of outlines.slice(1)) {
      for (const side of [left, right])
        side
          .slice(1)
          .forEach((vertex, at) => this.addChain(NONE, plainStop(side[at]), plainStop(vertex)));
    }
  }

  private stopAt({ node, socket, floor, facing, region }: Landing): Stop {
    const inside = this.plan.regions.insideOf[node];
    const vertex =
      inside === NONE
        ? node
        : (this.vertexOf.get(socket) ?? this.addVertex(Kind.gate, this.levels.of(floor), inside));
    if (socket === NONE) return plainStop(vertex);
    const { side, share } = this.plan.sockets.list[socket];
    let key = inside === NONE ? (share ?? 0.5) - 0.5 : 0;
    // Of the sockets on one side, that nearest to where the edges go has the innermost lane.
    if (isLateral(side))
      key =
        ((side === 'left') === (region === inside) ? 1 : -1) *
        (1.5 - facing * ((share ?? 0.5) - 0.5) * 0.8);
    return { vertex, joint: { socket, key, join: 2 * socket + +(facing > 0) } };
  }

  private stopOn(vertex: number, facing: number): Stop {
    const join = 2 * (this.plan.sockets.list.length + vertex) + +(facing > 0);
    return { vertex, joint: { socket: NONE, key: 0, join } };
  }

  private addEdge(edge: number, steps: number[]): void {
    const { levels, chains } = this;
    const { source, target, turns, labelGap } = this.courses[edge];
    const first = steps.length;
    let stop = this.stopAt(source);
    for (let at = 0, { facing } = source; at < turns.length; at++, facing = -facing) {
      const gap = turns[at];
      const floor = at === 0 && gap === labelGap ? gap + 0.5 : facing > 0 ? gap : gap + 1;
      const turn = this.stopOn(this.addVertex(Kind.turn, levels.of(floor) + facing), -facing);
      steps.push(this.addChain(edge, stop, turn));
      stop = turn;
    }
    steps.push(this.addChain(edge, stop, this.stopAt(target)));
    const size = this.plan.graph.label?.[edge];
    if (!size) return;
    const { levelOf } = this.vertices;
    const span = (chain: number): number =>
      levelOf[chains.bottom[chain]] - levelOf[chains.top[chain]];
    // A label widens any group that it lies in, so it goes between the groups if it can.
    const [top, bottom] = turns.length === 0 ? this.betweenGroups(source, target) : [0, 0];
    steps
      .slice(first)
      .map((step) => step >> 1)
      .sort((a, b) => span(b) - span(a))
      .some(
        (chain) =>
          (top < bottom && this.addLabel(chain, size.height, top, bottom)) ||
          this.addLabel(chain, size.height),
      );
  }

  /** The levels at which an edge that does not turn leaves its upper end's groups and enters the lower's. */
  private betweenGroups(...ends: Landing[]): number[] {
    const { regions, floors } = this.plan;
    const [upper, lower] = ends.sort((a, b) => a.floor - b.floor);
    const enclosure = regions.common(upper.region, lower.region);
    let [top, bottom] = [upper.floor, lower.floor];
    for (
      let at = upper.region;
      at !== enclosure && floors.bottom[at] < lower.floor;
      at = regions.parent[at]
    )
      top = floors.bottom[at];
    for (let at = lower.region; at !== enclosure && floors.top[at] > top; at = regions.parent[at])
      bottom = floors.top[at];
    return [this.levels.of(top), this.levels.of(bottom)];
  }

  /** Leads the long edges of each port along one trunk, which each leaves just before its other end. */
  private addTrunks(evasions: Sparse<Evasion>): Map<number, number[]> {
    const { courses, levels, plan } = this;
    const stepsOf = new Map<number, number[]>();
    if (plan.sockets.list.length === 0) return stepsOf;
    const bundles = new Map<number, { edge: number; near: Landing; far: Landing }[]>();
    courses.forEach(({ source, target, turns }, edge) => {
      if (turns.length > 0 || evasions[edge] || plan.graph.label?.[edge]) return;
      if (Math.abs(levels.of(source.floor) - levels.of(target.floor)) < 2) return;
      for (const [near, far] of [
        [source, target],
        [target, source],
      ]) {
        if (!hasTrunk(plan.sockets.list[near.socket])) continue;
        const key =
          4 * near.socket +
          2 * +(near.facing > 0) +
          +(near.region === plan.regions.homeOf[near.node]);
        if (!bundles.get(key)?.push({ edge, near, far })) bundles.set(key, [{ edge, near, far }]);
      }
    });
    for (const bundle of [...bundles.values()].sort((a, b) => b.length - a.length)) {
      const rest = bundle
        .filter(({ edge }) => !stepsOf.has(edge))
        .sort((a, b) => a.near.facing * (a.far.floor - b.far.floor));
      if (rest.length < 2) continue;
      const { near } = rest[0];
      const permits = rest.map(({ edge }) => this.permitOf(edge));
      for (let at = rest.length - 2; at >= 0; at--) {
        const [own, later] = [permits[at], permits[at + 1]];
        permits[at] = own && later && sharedPermit(plan, own, later);
      }
      const trunk: number[] = [];
      let stop = this.stopAt(near);
      rest.forEach(({ edge, near: own, far }, at) => {
        if (at + 1 < rest.length && far.floor !== rest[at - 1]?.far.floor) {
          const fork = this.addVertex(Kind.fork, levels.of(far.floor) - near.facing);
          trunk.push(this.addChain(edge, stop, this.stopOn(fork, -near.facing), permits[at]));
          stop = this.stopOn(fork, near.facing);
        }
        const steps = [...trunk, this.addChain(edge, stop, this.stopAt(far))];
        stepsOf.set(
          edge,
          own === courses[edge].source ? steps : steps.reverse().map((step) => step ^ 1),
        );
      });
    }
    return stepsOf;
  }

  /** Drops the joins that are alone. Edges at one spot are no net, so they share a run only if that joins no others. */
  private settleJoins(): Joint[] {
    const { joints, chains } = this;
    const { levelOf } = this.vertices;
    const counts = new Map<number, number>();
    // A socket on a group's side has edges inside and outside.
    const idOf = ({ join, key }: Joint): number => 2 * join + +(key > 1);
    for (const joint of joints)
      if (joint.join !== NONE) counts.set(idOf(joint), (counts.get(idOf(joint)) ?? 0) + 1);
    const isShared = (joint: Joint): boolean =>
      joint.join !== NONE && counts.get(idOf(joint)) !== 1;
    return joints.map((joint, at) => {
      if (joint.join === NONE) return joint;
      const isSpot = joint.socket !== NONE && this.plan.sockets.list[joint.socket].port === NONE;
      const isShort = levelOf[chains.bottom[at >> 1]] - levelOf[chains.top[at >> 1]] === 1;
      return {
        ...joint,
        join:
          isShared(joint) && !(isSpot && isShort && isShared(joints[at ^ 1])) ? idOf(joint) : NONE,
      };
    });
  }
}
