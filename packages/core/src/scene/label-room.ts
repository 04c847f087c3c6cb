// The room for labels and titles that a style makes other than a layout would measure them.
import type { Size } from '../geometry/types.js';
import {
  EDGE_FONT,
  LABEL_PADDING,
  measureText,
  TITLE_FONT,
  TITLE_MARGIN,
} from '../text/measure.js';
import { fontOf } from '../text/wrap.js';
import { TABLE_TITLE_MARGIN } from './metrics.js';
import type { NodeStyle } from './style.js';
import { tableNodeSize } from './table/in-node.js';

/** A node, group or edge with a checked style. */
interface Styled {
  label?: unknown;
  style?: NodeStyle;
}

/** A label at an end, outside a node or on an edge, in a font of this size. */
export function labelRoom(text: string, size: number): Size {
  const lineHeight = (size * EDGE_FONT.lineHeight) / EDGE_FONT.size;
  const { width, height } = measureText(text, { size, lineHeight });
  return { width: width + LABEL_PADDING, height: Math.ceil(height) };
}

/** For the option `edgeLabelSize`. A label that has a size keeps it. */
export function styledLabelSize({ label, style }: Styled): Size | undefined {
  const { table, fontSize } = style ?? {};
  if (label && typeof label === 'object') return undefined;
  if (table) return tableNodeSize(table, { fontSize: fontSize ?? EDGE_FONT.size });
  return label && fontSize ? labelRoom(`${label}`, fontSize) : undefined;
}

/** A group's title, wherever it stands. */
export function titleRoom({ label, style }: Styled): Size {
  const { table, fontSize = TITLE_FONT.size, bold } = style ?? {};
  if (!table) return measureText(`${label ?? ''}`, fontOf(fontSize, bold ?? true));
  const { width, height } = tableNodeSize(table, { fontSize, bold });
  return {
    width: Math.max(0, width - 2 * (TITLE_MARGIN.x - TABLE_TITLE_MARGIN)),
    height: Math.max(0, height - (TITLE_MARGIN.y - TABLE_TITLE_MARGIN)),
  };
}

/** For the option `titleSize`. */
export function styledTitleSize(group: Styled): Size | undefined {
  const { table, fontSize, verticalAlign = 'top' } = group.style ?? {};
  if (!table && !(group.label && (fontSize || verticalAlign !== 'top'))) return undefined;
  return { ...titleRoom(group), ...(verticalAlign !== 'top' && { height: 0 }) };
}
