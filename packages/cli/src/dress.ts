// The sizes and styles that a file leaves open.
import type { Size } from '@espalier/core';
import { labelSize, type EdgeStyle } from '@espalier/core/scene';
import type { FileEdge, FileGraph, FileNode } from '@espalier/formats';
import { leavesOf } from './positions.js';
import type { Structure } from './structure.js';

/** Where labels wrap. Side by side, nodes should be narrow; stacked, they should be low. */
const WRAP_WIDTH = { upright: 140, sideways: 280 };
const TEXT_MARGINS = 24;

/** Gives each node that lacks a size the one asked for, or else one that fits its text. */
export function sizedNodes(
  nodes: readonly FileNode[],
  isSideways: boolean,
  asked: Size | undefined,
): FileNode[] {
  const leaves = new Set(leavesOf(nodes));
  const wrapWidth = isSideways ? WRAP_WIDTH.sideways : WRAP_WIDTH.upright;
  return nodes.map((node) => {
    const { id, label, shape, style, width, height } = node;
    if (!leaves.has(node) || (width != null && height != null)) return node;
    const size =
      asked ??
      labelSize(label ?? id, {
        shape,
        fontSize: style?.fontSize,
        bold: style?.bold,
        wrapWidth: width == null ? wrapWidth : Math.max(0, width - TEXT_MARGINS),
      });
    return { ...node, width: width ?? size.width, height: height ?? size.height };
  });
}

/** Layouts leave room for a group's title at this size. */
const TITLE_SIZE = 13;

/** Some editors keep a label beside a small box. Drawn in its middle, it needs a wider one. */
function widened(node: FileNode): FileNode {
  const { label, shape, style, width } = node;
  if (style?.overflow !== 'visible' || !label || !width) return node;
  const needed = labelSize(label, { shape, fontSize: style.fontSize, bold: style.bold }).width;
  return needed - TEXT_MARGINS / 2 > width ? { ...node, width: needed } : node;
}

/** Makes room for text that would run over edges or members. */
export function legibleNodes({ nodes, format }: FileGraph): FileNode[] {
  const leaves = new Set(leavesOf(nodes));
  return nodes.map((node) => {
    // DOT's shapes are sized for their text already, or fixed on purpose.
    if (leaves.has(node)) return format === 'dot' ? node : widened(node);
    const isLarge = (node.style?.fontSize ?? 0) > TITLE_SIZE;
    return isLarge ? { ...node, style: { ...node.style, fontSize: TITLE_SIZE } } : node;
  });
}

/** Where there are this many edges, and this many for each node, full lines would hide the nodes. */
const THICKET = { edges: 150, density: 2.5 };

/** The more edges there are, the fainter each is. The grey suits both themes. */
const faint = (edgeCount: number): EdgeStyle => ({
  stroke: edgeCount < 1000 ? '#7c8a85b0' : edgeCount < 4000 ? '#7c8a8570' : '#7c8a8540',
  strokeWidth: 1,
});

/** Edges with no direction get no arrowhead, and those of a dense graph are faint. */
export function styledEdges({ edges, isDirected }: FileGraph, { density }: Structure): FileEdge[] {
  const isDense = edges.length >= THICKET.edges && density >= THICKET.density;
  if (isDirected && !isDense) return edges;
  const base: EdgeStyle = {
    ...(isDense && faint(edges.length)),
    ...(!isDirected && { targetArrow: 'none' }),
  };
  return edges.map((edge) => ({ ...edge, style: edge.style ? { ...base, ...edge.style } : base }));
}
