// The hierarchy of a graph whose edges follow courses: they may turn, end at ports and on groups, and
// share trunks. The sides of the clusters are chains in it too.
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { Builder, attachedTo, type Attachment } from '../../model/build-hierarchy.js';
import { Levels } from '../../model/levels.js';
import type { Plan } from '../../model/plan.js';
import {
  Kind,
  sharedClusterRange,
  type HalfEdge,
  type Outline,
  type ClusterRange,
  type Hierarchy,
} from '../../model/hierarchy.js';
import { hasTrunk, isLateral } from '../../model/ports.js';
import { courseOf, type Course, type Detour } from './courses.js';
import { middleBaseLevel, type EdgeEnd } from './edge-ends.js';

export function followCourses(plan: Plan, detours: Sparse<Detour>): Hierarchy {
  const { graph, clusters, baseLevels } = plan;
  const courses: Course[] = [];
  const levels = new Levels(plan, (need) => {
    if (clusters.laneCount > 0) [-1, baseLevels.count].forEach((baseLevel) => need(baseLevel));
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const { turns, labelGap } = (courses[edge] = courseOf(plan, edge, detours[edge]));
      for (const gap of turns) [gap, gap + 1].forEach((baseLevel) => need(baseLevel));
      if (labelGap !== undefined) need(labelGap + 0.5, graph.label?.[edge]?.height);
    }
  });
  return new CourseBuilder(plan, levels, courses).follow(detours);
}

class CourseBuilder extends Builder {
  private readonly courses: Course[];
  private readonly clusterRanges: ClusterRange[] = [];
  private readonly outlines: Outline[] = [];
  /** By port of a group: its vertex. */
  private readonly vertexOf = new Map<number, number>();

  constructor(plan: Plan, levels: Levels, courses: Course[]) {
    super(plan, levels);
    this.courses = courses;
  }

  follow(detours: Sparse<Detour>): Hierarchy {
    const { levels, outlines, clusterRanges } = this;
    const { clusters, baseLevels, layerOf } = this.plan;
    layerOf.forEach((layer, node) => {
      const inside = clusters.insideOf[node];
      if (inside === NONE)
        this.addVertex(Kind.node, levels.of(baseLevels.ofLayer[layer]), clusters.homeOf[node]);
      else this.addVertex(Kind.border, levels.of(baseLevels.top[inside]), inside);
    });
    this.addOutlines();
    const shared = this.addTrunks(detours);
    const hierarchy = this.build((edge, steps) => {
      const own = shared.get(edge);
      if (own) for (const step of own) steps.push(step);
      else this.addEdge(edge, steps);
    });
    return Object.assign(hierarchy, { outlines, clusterRanges, halfEdges: this.settleJoins() });
  }

  override addChain(
    edge: number,
    a: Attachment,
    b: Attachment,
    clusterRange = this.clusterRangeOf(edge),
  ): number {
    if (clusterRange) this.clusterRanges.push(clusterRange);
    return super.addChain(edge, a, b);
  }

  private clusterRangeOf(edge: number): ClusterRange | undefined {
    const { count, common } = this.plan.clusters;
    if (count === 1) return undefined;
    const [from, to] =
      edge === NONE
        ? [0, 0]
        : [this.courses[edge].source.cluster, this.courses[edge].target.cluster];
    return { from, to, enclosure: common(from, to) };
  }

  private addOutlines(): void {
    const { levels, outlines, vertexOf } = this;
    const { clusters, baseLevels, ports } = this.plan;
    for (let cluster = 1; cluster < clusters.count; cluster++) {
      const corner = (baseLevel: number): number =>
        this.addVertex(Kind.border, levels.of(baseLevel), cluster);
      const group = clusters.groupOf[cluster];
      outlines[cluster] = {
        left: [
          group === NONE ? corner(baseLevels.top[cluster]) : group,
          corner(baseLevels.bottom[cluster]),
        ],
        right: [corner(baseLevels.top[cluster]), corner(baseLevels.bottom[cluster])],
      };
    }
    ports.list.forEach(({ node, side }, port) => {
      const cluster = clusters.insideOf[node];
      if (cluster === NONE) return;
      if (side === 'left' || side === 'right') {
        const border = outlines[cluster][side];
        if (border.length === 2)
          border.splice(
            1,
            0,
            this.addVertex(Kind.border, levels.of(middleBaseLevel(baseLevels, cluster)), cluster),
          );
        vertexOf.set(port, border[1]);
      } else
        vertexOf.set(
          port,
          this.addVertex(
            Kind.borderPort,
            levels.of((side === 'bottom' ? baseLevels.bottom : baseLevels.top)[cluster]),
            cluster,
            port,
          ),
        );
    });
    for (const { left, right } of outlines.slice(1)) {
      for (const side of [left, right])
        side
          .slice(1)
          .forEach((vertex, at) => this.addChain(NONE, attachedTo(side[at]), attachedTo(vertex)));
    }
  }

  private attachAt({ node, port, baseLevel, facing, cluster }: EdgeEnd): Attachment {
    const inside = this.plan.clusters.insideOf[node];
    const vertex =
      inside === NONE
        ? node
        : (this.vertexOf.get(port) ??
          this.addVertex(Kind.borderPort, this.levels.of(baseLevel), inside));
    if (port === NONE) return attachedTo(vertex);
    const { side, share } = this.plan.ports.list[port];
    let key = inside === NONE ? (share ?? 0.5) - 0.5 : 0;
    // Of the ports on one side, that nearest to where the edges go has the innermost pin.
    if (isLateral(side))
      key =
        ((side === 'left') === (cluster === inside) ? 1 : -1) *
        (1.5 - facing * ((share ?? 0.5) - 0.5) * 0.8);
    return { vertex, halfEdge: { port, key, join: 2 * port + +(facing > 0) } };
  }

  private attachOn(vertex: number, facing: number): Attachment {
    const join = 2 * (this.plan.ports.list.length + vertex) + +(facing > 0);
    return { vertex, halfEdge: { port: NONE, key: 0, join } };
  }

  private addEdge(edge: number, steps: number[]): void {
    const { levels, chains } = this;
    const { source, target, turns, labelGap } = this.courses[edge];
    const first = steps.length;
    let last = this.attachAt(source);
    for (let at = 0, { facing } = source; at < turns.length; at++, facing = -facing) {
      const gap = turns[at];
      const baseLevel = at === 0 && gap === labelGap ? gap + 0.5 : facing > 0 ? gap : gap + 1;
      const turn = this.attachOn(this.addVertex(Kind.turn, levels.of(baseLevel) + facing), -facing);
      steps.push(this.addChain(edge, last, turn));
      last = turn;
    }
    steps.push(this.addChain(edge, last, this.attachAt(target)));
    const size = this.plan.graph.label?.[edge];
    if (!size) return;
    if (this.plan.isLabelEarly?.[edge]) {
      chains.labelLevel[steps[first] >> 1] = levels.of((labelGap as number) + 0.5);
      return;
    }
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
  private betweenGroups(...ends: EdgeEnd[]): number[] {
    const { clusters, baseLevels } = this.plan;
    const [upper, lower] = ends.sort((a, b) => a.baseLevel - b.baseLevel);
    const enclosure = clusters.common(upper.cluster, lower.cluster);
    let [top, bottom] = [upper.baseLevel, lower.baseLevel];
    for (
      let at = upper.cluster;
      at !== enclosure && baseLevels.bottom[at] < lower.baseLevel;
      at = clusters.parent[at]
    )
      top = baseLevels.bottom[at];
    for (
      let at = lower.cluster;
      at !== enclosure && baseLevels.top[at] > top;
      at = clusters.parent[at]
    )
      bottom = baseLevels.top[at];
    return [this.levels.of(top), this.levels.of(bottom)];
  }

  /** Leads the long edges of each port along one trunk, which each leaves just before its other end. */
  private addTrunks(detours: Sparse<Detour>): Map<number, number[]> {
    const { courses, levels, plan } = this;
    const stepsOf = new Map<number, number[]>();
    if (plan.ports.list.length === 0) return stepsOf;
    const bundles = new Map<number, { edge: number; near: EdgeEnd; far: EdgeEnd }[]>();
    courses.forEach(({ source, target, turns }, edge) => {
      if (turns.length > 0 || detours[edge] || plan.graph.label?.[edge]) return;
      if (Math.abs(levels.of(source.baseLevel) - levels.of(target.baseLevel)) < 2) return;
      for (const [near, far] of [
        [source, target],
        [target, source],
      ]) {
        if (!hasTrunk(plan.ports.list[near.port])) continue;
        const key =
          4 * near.port +
          2 * +(near.facing > 0) +
          +(near.cluster === plan.clusters.homeOf[near.node]);
        if (!bundles.get(key)?.push({ edge, near, far })) bundles.set(key, [{ edge, near, far }]);
      }
    });
    for (const bundle of [...bundles.values()].sort((a, b) => b.length - a.length)) {
      const rest = bundle
        .filter(({ edge }) => !stepsOf.has(edge))
        .sort((a, b) => a.near.facing * (a.far.baseLevel - b.far.baseLevel));
      if (rest.length < 2) continue;
      const { near } = rest[0];
      const clusterRanges = rest.map(({ edge }) => this.clusterRangeOf(edge));
      for (let at = rest.length - 2; at >= 0; at--) {
        const [own, later] = [clusterRanges[at], clusterRanges[at + 1]];
        clusterRanges[at] = own && later && sharedClusterRange(plan, own, later);
      }
      const trunk: number[] = [];
      let last = this.attachAt(near);
      rest.forEach(({ edge, near: own, far }, at) => {
        if (at + 1 < rest.length && far.baseLevel !== rest[at - 1]?.far.baseLevel) {
          const fork = this.addVertex(Kind.fork, levels.of(far.baseLevel) - near.facing);
          trunk.push(
            this.addChain(edge, last, this.attachOn(fork, -near.facing), clusterRanges[at]),
          );
          last = this.attachOn(fork, near.facing);
        }
        const steps = [...trunk, this.addChain(edge, last, this.attachAt(far))];
        stepsOf.set(
          edge,
          own === courses[edge].source ? steps : steps.reverse().map((step) => step ^ 1),
        );
      });
    }
    return stepsOf;
  }

  /**
   * Drops the joins that are alone. Edges at one spot are no net, so they share a run only if that
   * joins no others.
   */
  private settleJoins(): HalfEdge[] {
    const { halfEdges, chains } = this;
    const { levelOf } = this.vertices;
    const counts = new Map<number, number>();
    // A port on a group's side has edges inside and outside.
    const idOf = ({ join, key }: HalfEdge): number => 2 * join + +(key > 1);
    for (const halfEdge of halfEdges)
      if (halfEdge.join !== NONE) counts.set(idOf(halfEdge), (counts.get(idOf(halfEdge)) ?? 0) + 1);
    const isShared = (halfEdge: HalfEdge): boolean =>
      halfEdge.join !== NONE && counts.get(idOf(halfEdge)) !== 1;
    return halfEdges.map((halfEdge, at) => {
      if (halfEdge.join === NONE) return halfEdge;
      const isSpot =
        halfEdge.port !== NONE && this.plan.ports.list[halfEdge.port].declared === NONE;
      const isShort = levelOf[chains.bottom[at >> 1]] - levelOf[chains.top[at >> 1]] === 1;
      return {
        ...halfEdge,
        join:
          isShared(halfEdge) && !(isSpot && isShort && isShared(halfEdges[at ^ 1]))
            ? idOf(halfEdge)
            : NONE,
      };
    });
  }
}
