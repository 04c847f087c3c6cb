// The sizes that a file leaves open, and those that are too small for their text.
import type { Size } from '@espalier/core';
import { labelSize, measureTable } from '@espalier/core/scene';
import type { FileGraph, FileNode } from '@espalier/formats';
import { leavesOf } from './positions.js';

/** Where labels wrap. Side by side, nodes should be narrow; stacked, they should be low. */
const WRAP_WIDTH = { upright: 140, sideways: 280 };
const TEXT_MARGINS = 24;

function contentSize({ id, label, shape, style }: FileNode, wrapWidth?: number): Size {
  const { table, fontSize, bold, outlines, align } = style ?? {};
  const look = { shape, fontSize, bold, outlines };
  const { width, height } = table
    ? measureTable(table, look)
    : labelSize(label ?? id, { ...look, align, wrapWidth });
  return { width, height };
}

/** A person in an org chart: a table of one cell, with no size. */
export const isCard = ({ style, shape, width, height }: FileNode): boolean =>
  style?.table?.rows.length === 1 &&
  style.table.rows[0]?.length === 1 &&
  !(shape ?? width ?? height);

/** The size that holds all cards but a few that are far larger, which would make the chart loose. */
function cardSize(sizes: readonly Size[]): Size {
  const [width = 0, height = 0] = (['width', 'height'] as const).map((side) => {
    const lengths = Float64Array.from(sizes, (size) => size[side]).sort();
    const usual = lengths[Math.floor(0.75 * lengths.length)] ?? 0;
    return lengths.findLast((length) => length <= (side === 'width' ? 1.5 : 1.3) * usual);
  });
  return { width, height };
}

/** Gives each node that lacks a size the one asked for, or else one that fits its text. */
export function sizedNodes(
  nodes: readonly FileNode[],
  isSideways: boolean,
  asked: Size | undefined,
): FileNode[] {
  const wrapWidth = isSideways ? WRAP_WIDTH.sideways : WRAP_WIDTH.upright;
  const unsized = leavesOf(nodes).filter(({ width, height }) => width == null || height == null);
  const sizes = new Map(
    unsized.map((node) => [
      node,
      asked ??
        contentSize(node, node.width == null ? wrapWidth : Math.max(0, node.width - TEXT_MARGINS)),
    ]),
  );
  const least = cardSize(unsized.every(isCard) ? [...sizes.values()] : []);
  return nodes.map((node) => {
    const size = sizes.get(node);
    if (!size) return node;
    const width = node.width ?? Math.max(size.width, least.width);
    return { ...node, width, height: node.height ?? Math.max(size.height, least.height) };
  });
}

/** An editor lets text stick out of its box, or measures it in a narrower font than ours. */
function widened(node: FileNode): FileNode {
  const { label, outsideLabel, style, width, height } = node;
  if (!width || !height || style?.overflow !== 'visible' || style.image) return node;
  const needed = contentSize({ ...node, shape: undefined });
  if (style.table) {
    return {
      ...node,
      width: Math.max(width, needed.width),
      height: Math.max(height, needed.height),
    };
  }
  const fits = !label || label === outsideLabel || needed.width - TEXT_MARGINS <= width;
  return fits ? node : { ...node, width: contentSize(node).width };
}

/** Makes room for text that would run over edges. */
export function legibleNodes({ nodes, format }: FileGraph): FileNode[] {
  const leaves = new Set(leavesOf(nodes));
  return nodes.map((node) => {
    if (!leaves.has(node)) return node;
    // DOT's shapes are sized for their text already, or fixed on purpose.
    return format === 'dot' ? node : widened(node);
  });
}
