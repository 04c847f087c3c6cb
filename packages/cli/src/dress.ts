// The looks that a file leaves open.
import { styledLabelSize, styledTitleSize } from '@espalier/core/internal/measure';
import type { EdgeStyle } from '@espalier/core/scene';
import type { FileEdge, FileGraph } from '@espalier/formats';
import type { LayoutName } from '@espalier/layouts';
import type { Request } from './arguments.js';
import { columnValues } from './columns.js';
import { asDots, isNetwork, suitsDots } from './dots.js';
import { UsageError } from './errors.js';
import { asFamily } from './family-looks.js';
import { isDrawing } from './input.js';
import type { LookFlags } from './look-flags.js';
import { isCard, legibleNodes } from './sizes.js';
import type { Structure } from './structure.js';
import { thicketStyle } from './thicket.js';

/** The usual arrowhead is as large as a dot, and a few of them would hide it. */
const SMALL_ARROW = { path: 'M0 0L-5.5 2V-2Z' };

/** Edges from row to row climb steeply between two straight ends. DOT's `ranksep` is only a least gap. */
const ROOM_BETWEEN_TABLES = 60;

/** The file's graph as this layout should draw it. A stored drawing changes only as flags ask. */
export function dressed(
  file: FileGraph,
  structure: Structure,
  layout: LayoutName,
  { lookFlags, layoutFlags, inputFlags }: Request,
): FileGraph {
  const { nodeLabels, showWeights } = lookFlags;
  if (nodeLabels === 'outside' && layoutFlags.nodeSize) {
    throw new UsageError(
      '--node-labels outside makes dots, which have no --node-size; give one of them.',
    );
  }
  const isStored = isDrawing(file);
  let graph = withLabelColumns(file, lookFlags);
  const hasDots = nodeLabels
    ? nodeLabels === 'outside'
    : !isStored &&
      !layoutFlags.nodeSize &&
      suitsDots(graph, layout, inputFlags.nodes !== undefined);
  if (hasDots) graph = asDots(graph, layout);
  else if (!isStored && (layout === 'family' || file.options.partners)) {
    const isSideways = /right|left/.test(layoutFlags.direction ?? file.options.direction ?? '');
    graph = asFamily(graph, {
      isSized: !!layoutFlags.nodeSize,
      isSideways,
      hasBars: layout === 'family',
    });
  }
  if (!isStored) graph = { ...graph, nodes: legibleNodes(graph) };
  const options = { ...graph.options };
  if (graph.edges.some(styledLabelSize)) options.edgeLabelSize ??= styledLabelSize;
  if (structure.hasGroups) options.titleSize ??= styledTitleSize;
  const isSideways = options.direction === 'right' || options.direction === 'left';
  if (structure.hasPorts && isSideways && file.format === 'dot')
    options.layerSpacing = Math.max(options.layerSpacing ?? 0, ROOM_BETWEEN_TABLES);
  graph = { ...graph, options };

  // Who is above whom is plain from an org chart or a dendrogram.
  const isChart =
    structure.isForest && !isNetwork(layout) && !isStored && (hasDots || graph.nodes.every(isCard));
  const base: EdgeStyle = {
    ...(hasDots && { targetArrow: SMALL_ARROW }),
    ...thicketStyle(graph.edges.length, structure),
    ...((!graph.isDirected || (isChart && file.format !== 'dot')) && { targetArrow: 'none' }),
  };
  // In DOT and in our own input, a weight is there to steer the layout.
  const isAmount = file.format === 'json' ? isNetwork(layout) : file.format !== 'dot';
  const widthOf = (showWeights ?? (isAmount && !isStored)) ? weightScale(graph.edges) : undefined;
  if (!widthOf && Object.keys(base).length === 0) return graph;
  const edges = graph.edges.map((edge) => ({
    ...edge,
    style: { ...base, ...(widthOf && { strokeWidth: widthOf(edge) }), ...edge.style },
  }));
  return { ...graph, edges };
}

/** Takes end labels and outside labels from the columns that flags name. */
function withLabelColumns(file: FileGraph, flags: LookFlags): FileGraph {
  let { nodes, edges } = file;
  const options = { ...file.options };
  const textOf = (value: unknown): string | undefined => (value == null ? undefined : `${value}`);
  for (const end of ['sourceLabel', 'targetLabel'] as const) {
    if (!flags[end]) continue;
    const texts = columnValues(file.edges, flags[end], end);
    edges = edges.map((edge, at) => ({ ...edge, [end]: textOf(texts[at]) }));
    options[end] ??= (edge) => edge[end];
  }
  if (flags.outsideLabel) {
    const texts = columnValues(nodes, flags.outsideLabel, 'outsideLabel');
    nodes = nodes.map((node, at) => ({ ...node, outsideLabel: textOf(texts[at]) }));
    options.outsideLabel ??= (node) => node.outsideLabel;
  }
  return { ...file, nodes, edges, options };
}

const LINE_WIDTH = { least: 1, most: 6 };

/** Widths keep the ratios of the weights, as far as the widest line allows. Nothing if all are equal. */
function weightScale(edges: readonly FileEdge[]): ((edge: FileEdge) => number) | undefined {
  const weightOf = ({ weight }: FileEdge): number => weight ?? 1;
  const weights = Float64Array.from(edges, weightOf).sort();
  const [least = 0, most = 0] = [weights[0], weights.at(-1)];
  if (!(least < most)) return undefined;
  const range = Math.min(LINE_WIDTH.most, (LINE_WIDTH.least * most) / least) - LINE_WIDTH.least;
  return (edge) => {
    // Most weights are small beside the greatest, and should still differ from each other.
    const share = ((weightOf(edge) - least) / (most - least)) ** 0.75;
    return Math.round(10 * (LINE_WIDTH.least + range * share)) / 10;
  };
}
