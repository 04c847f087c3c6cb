// The options that hand a layout the labels, and the sizes, that it does not find for itself.
import type { EdgeLabel } from '@espalier/core';
import { HINTS } from '@espalier/core/internal';
import { labelRoom, styledLabelSize, styledTitleSize } from '@espalier/core/internal/measure';
import type { FileEdge, FileNode, FileOptions } from '../types.js';

export const sized = (text: string | undefined, size: number | undefined): EdgeLabel | undefined =>
  text && size ? { text, ...labelRoom(text, size) } : text;

/** Each only if the file needs it. */
export function labelOptions(nodes: readonly FileNode[], edges: readonly FileEdge[]): FileOptions {
  const options: FileOptions = {};
  for (const end of ['sourceLabel', 'targetLabel'] as const) {
    if (!edges.some((edge) => edge[end])) continue;
    options[end] = (edge) => sized(edge[end], edge.style?.endFontSize ?? edge.style?.fontSize);
  }
  if (nodes.some(({ outsideLabel }) => outsideLabel))
    options.outsideLabel = ({ outsideLabel, style }) => sized(outsideLabel, style?.outsideFontSize);
  if (edges.some(styledLabelSize)) options.edgeLabelSize = styledLabelSize;
  const parents = new Set(nodes.map(({ parent }) => parent));
  if (nodes.some((node) => (node.isGroup ?? parents.has(node.id)) && styledTitleSize(node)))
    options.titleSize = styledTitleSize;
  return options;
}

/** Options that a layout may lack, as a slim one or another family does, and then draws without. */
const HINTED = /Label|titleSize|merge|edgeOrder|cycleRemoval/;

export function withHints(options: FileOptions): FileOptions {
  const hints = Object.entries(options).filter(([name]) => HINTED.test(name));
  return hints.length > 0
    ? Object.assign(options, { [HINTS]: Object.fromEntries(hints) })
    : options;
}
