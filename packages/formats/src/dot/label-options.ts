// The options that hand a layout the labels, and the sizes, that it does not find for itself.
import type { EdgeLabel, Size } from '@espalier/core';
import { measureText, tableNodeSize } from '@espalier/core/internal/measure';
import type { FileEdge, FileNode, FileOptions } from '../types.js';
import { assignGiven } from './attributes.js';

/** As layouts measure the labels of edges. */
const USUAL = { size: 12, lineHeight: 14, padding: 4 };

function sizeAt(text: string, size: number): Size {
  const { width, height } = measureText(text, {
    size,
    lineHeight: (size * USUAL.lineHeight) / USUAL.size,
  });
  return { width: width + USUAL.padding, height: Math.ceil(height) };
}

const sized = (text: string | undefined, size: number | undefined): EdgeLabel | undefined =>
  text && size ? { text, ...sizeAt(text, size) } : text;

const endSize = ({ style }: FileEdge): number | undefined => style?.endFontSize ?? style?.fontSize;

const sourceLabel = (edge: FileEdge): EdgeLabel | undefined =>
  sized(edge.sourceLabel, endSize(edge));
const targetLabel = (edge: FileEdge): EdgeLabel | undefined =>
  sized(edge.targetLabel, endSize(edge));
const outsideLabel = (node: FileNode): EdgeLabel | undefined =>
  sized(node.outsideLabel, node.style?.outsideFontSize);

function edgeLabelSize({ label, style: { table, fontSize } = {} }: FileEdge): Size | undefined {
  if (typeof label !== 'string') return undefined;
  if (!table) return fontSize ? sizeAt(label, fontSize) : undefined;
  return tableNodeSize(table, { fontSize: fontSize ?? USUAL.size });
}

/** Each only if the file needs it. */
export function labelOptions(nodes: readonly FileNode[], edges: readonly FileEdge[]): FileOptions {
  const hasSize = ({ label, style }: FileEdge): boolean =>
    !!label && !!(style?.table ?? style?.fontSize);
  return assignGiven<FileOptions>(
    {},
    {
      sourceLabel: edges.some((edge) => edge.sourceLabel) ? sourceLabel : undefined,
      targetLabel: edges.some((edge) => edge.targetLabel) ? targetLabel : undefined,
      outsideLabel: nodes.some((node) => node.outsideLabel) ? outsideLabel : undefined,
      edgeLabelSize: edges.some(hasSize) ? edgeLabelSize : undefined,
    },
  );
}
