// From the state to a result, by whichever means the options name.
import type { Graph } from '@espalier/core/toolkit';
import { asGiven, indices, subgraph } from '@espalier/core/internal/view';
import { foldedModel } from '../graph/parts.js';
import { sizeOf } from '../graph/sizes.js';
import type { AnyInput, AnyModel } from '../graph/source.js';
import { loadExtras } from '../load-extras.js';
import { loadedExtras } from '../loading.js';
import type { AnyResult, Basis } from '../picture/picture.js';
import type { State } from '../state.js';

/** What is shown of the graph, with every size. */
export function prepare(state: State): [AnyModel, Basis] {
  const { fold, painter, nodeSizes, labelSizes, options } = state;
  const source = state.read();
  const { renderNode, renderLabel } = options;
  const model = foldedModel(source.model, fold, {
    node: (node) => sizeOf(source, node, painter, renderNode && nodeSizes.get(source.keys[node])),
    label:
      renderLabel &&
      ((edge) => {
        const size = labelSizes.get(source.edgeKeys()[edge]) ?? source.model.graph.label?.[edge];
        return size?.width && size.height ? size : undefined;
      }),
  });
  return [model, { source, fold, graph: model.graph }];
}

/** The basis of a result that holds only some of the nodes, as `family` makes with `focus`. */
export function narrowed(basis: Basis, result: AnyResult): Basis {
  const { source, fold, graph } = basis;
  if (!(result?.nodes?.length < graph.nodeCount)) return basis;
  const held = new Set(result.nodes);
  const isHeld = (node: number): boolean => held.has(source.model.nodes[fold.nodes[node]]);
  const nodes = indices(graph.nodeCount).filter(isHeld);
  const edges = indices(graph.edgeCount).filter(
    (edge) => isHeld(graph.source[edge]) && isHeld(graph.target[edge]),
  );
  return {
    source,
    fold: {
      ...fold,
      nodes: nodes.map((at) => fold.nodes[at]),
      edges: edges.map((at) => fold.edges[at]),
    },
    graph: subgraph(graph, nodes, edges),
  };
}

export type AnyLayout = (input: AnyInput, options?: object) => AnyResult;

/** The options with which `asGiven` stands in for `preset`. */
const AS_GIVEN_OPTIONS = ['routing', 'cornerRadius'];

/** Those of the layout's options that give labels, which a node has wherever it is; if any. */
export function labelOptions({ layoutOptions }: State): object | undefined {
  const given = Object.entries(layoutOptions).filter(([name]) =>
    /^(source|target|outside)Label$|^(edgeLabel|title)(Size|Width)$/.test(name),
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** The layout that leaves nodes where they are. Nothing if it is still being loaded. */
export function keeperOf(state: State, { sideLabels }: Graph): AnyLayout | undefined {
  const labels = labelOptions(state);
  if (!labels && !sideLabels) return asGiven;
  const preset = state.extras()?.preset;
  return preset && ((input) => preset(input, labels));
}

/** Calls the layout, directly or through the runner. The default, `preset`, is loaded if need be. */
export function callLayout(
  state: State,
  input: AnyInput,
  previous: AnyResult | undefined,
  signal: AbortSignal,
  hasSideLabels = false,
): AnyResult | Promise<AnyResult> {
  const { layout, runner } = state.options;
  const options = { ...(previous && { previous }), ...state.layoutOptions };
  const call = (chosen: AnyLayout): AnyResult | Promise<AnyResult> =>
    runner ? runner(chosen, input, { ...options, signal }) : chosen(input, options);
  if (layout) return call(layout as AnyLayout);
  // A runner may tell layouts apart, as a worker does, so it gets `preset` itself.
  const isPlain = Object.keys(options).every((name) => AS_GIVEN_OPTIONS.includes(name));
  if (!runner && isPlain && !hasSideLabels) return call(asGiven);
  // Once it is loaded, a layout with it takes no longer than the frame that it starts in.
  const extras = loadedExtras();
  if (extras) return call(extras.preset);
  return loadExtras().then(({ preset }) => {
    signal.throwIfAborted();
    return call(preset);
  });
}
