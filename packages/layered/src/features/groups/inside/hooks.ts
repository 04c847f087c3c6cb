// What `layered` does while groups are closed: it learns by which side each leg will leave, lets that
// steer the layout of the inside, and then makes the group just large enough for its legs.
import type { Direction, Point, Size } from '@espalier/core';
import { nesting, once } from '@espalier/core/internal';
import {
  settingsFor,
  type Arrangement,
  type Job,
  type ScopedGraph,
  type ScopeFitter,
  type ScopeHooks,
} from '@espalier/core/internal/features';
import { DIRECTIONS, isSideways, turn, unturn } from '@espalier/core/internal/geometry';
import { NONE, sparse, stage, type Graph, type Steps } from '@espalier/core/toolkit';
import { strongComponents } from '../../../cycles/strong-components.js';
import { assemble } from '../../../pipeline.js';
import { FEATURES } from '../../index.js';
import { edgeEndOf } from '../../turns/edge-ends.js';
import { findClusters } from '../clusters.js';
import { fitGroup } from './fit.js';
import { findPulls } from './pulls.js';
import type { InsideSettings, Leg } from './types.js';

export const scopeHooks: ScopeHooks = { close, start };

/** A part has a cell for each border on each level, so its time is the square of its depth. */
const MOST_DEPTH = 100;
/** A group is closed for its depth only if so few edges cross its border. */
const FEW = 8;

/**
 * To start where its layer does, a group must be one node of it. It can be if no edge leads inside.
 * A very deep one is made one node too, unless that could close a cycle: so if its edges all lead in,
 * all lead out, or all lie on cycles already.
 */
function close(
  graph: Graph,
  { layerAlign, packComponents, rules, givenLayers }: Job['settings'],
): ((group: number) => boolean) | undefined {
  const { nodeCount, parent, source, target } = graph;
  if (!parent || rules || givenLayers) return undefined;
  const { order, outermostApart } = nesting(parent);
  /** By node: how many open groups are around its members, or 0 if it is closed. */
  const depthOf = new Int32Array(nodeCount);
  /** By group: how many edges leave it and enter it, and then how many of each are on no cycle. */
  const crossing = once(() => {
    const { componentOf } = strongComponents(graph);
    return [0, 1, 2, 3].map((kind) => {
      const [near, far] = kind & 1 ? [target, source] : [source, target];
      const counts = new Int32Array(nodeCount);
      near.forEach((node, edge) => {
        if (kind > 1 && componentOf[node] === componentOf[far[edge]]) return;
        counts[parent[node]]++;
        counts[parent[outermostApart(node, far[edge])]]--;
      });
      for (const node of order.toReversed()) counts[parent[node]] += counts[node];
      return counts;
    });
  });
  for (const node of order) {
    depthOf[node] = (depthOf[parent[node]] ?? 0) + 1;
    // Parts that are not packed are to share their layers.
    const isDeep = depthOf[node] > MOST_DEPTH && !!packComponents;
    if (!isDeep && layerAlign !== 'start') continue;
    const [out, into, outOff, intoOff] = crossing().map((counts) => counts[node]);
    if (out + into <= +isDeep * FEW && !(out * into * (outOff + intoOff))) depthOf[node] = 0;
  }
  return (group) => depthOf[group] === 0;
}

function* start(job: Job, scoped: ScopedGraph): Steps<ScopeFitter> {
  const { graph, directionIn, isClosed } = scoped;
  const legsOf = yield* findLegs(job, scoped);
  const inner = new Set<number>();
  scoped.scopeOfEdge.forEach(
    (scope, edge) => scope === NONE && inner.add(graph.inputEdge?.[edge] ?? edge),
  );
  const [pulls, ways] = findPulls(scoped, legsOf);
  const inside = { pulls, lines: [], inner };
  const settings = Object.assign(job.settings, { inside }) as unknown as InsideSettings;
  const arranged = sparse<Arrangement>(graph.nodeCount);
  return {
    packer(scope) {
      const own = directionIn[scope];
      // A group that is closed only to be aligned has its parts side by side, as an open one has.
      const isAligned = own === (directionIn[graph.parent?.[scope] ?? NONE] ?? settings.direction);
      const way = ways[scope] ?? (isAligned && own);
      return isClosed[scope] && way ? (sizes, gap) => inRow(sizes, gap, way, own) : undefined;
    },
    fit(group, own) {
      arranged[group] = own;
      return fitGroup(scoped, group, legsOf, arranged, settings);
    },
  };
}

/** By closed group: the legs that end on its border. */
function* findLegs(job: Job, scoped: ScopedGraph): Steps<Leg[][]> {
  const { graph, lifted, scopeOfEdge, layoutIn } = scoped;
  const legsOf: Leg[][] = [];
  const ways: Direction[] = [];
  for (const [edge, scope] of scopeOfEdge.entries()) {
    for (const [end, name] of (['source', 'target'] as const).entries()) {
      const [member, group] = [graph[name][edge], lifted[name][edge]];
      if (member === group) continue;
      if (scope !== NONE && !layoutIn[scope] && !ways[2 * edge])
        yield* stage(foreseeWays(job, scoped, scope, ways), 0, 0);
      (legsOf[group] ??= []).push({ edge, end, member, way: ways[2 * edge + end] });
    }
  }
  return legsOf;
}

/**
 * Notes the way by which each edge of a scope will leave its source (at 2 × edge) and its target.
 * The layers tell that, and they do not depend on the sizes, which are still unknown.
 */
function* foreseeWays(
  job: Job,
  scoped: ScopedGraph,
  scope: number,
  ways: Direction[],
): Steps<void> {
  const [graph, direction] = [
    scoped.insideOf(scope),
    scoped.directionIn[scope] ?? job.settings.direction,
  ];
  const own = settingsFor(job, graph, direction) as unknown as InsideSettings;
  const settings = { ...own, maxLayerWidth: undefined };
  const clusters = findClusters(graph, settings);
  const plan = yield* assemble({ graph, clusters, settings }, FEATURES).assignLayers();
  scoped.edgesOf(scope).forEach((edge, local) => {
    for (const end of [0, 1]) {
      const [near, far] = [edgeEndOf(plan, local, end), edgeEndOf(plan, local, 1 - end)];
      const isBack = (far.baseLevel - near.baseLevel || far.facing) < 0;
      ways[2 * edge + end] = DIRECTIONS[DIRECTIONS.indexOf(direction) ^ +isBack];
    }
  });
}

/** Packs parts side by side across `way`, so that none is in the way of another's legs. */
function inRow(sizes: readonly Size[], gap: number, way: Direction, own: Direction): Point[] {
  const flow = isSideways(way) ? 'right' : 'down';
  // Parts that flow along `way` start level. Others have their middles in line.
  const share = (1 - unturn(turn({ x: 0, y: 1 }, own), flow).y) / 2;
  let next = 0;
  return sizes.map(({ width, height }) => {
    const { x, y } = unturn({ x: width, y: height }, flow);
    return turn({ x: (next += x + gap) - x - gap, y: -share * y }, flow);
  });
}
