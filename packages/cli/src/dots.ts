// Dots with their labels beside them, for graphs in which boxes would be too large.
import type { EdgeLabel } from '@espalier/core';
import { clamp } from '@espalier/core/internal/geometry';
import { fontOf, measureText } from '@espalier/core/internal/scene';
import type { FileGraph, FileNode } from '@espalier/formats';
import type { LayoutName } from '@espalier/layouts';
import { isCard } from './sizes.js';
import { leavesOf } from './positions.js';

const ROUND: readonly LayoutName[] = ['radial', 'balloon', 'circular'];
const NETWORK: readonly LayoutName[] = [
  'force',
  'spring-electrical',
  'fruchterman-reingold',
  'cose',
  'concentric',
  'preset',
];

export const isNetwork = (layout: LayoutName): boolean =>
  NETWORK.includes(layout) || layout === 'circular';

/** More boxes than this do not fit on a screen: around a circle, and spread over a plane. */
const MOST_BOXES = { round: 30, network: 50 };
/** Boxes around so few characters are small, and three times as many fit. */
const SHORT_LABEL = 3;

const textOf = ({ label, id }: FileNode): string => label ?? `${id}`;

function sizeOf({ data = {} }: FileNode): number | undefined {
  const size = Number(`${data.size ?? data.Size}`.replace(',', '.') || NaN);
  return size >= 0 && size < Infinity ? size : undefined;
}

/** The least and the greatest `size`, if nearly all nodes have one and they differ. */
function sizeRange(leaves: readonly FileNode[]): [number, number] | undefined {
  const sizes = Float64Array.from(leaves.flatMap((node) => sizeOf(node) ?? [])).sort();
  const [least, most] = [sizes[0] ?? 0, sizes.at(-1) ?? 0];
  return sizes.length >= 0.9 * leaves.length && least < most ? [least, most] : undefined;
}

/** Whether a dot would lose what the node shows. */
const isRich = (node: FileNode): boolean =>
  !!(node.ports?.length || node.style?.image || (node.style?.table && !isCard(node)));

/** Whether the file has made it a dot already. */
const isPoint = ({ width = Infinity, label, outsideLabel }: FileNode): boolean =>
  width <= DIAMETER.least && (!label || label === outsideLabel);

/** `hasNodeFile` tells Gephi's two tables from one of a hierarchy, whose sizes may be bytes. */
export function suitsDots(graph: FileGraph, layout: LayoutName, hasNodeFile: boolean): boolean {
  const { format, options } = graph;
  const leaves = leavesOf(graph.nodes);
  const isRound = ROUND.includes(layout);
  if (format === 'newick') return true;
  if (options.outsideLabel || leaves.some(isRich)) return false;
  const shapes = new Set(leaves.map(({ shape }) => shape));
  // DOT's reader sizes every node, and any other size is the author's.
  const isSized = leaves.some(({ width, height }) => (width ?? height) != null);
  if (isSized && !(format === 'dot' && isRound && shapes.size === 1)) return false;
  const isGephi = format === 'gexf' || format === 'graphml' || hasNodeFile;
  if ((isGephi || isNetwork(layout)) && sizeRange(leaves)) return true;
  if (!isRound && !isNetwork(layout)) return false;
  const letters = leaves.reduce((sum, node) => sum + textOf(node).length, 0);
  const most = isRound ? MOST_BOXES.round : MOST_BOXES.network;
  return leaves.length > (letters > SHORT_LABEL * leaves.length ? most : 3 * most);
}

const DIAMETER = { least: 8, most: 48 };
const FONT_SIZE = { least: 12, most: 18 };
/** Sizes that differ by more than this factor are amounts, and are shown by area. */
const WIDEST_RATIO = 30;

/** Sizes keep their ratios, as far as the largest dot allows. */
function diameterScale([least, most]: [number, number]): (size: number) => number {
  const ratio = most / least;
  const shown = ratio > WIDEST_RATIO ? Math.sqrt : Number;
  const range = Math.min(DIAMETER.most, DIAMETER.least * ratio) - DIAMETER.least;
  return (size) =>
    DIAMETER.least + (range * (shown(size) - shown(least))) / (shown(most) - shown(least));
}

/** The fill of a box is too pale for a dot. This one suits both themes. */
const DOT_FILL = '#4f9d77';

function dotOf(node: FileNode, size: number): FileNode {
  const diameter = Math.round(size);
  const share = (diameter - DIAMETER.least) / (DIAMETER.most - DIAMETER.least);
  const fontSize = Math.round(FONT_SIZE.least + share * (FONT_SIZE.most - FONT_SIZE.least));
  // A stored drawing's is a box.
  const beside = typeof node.outsideLabel === 'string' ? node.outsideLabel : '';
  const label = [...new Set([textOf(node), beside])].filter(Boolean).join('\n');
  const style = { fill: DOT_FILL, ...node.style };
  delete style.table;
  // It was chosen to show on the node's fill.
  delete style.textColor;
  if (fontSize > FONT_SIZE.least) style.outsideFontSize = fontSize;
  const shape = node.width == null ? (node.shape ?? 'ellipse') : 'ellipse';
  return { ...node, label, outsideLabel: label, shape, width: diameter, height: diameter, style };
}

function labelOf({ outsideLabel: text, style }: FileNode): EdgeLabel | undefined {
  if (!text || typeof text !== 'string') return undefined;
  if (!style?.outsideFontSize) return text;
  const { width, height } = measureText(text, fontOf(style.outsideFontSize, false));
  return { text, width: width + 4, height };
}

/** The largest dot that stands for a node's number of edges. */
const HUB_DIAMETER = 24;

/** By the file's sizes. In a network that has none, by the number of edges, so that hubs stand out. */
function diameters(
  leaves: readonly FileNode[],
  { edges }: FileGraph,
  layout: LayoutName,
): (node: FileNode) => number {
  const range = sizeRange(leaves);
  if (range) {
    const scale = diameterScale(range);
    return (node) => scale(sizeOf(node) ?? range[0]);
  }
  if (!NETWORK.includes(layout)) return () => DIAMETER.least;
  const degrees = new Map<string, number>();
  for (const { source, target } of edges) {
    for (const end of [`${source}`, `${target}`]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  }
  return ({ id }) => clamp(4 * Math.sqrt(degrees.get(`${id}`) ?? 0), DIAMETER.least, HUB_DIAMETER);
}

export function asDots(graph: FileGraph, layout: LayoutName): FileGraph {
  const leaves = leavesOf(graph.nodes).filter((node) => !isRich(node) && !isPoint(node));
  const diameterOf = diameters(leaves, graph, layout);
  const dots = new Map(leaves.map((node) => [node, dotOf(node, diameterOf(node))]));
  return {
    ...graph,
    nodes: graph.nodes.map((node) => dots.get(node) ?? node),
    options: { ...graph.options, outsideLabel: labelOf },
  };
}

export const isDot = ({ label, outsideLabel, width = Infinity }: FileNode): boolean =>
  label === outsideLabel && label !== undefined && width <= DIAMETER.most;

/** A network reads well when it covers this many times the area of its dots and labels. */
const AIRINESS = 14;

/** By how much to multiply the positions of dots, which files give in any unit. */
export function scaleForDots(dots: readonly FileNode[]): number {
  const [width = 0, height = 0] = (['x', 'y'] as const).map((axis) => {
    const places = Float64Array.from(dots.flatMap((dot) => dot[axis] ?? [])).sort();
    return (places.at(-1) ?? 0) - (places[0] ?? 0);
  });
  const ink = dots.reduce((sum, { label = '', width: diameter = 0 }) => {
    const text = measureText(label, fontOf(FONT_SIZE.least, false));
    return sum + text.width * text.height + diameter ** 2;
  }, 0);
  // Nodes in one line have no area.
  const area = Math.max(width * height, Math.max(width, height) ** 2 / 8);
  const factor = Math.sqrt((AIRINESS * ink) / area);
  const isSpecks = factor < 0.6 && Math.max(width, height) > 1800;
  return factor > 1 ? factor : isSpecks ? Math.max(factor, 1800 / Math.max(width, height)) : 1;
}
