import { isObject } from '../../errors.js';
import { advance } from '../../geometry/helpers.js';
import type { Direction } from '../../geometry/types.js';
import { NONE, type Graph, type Path } from '../../graph/graph.js';
import { pick } from '../../graph/subgraph.js';
import { READ, type GraphSource, type Model } from '../../input/model.js';
import { runnerOf } from '../../layout/runner-of.js';
import { addPart } from '../../layout/parts.js';
import type { Arrangement, Job } from '../../layout/pipeline.js';
import type { Inheriting } from '../../layout/read-options.js';
import { refuseOption } from '../../options/option.js';
import type { InnerLayout } from '../../options/types.js';
import type { LayoutResult } from '../../result/types.js';
import { once, type Steps } from '../../steps.js';
import { previousOptionOf } from '../previous/previous.js';
import { pickSideLabels } from '../side-labels/read.js';

/** Hands the inside of a group to the layout that `groupLayout` chose for it. */
export function* runInnerLayout(
  job: Job,
  layout: InnerLayout<unknown, unknown>,
  graph: Graph,
  direction: Direction,
): Steps<Arrangement> {
  const { nodeSpacing, layerSpacing, componentSpacing, routing, seed, limits } = job.given;
  const previous = previousOptionOf(job)?.within?.(job.settings.previous, graph, job.model.ids());
  const spacings = { nodeSpacing, layerSpacing, componentSpacing };
  const source: GraphSource<unknown, unknown> & Inheriting = {
    inherited: { direction, ...spacings, routing, seed, limits, previous },
    *[READ]() {
      yield;
      return innerModel(job.model, graph);
    },
  };
  const steps = runnerOf(layout);
  const result = (steps ? yield* steps(source) : layout(source)) as LayoutResult<unknown, unknown>;
  if (!isObject(result) || result.x?.length !== graph.nodeCount) {
    refuseOption("groupLayout's result", result, 'the result of laying out the input it was given');
  }
  const { x, y, width, height, bounds } = result;
  const { nodes, edges, bands } = result.toJSON();
  const paths = edges.map((route): Path | undefined =>
    route.points.length > 0 ? { ...route, attached: true } : undefined,
  );
  const ports =
    graph.ports &&
    nodes.map((node) => node.ports?.map((port) => ({ x: port.x - node.x, y: port.y - node.y })));
  addPart(job, {
    graph,
    direction: 'down',
    placement: { x, y, paths, ports, bands },
    isForeign: true,
    homes: nodes.map(
      ({ outsideLabel: label, ...node }) => label && { ...label, ...advance(label, node, -1) },
    ),
  });
  return { x, y, width, height, bounds: () => bounds, path: (edge) => edges[edge] };
}

function innerModel(whole: Model<unknown, unknown>, graph: Graph): Model<unknown, unknown> {
  const [nodes, edges] = [graph.inputNode as Int32Array, graph.inputEdge as Int32Array];
  const localOf = once(() => new Map(Array.from(nodes, (node, local) => [node, local])));
  const sideLabels = whole.graph.sideLabels && pickSideLabels(whole.graph.sideLabels, nodes, edges);
  return {
    graph: { ...graph, inputNode: undefined, inputEdge: undefined, fixed: undefined, sideLabels },
    nodes: pick(whole.nodes, nodes),
    edges: once(() => pick(whole.edges(), edges)),
    ids: once(() => pick(whole.ids(), nodes)),
    find: (key) => localOf().get(whole.find(key)) ?? NONE,
    labels: whole.labels && pick(whole.labels, nodes),
    edgeFields: whole.edgeFields && pick(whole.edgeFields, edges),
  };
}
