import type {
  EdgeData,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  Routing,
} from '@espalier/core';
import { allocate } from '@espalier/core/internal';
import { between, simplify } from '@espalier/core/internal/geometry';
import {
  choiceOption,
  defineLayout,
  indices,
  inSlices,
  layerSpacingOption,
  nodeSpacingOption,
  ownSize,
  perNode,
  stage,
  type Graph,
  type Option,
  type LayoutDefinition,
  type PartFacts,
  type Path,
  type Steps,
} from '@espalier/core/toolkit';
import { Contours } from './hierarchy/contours.js';
import type { Forest } from './hierarchy/forest.js';
import { hierarchyInfo, type HierarchyFacts, type HierarchyInfo } from './hierarchy/info.js';
import { HIERARCHY_OPTIONS, type HierarchyOptions } from './hierarchy/options.js';
import { spanningTree, treePaths } from './hierarchy/queries.js';
import { reserveRoom } from './hierarchy/room.js';

type MindmapSide = 'left' | 'right';

/** The options of `mindmap`. Its `routing` is `'spline'` by default. */
export interface MindmapOptions<N = NodeData, E = EdgeData>
  extends Omit<LayoutOptions<N, E>, 'direction'>, HierarchyOptions<N> {
  /** The clear gap between nodes, one above another. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between a node and its children. Default: 50. */
  layerSpacing?: number;
  /** The side of the root that a branch goes to. Default: whichever balances the two. */
  side?: MindmapSide | ((branch: N) => MindmapSide | null | undefined);
}

/** The facts of a `mindmap` layout. */
export interface MindmapInfo extends HierarchyInfo {
  /** By node index: −1 on the left, 1 on the right, and 0 for a root. */
  readonly side: Int8Array;
}

/** By node: where it is, its side, and the room before it for the labels of its siblings' edges and its own. */
interface Branches {
  x: Float64Array;
  y: Float64Array;
  side: Int8Array;
  lead: Float64Array;
}

const LABEL_GAP = 4;

const sideOption: Option<MindmapSide, (MindmapSide | undefined)[] | undefined, 'node'> = {
  column: 'node',
  resolve(given, ...rest) {
    const sides = choiceOption('left', 'right');
    const one: Option<MindmapSide, MindmapSide | undefined> = {
      resolve: (value, ...more) => (value === undefined ? value : sides.resolve(value, ...more)),
    };
    return given === undefined ? given : perNode(one).resolve(given, ...rest);
  },
};

const OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  layerSpacing: layerSpacingOption,
  side: sideOption,
}))();

export const MINDMAP: LayoutDefinition<
  typeof OPTIONS,
  HierarchyFacts & { side: Int8Array },
  MindmapInfo
> = {
  name: 'mindmap',
  options: OPTIONS,
  refuses: ['direction'],
  routing: 'spline',
  *run(graph, settings) {
    const room = reserveRoom(graph.nodeCount);
    const forest = yield* stage(spanningTree(graph, settings, room), 0, 0.3);
    const branches = {
      x: room.x,
      y: room.y,
      side: new Int8Array(graph.nodeCount),
      lead: room.middle,
    };
    yield* stage(growBranches(graph, forest, settings, branches), 0.3, 1);
    const draw = (parent: number, child: number): Path =>
      drawBranch(graph, forest, branches, parent, child, settings);
    const paths = treePaths(graph, forest, draw, (child) => graph.label?.[forest.edgeTo[child]]);
    return { x: room.x, y: room.y, ...paths, facts: { graph, forest, side: branches.side } };
  },
  info(parts: PartFacts<HierarchyFacts & { side: Int8Array }>[], nodeCount): MindmapInfo {
    const side = new Int8Array(nodeCount);
    for (const { facts, inputNode } of parts)
      facts.side.forEach((own, node) => (side[inputNode(node)] = own));
    return { ...hierarchyInfo(parts, nodeCount), side };
  },
};

/** Draws a tree with its root in the middle and its branches to the left and right. Any graph will do. */
export const mindmap: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<MindmapOptions<N, E>>,
) => LayoutResult<N, E, MindmapInfo> = /* @__PURE__ */ defineLayout(MINDMAP);

interface MindmapSettings {
  nodeSpacing: number;
  layerSpacing: number;
  routing: Routing;
  side: (MindmapSide | undefined)[] | undefined;
}

function* growBranches(
  graph: Graph,
  forest: Forest,
  settings: MindmapSettings,
  { x, y, side, lead }: Branches,
): Steps<void> {
  const { nodeCount: count, width, height, label } = graph;
  const { nodeAt, firstChild, edgeTo } = forest;
  const { nodeSpacing, layerSpacing } = settings;
  const contours = new Contours(forest);
  // By place: how far its subtree reaches above and below it.
  const [above, below] = allocate(count, 2, 0)[0];
  /** Stacks some children, centred on their parent. Their `y` is then from the parent's. */
  const stack = (parent: number, childAt: (rank: number) => number, size: number): void => {
    let room = 0;
    for (let rank = 0; label && rank < size; rank++)
      room = Math.max(
        room,
        (label[edgeTo[nodeAt[childAt(rank)]]]?.width ?? -2 * LABEL_GAP) + 2 * LABEL_GAP,
      );
    contours.startRow();
    for (let rank = 0; rank < size; rank++) {
      const child = childAt(rank);
      lead[nodeAt[child]] = room;
      if (room)
        contours.prepend(
          child,
          room,
          -(label?.[edgeTo[nodeAt[child]]]?.height ?? 0) - LABEL_GAP,
          0,
        );
      contours.add(child, nodeSpacing, nodeSpacing, 0);
    }
    contours.finishRow();
    const half = contours.places[size - 1] / 2;
    for (let rank = 0; rank < size; rank++) {
      const child = childAt(rank);
      const at = (y[nodeAt[child]] = contours.places[rank] - half);
      above[parent] = Math.max(above[parent], above[child] - at);
      below[parent] = Math.max(below[parent], below[child] + at);
    }
    contours.adoptRow(parent, -half);
    const reach = Math.max(half, height[nodeAt[parent]] / 2);
    contours.prepend(parent, Math.max(layerSpacing, 0), -reach, reach);
  };
  let first = 0;
  const inRange = (rank: number): number => first + rank;
  const upwards = inSlices(count - 1, (from, to) => {
    for (let place = count - 1 - from; place >= count - to; place--) {
      const node = nodeAt[place];
      const half = (above[place] = below[place] = height[node] / 2);
      const size = firstChild[place + 1] - (first = firstChild[place]);
      contours.clear(place);
      if (size > 0) stack(place, inRange, size);
      contours.prepend(
        place,
        width[node] + (size > 0 ? 0 : Math.max(Math.min(nodeSpacing, layerSpacing), 0)),
        -half,
        half,
      );
    }
  });
  yield* stage(upwards, 0, 0.8);

  // The largest branches choose first, each the side that has less so far.
  const branches = indices(firstChild[1]).subarray(1);
  const sizeOf = (place: number): number => above[place] + below[place] + nodeSpacing;
  const asked = (place: number): MindmapSide | undefined => settings.side?.[nodeAt[place]];
  let surplus = 0;
  for (const place of branches.toSorted(
    (a, b) => +!asked(a) - +!asked(b) || sizeOf(b) - sizeOf(a) || a - b,
  )) {
    side[nodeAt[place]] = (asked(place) ? asked(place) === 'left' : surplus > 0) ? -1 : 1;
    surplus += side[nodeAt[place]] * sizeOf(place);
  }
  for (const sign of [-1, 1]) {
    const own = branches.filter((place) => side[nodeAt[place]] === sign);
    if (own.length > 0) stack(0, (rank) => own[rank], own.length);
  }
  const downwards = inSlices(count, (from, to) => {
    for (let place = from; place < to; place++) {
      const parent = nodeAt[place];
      for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
        const node = nodeAt[child];
        side[node] ||= side[parent];
        x[node] =
          x[parent] + side[node] * ((width[parent] + width[node]) / 2 + layerSpacing + lead[node]);
        y[node] += y[parent];
      }
    }
  });
  yield* stage(downwards, 0.8, 1);
}

function drawBranch(
  graph: Graph,
  { edgeTo }: Forest,
  { x, y, side, lead }: Branches,
  parent: number,
  child: number,
  { routing, layerSpacing }: MindmapSettings,
): Path {
  const sign = side[child];
  const start = { x: x[parent] + (sign * ownSize(graph, parent, 'width')) / 2, y: y[parent] };
  const end = { x: x[child] - (sign * ownSize(graph, child, 'width')) / 2, y: y[child] };
  const gapEnd = x[child] - sign * (graph.width[child] / 2 + lead[child]);
  // A curve ends in a straight run, for its arrowhead to lie on.
  const into = {
    x: gapEnd - sign * (routing === 'spline' && !lead[child] ? Math.min(9, layerSpacing / 4) : 0),
    y: end.y,
  };
  const size = graph.label?.[edgeTo[child]];
  const label = size && {
    x: gapEnd + sign * (lead[child] / 2 - LABEL_GAP / 2),
    y: end.y - LABEL_GAP / 2 - size.height / 2,
  };
  const middle = into.x - (sign * Math.min(layerSpacing, Math.abs(into.x - start.x))) / 2;
  const corners = [
    { x: middle, y: start.y },
    { x: middle, y: end.y },
  ];
  if (routing !== 'spline')
    return {
      curve: 'line',
      points: simplify([start, ...(routing === 'orthogonal' ? corners : []), into, end]),
      label,
    };
  const rest =
    Math.abs(end.x - into.x) > 1e-5
      ? [between(into, end, 1 / 3), between(into, end, 2 / 3), end]
      : [];
  return { curve: 'bezier', points: [start, ...corners, into, ...rest], label };
}
