// Gives `previous` to a layout other than `tree`. The layout reads order and sides from the earlier
// places; this finds the earlier root, which a stored drawing does not name.
import type { Point } from '@espalier/core';
import { clamp } from '@espalier/core/internal/geometry';
import {
  indices,
  itemsOf,
  NONE,
  stage,
  type Graph,
  type LayoutDefinition,
  type Option,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import {
  earlierPlaces,
  earlierTreeOption,
  misfit,
  SAME,
  type EarlierTree,
  type Places,
} from './earlier.js';
import { downward, naturalRoots, reach, type ForestSettings, type Recall } from './forest.js';

/** The earlier places, and a guess at the earlier root. */
export interface Memory extends Places, Recall {
  /** Or `NONE`, for the layout's own choice. */
  root: number;
  /** The caller has not asked for an order of siblings. */
  keepsOrder: boolean;
  /** The caller has not asked for an angle, and the places are not stretched. */
  mayTurn: boolean;
}

interface EarlierHierarchy extends EarlierTree {
  /** The roots among the drawing's nodes, when it is a result that was given. */
  roots?: Set<unknown>;
  mayTurn: boolean;
  isStretched: boolean;
}

const previous: Option<unknown, EarlierHierarchy | undefined> = /* @__PURE__ */ (() => ({
  ...earlierTreeOption,
  resolve(given, name, model, others) {
    const earlier = earlierTreeOption.resolve(given, name, model, others);
    if (!earlier) return undefined;
    const depth = (given as { info?: { depth?: Int32Array } }).info?.depth;
    return {
      ...earlier,
      roots: depth && new Set(earlier.drawing.nodes.filter((_, at) => depth[at] === 0)),
      mayTurn: others.startAngle === undefined && !others.boundingBox,
      isStretched: !!others.boundingBox,
    };
  },
}))();

/** Roots are tried until about this many nodes and edges have been laid out. */
const TRIAL_WORK = 100_000;
const FEWEST_TRIALS = 4;
const MOST_TRIALS = 32;

type Options = Record<string, Option<unknown, unknown, string>>;

/**
 * `rootsOf` gives the nodes that could be a root where the graph leaves a choice. Of those, the one
 * whose drawing is nearest to the earlier one is taken.
 */
export function withPrevious<Own extends Options, Facts, Info>(
  definition: LayoutDefinition<Own, Facts, Info>,
  run: (graph: Graph, settings: Settings<Own>, memory: Memory) => Steps<Placement<Facts>>,
  rootsOf: (graph: Graph, settings: Settings<Own>, was: Places) => Int32Array,
): LayoutDefinition<Own, Facts, Info> {
  function* recalled(
    graph: Graph,
    settings: Settings<Own>,
    earlier: EarlierHierarchy,
  ): Steps<Placement<Facts>> {
    const { keepsOrder, mayTurn, isStretched } = earlier;
    const was = earlierPlaces(graph, earlier, settings.direction);
    // Where nodes coincide, or have passed each other, their places do not tell their order.
    const fresh = yield* stage(definition.run(graph, settings), 0, 0.3);
    yield 0.3;
    if (misfit(was, fresh) < SAME) return fresh;

    const work = graph.nodeCount + graph.edgeCount;
    const most = clamp(Math.floor(TRIAL_WORK / work), FEWEST_TRIALS, MOST_TRIALS);
    function* nearest(
      places: Places,
      roots: number[],
      others: Int32Array,
    ): Steps<Placement<Facts>> {
      const count = Math.min(roots.length, most);
      let [best, least] = [fresh, Infinity];
      for (let trial = 0; trial < count && least >= SAME; trial++) {
        const root = roots[trial];
        const fromTop = (): Int32Array =>
          Int32Array.from([
            ...(root === NONE ? [] : [root, ...others]),
            ...indices(graph.nodeCount),
          ]);
        yield trial / count;
        const memory = { ...places, keepsOrder, mayTurn, root, fromTop };
        const placed = yield* stage(
          run(graph, settings, memory),
          trial / count,
          (trial + 1) / count,
        );
        const off = count > 1 ? misfit(places, placed, isStretched) : 0;
        if (off < least) [best, least] = [placed, off];
      }
      return best;
    }
    yield 0.3;
    const hasRoots = (settings.roots as Int32Array | undefined)?.some((place) => place !== NONE);
    const openIn = (places: Places): Int32Array =>
      hasRoots ? new Int32Array() : fromMiddle(rootsOf(graph, settings, places), places);
    const drawnOf = (node: number): unknown => earlier.nodes[graph.inputNode?.[node] ?? node];
    const possible = openIn(was);
    const open = possible.filter(drawnOf);
    const named = open.filter((node) => earlier.roots?.has(drawnOf(node)));
    const placed = yield* stage(
      named.length > 0 ? nearest(was, [...named], named) : nearest(was, [NONE, ...open], open),
      0.3,
      0.9,
    );
    if (possible.length < 2 || possible.length >= most) return placed;

    // Several roots can give the same places. It takes the one that the next run will.
    const again = openIn(placed);
    const next =
      misfit(placed, fresh) < SAME
        ? fresh
        : yield* stage(nearest(placed, [NONE, ...again], again), 0.9, 1);
    return misfit(placed, next) < SAME ? next : placed;
  }
  return {
    ...definition,
    options: { ...(definition.options as Own), previous },
    run: (graph, settings) =>
      settings.previous
        ? recalled(graph, settings, settings.previous as unknown as EarlierHierarchy)
        : definition.run(graph, settings),
  };
}

/** Sorts nodes, the nearest to the middle of the earlier drawing first. */
function fromMiddle(nodes: Int32Array, was: Places): Int32Array {
  if (nodes.length < 2) return nodes;
  const { x, y } = middleOf(was, indices(was.x.length));
  // In single precision, so that rounding does not decide between nodes that are equally far.
  const away = was.x.map((at, node) => Math.fround(1 + Math.hypot(at - x, was.y[node] - y)) || 0);
  return nodes.sort((a, b) => away[a] - away[b]);
}

export const meanOf = (all: Float64Array): number =>
  all.reduce((sum, at) => sum + at, 0) / all.length || 0;

/** The mean of the earlier places of some nodes, or of all if none of these had one. */
export function middleOf(was: Places, nodes: Int32Array): Point {
  const isKnown = (node: number): boolean => !Number.isNaN(was.x[node]);
  const known = (nodes.some(isKnown) ? nodes : indices(was.x.length)).filter(isKnown);
  const [x, y] = [was.x, was.y].map((all) => meanOf(Float64Array.from(known, (node) => all[node])));
  return { x, y };
}

/** The nodes that no edge leads to, and those on the cycles that nothing else leads to. */
export function possibleRoots(
  { nodeCount, source, target }: Graph,
  { path }: Pick<ForestSettings, 'path'>,
): Record<'sources' | 'onCycles', Int32Array> {
  const [upper, lower] = path === 'children' ? [source, target] : [target, source];
  const roots = naturalRoots(nodeCount, downward(upper, lower, nodeCount));
  const upward = downward(lower, upper, nodeCount);
  const isAbove = reach(new Uint8Array(nodeCount), [...roots], upward);
  const isSource = (node: number): boolean => itemsOf(upward.outgoing, node).length === 0;
  return {
    sources: roots.filter(isSource),
    onCycles: indices(nodeCount).filter((node) => isAbove[node] && !isSource(node)),
  };
}

/** The `rootsOf` of a layout that hangs each part under one root. */
export function oneRootOf(graph: Graph, settings: Pick<ForestSettings, 'path'>): Int32Array {
  const { sources, onCycles } = possibleRoots(graph, settings);
  const all = Int32Array.from([...sources, ...onCycles]);
  return all.length > 1 ? all : new Int32Array();
}

/** The angle at which a node was, seen from a point, clockwise from `start` and less than a turn. */
export function bearing({ x, y }: Places, node: number, from: Point, start = 0): number {
  const angle = Math.atan2(y[node] - from.y, x[node] - from.x) - start;
  return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
}
