// What a full layout has over a slim one: `previous`, and care for fixed nodes and nested groups.
import type { DrawingNode } from '@espalier/core';
import { aspectRatio, defineWith, earlierNodesOption } from '@espalier/core/internal/features';
import { createLayout, runnerOf, type Runner } from '@espalier/core/internal/slim';
import { unturn } from '@espalier/core/internal/geometry';
import {
  indices,
  stage,
  type Graph,
  type Layout,
  type LayoutDefinition,
  type Placement,
  type Settings,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { separate } from './overlap/remove.js';
import { PEER_NAMES } from './peer-names.js';
import {
  earlierBoxes,
  followFixed,
  groupsOption,
  inputOf,
  isResized,
  noteCentre,
  type Groups,
} from './previous/earlier.js';
import { marksOf, withMarks } from './previous/marks.js';
import { mending } from './previous/mend.js';
import { recall, type Recall } from './previous/recall.js';
import { repeat } from './previous/repeat.js';
import { withLargeGroup } from './shared/large-group.js';
import type { SHARED_OPTIONS } from './shared/options.js';
import type { PartSettings } from './shared/parts.js';
import { shapeSettings } from './shared/shape.js';

interface Added {
  aspectRatio?: number;
  previous?: Sparse<DrawingNode>;
  groups: Groups;
}

export function defineFull<Options extends typeof SHARED_OPTIONS, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
  extras: Parameters<typeof defineWith>[0] = {},
): Layout<Options, Info> {
  const layout = defineWith(
    { ...extras, packParts: [aspectRatio] },
    withMarks({
      ...definition,
      options: {
        ...(definition.options as Options),
        previous: earlierNodesOption,
        groups: groupsOption,
      },
      run: (graph, settings) => run(definition, graph, settings as never),
    } as LayoutDefinition<Options, Facts, Info>),
    PEER_NAMES,
  );
  const runner = runnerOf(layout) as Runner;
  return createLayout(runner.definition, [...runner.features, repeat]) as Layout<Options, Info>;
}

function* run<Options extends typeof SHARED_OPTIONS, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
  graph: Graph,
  settings: Settings<Options> & Settings<typeof SHARED_OPTIONS> & Added,
): Steps<Placement<Facts>> {
  const { direction, avoidOverlap, nodeSpacing, edgeLength, groups } = settings;
  const fixed = indices(graph.nodeCount).filter((node) => graph.fixed?.[node]);
  const earlier =
    settings.previous && !settings.randomize
      ? earlierBoxes(settings.previous, direction)
      : undefined;
  let known: Recall | undefined;
  if (earlier && !followFixed(earlier, graph, fixed)) {
    yield;
    const marks = marksOf(definition, graph, settings, earlier);
    yield;
    known = recall(graph, earlier, marks);
    if (known?.isIntact) return earlier;
    yield;
  }
  const previous =
    earlier &&
    Array.from(earlier.x, (x, node) => {
      const centre = groups.centres.get(inputOf(graph, node));
      if (centre && isResized(earlier, graph, node)) return unturn(centre, direction);
      return Number.isNaN(x) ? undefined : { x, y: earlier.y[node] };
    });

  // A solver may be given only some of the graph's nodes.
  const kept = new Set(known?.kept.map((node) => inputOf(graph, node)));
  const adapt: PartSettings['adapt'] = (solve, own) => {
    const isGroup = (node: number): unknown => groups.group?.[inputOf(own, node)];
    const isKept = (node: number): boolean => kept.has(inputOf(own, node));
    if (groups.group && !own.parent && !edgeLength.some(Boolean))
      solve = withLargeGroup(solve, isGroup);
    return known ? mending(solve, own, isKept, isGroup, settings) : solve;
  };
  const placement = yield* definition.run(graph, {
    ...settings,
    previous,
    adapt,
    isMending: !!known,
    ...shapeSettings(settings),
  });
  const boxes = { width: graph.width, height: graph.height, ...placement, fixed };
  // Parts that keep their places may reach into each other.
  if ((known || fixed.length > 1) && avoidOverlap && !definition.handles?.groups)
    yield* stage(separate(boxes, nodeSpacing), 1, 1);
  if (previous) noteCentre(groups, graph, boxes, previous, direction);
  return placement;
}
