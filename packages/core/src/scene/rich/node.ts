// A node or group with more than plain text in it, or with a label outside it.
import { advance, distance, rect, toRect } from '../../geometry/helpers.js';
import { outlineOf } from '../../geometry/outline.js';
import type { Box, Rect, Shape, Size } from '../../geometry/types.js';
import type { DrawingNode } from '../../result/drawing.js';
import { EDGE_FONT, LABEL_PADDING, NODE_FONT, TITLE_MARGIN } from '../../text/measure.js';
import { fit } from '../items.js';
import { labelSize, type LabelSizeOptions } from '../label-size.js';
import { textMargin } from '../node-size.js';
import { TABLE_TITLE_MARGIN, withoutTabs } from '../metrics.js';
import type { NodeStyle } from '../style.js';
import { toBox } from '../table/draw.js';
import { measureGrid } from '../table/grid.js';
import { innerBox, isBoxy, tableArea, tableNodeSize } from '../table/in-node.js';
import { measureRuns, placeRuns, SHARE } from '../table/text.js';
import type { Table } from '../table/types.js';
import { textArea } from '../text-area.js';
import type { Colors } from '../themes.js';
import type { SceneLine, SceneNode, ScenePart } from '../types.js';
import { alignedLines, fitGrid, isPlaced } from './content.js';
import { innerOutlines } from './outlines.js';

/** The side of the picture in a node that is sized to its content. */
const IMAGE_SIDE = 48;
const IMAGE_MARGIN = 4;

/** Adds to the plain drawing of a node or group, which must have no text. */
export function enrichNode(
  drawn: SceneNode,
  node: DrawingNode,
  style: NodeStyle,
  isGroup: boolean,
  colors: Colors,
): void {
  const { paint, box } = drawn;
  const shape = (!isGroup && node.shape) || undefined;
  const own = `${node.label ?? (isGroup ? '' : node.id)}`;
  const { outsideLabel } = node;
  const isMovedOut = isPlaced(outsideLabel) && squeezed(outsideLabel.text) === squeezed(own);
  const inner = innerBox(box, style.outlines);

  const parts: ScenePart[] = innerOutlines(shape, box, style.outlines).map((path) => {
    const { strokeWidth, dash } = paint;
    return { kind: 'path', path, fill: 'none', strokeWidth, dash };
  });
  // A table's lines have the colour of the outline, unless there is none.
  const lines = style.stroke === 'none' ? colors.nodeStroke : undefined;
  const label = isMovedOut ? '' : own;
  const { content, isCut } = style.table
    ? {
        content: isGroup
          ? titleTable(style.table, inner, style, lines)
          : nodeTable(style.table, drawn, shape, style, lines),
      }
    : textAndImage(label, shape, inner, style, isGroup);
  drawn.parts = parts.concat(content);
  paint.tooltip = style.tooltip ?? (isCut ? label : undefined);
  paint.link = style.link;
  if (style.table && !style.showPorts) drawn.ports = undefined;
  if (!isPlaced(outsideLabel)) return;
  const textColor = isMovedOut || own === '' ? style.textColor : undefined;
  const fontSize = style.outsideFontSize ?? EDGE_FONT.size;
  drawn.outsideLabel = outsideLines(
    outsideLabel,
    box,
    fontSize,
    isMovedOut && style.bold,
    textColor,
  );
}

const squeezed = (text: string): string => text.replace(/\s/g, '');

function nodeTable(
  table: Table,
  { box, cornerRadius, paint }: SceneNode,
  shape: Shape | undefined,
  { fontSize = NODE_FONT.size, bold, align, textColor, outlines, overflow, stroke }: NodeStyle,
  lines: string | undefined,
): ScenePart[] {
  const grid = measureGrid(table, { fontSize, bold, align, textColor });
  const inner = innerBox(box, outlines);
  const outline = outlineOf(shape, box);
  // Fills stop at the inner side of the outline, so that all of its width shows.
  const edge = stroke === 'none' ? 0 : paint.strokeWidth / 2;
  const round = cornerRadius ?? ('radiusX' in outline ? outline.radiusX : 0);
  const radius =
    stroke === 'none' && table.border ? 0 : round - edge - (box.width - inner.width) / 2;
  const clip = isBoxy(shape) ? { area: toRect(inner, -edge), radius } : undefined;
  return fitGrid(grid, tableArea(grid, shape, inner), {
    stroke: lines,
    clip,
    sticksOut: overflow === 'visible',
  });
}

/** A group's table stands where its title would. */
function titleTable(
  table: Table,
  inner: Box,
  style: NodeStyle,
  lines: string | undefined,
): ScenePart[] {
  const { fontSize = NODE_FONT.size, bold, textColor } = style;
  const { align = 'left', verticalAlign = 'top' } = style;
  const grid = measureGrid(table, { fontSize, bold, textColor });
  const room = toRect(inner, -TABLE_TITLE_MARGIN);
  const width = Math.max(0, Math.min(grid.width, room.width));
  const height = Math.max(0, Math.min(grid.height, room.height));
  const left = room.left + SHARE[align] * (room.width - width);
  const top = room.top + SHARE[verticalAlign] * (room.height - height);
  return fitGrid(grid, rect(left, top, left + width, top + height), { stroke: lines });
}

function textAndImage(
  label: string,
  shape: Shape | undefined,
  inner: Box,
  style: NodeStyle,
  isGroup: boolean,
): { content: ScenePart[]; isCut?: boolean } {
  const { image, align = isGroup ? 'left' : 'center' } = style;
  const { verticalAlign = isGroup ? 'top' : image ? 'bottom' : 'middle' } = style;
  const area = textArea(shape, inner);
  const margin = isGroup ? { width: TITLE_MARGIN.x, height: TITLE_MARGIN.y } : textMargin(shape);
  const text = align === 'center' ? label : withoutTabs(label);
  const { lines, font, isCut } = fit(text, area, margin.width, style, {
    ...NODE_FONT,
    bold: isGroup,
  });
  const shown = align === 'center' ? lines.map((line) => line.trim()) : lines;
  const block = measureRuns(shown.join('\n'), { fontSize: font.size, bold: font.bold, align });
  // Text that needs the margins takes them, on both sides alike.
  const within = (axis: keyof Size): number => Math.max(area[axis] - 2 * margin[axis], block[axis]);
  const room = toRect({ ...area, width: within('width'), height: within('height') });
  const content: ScenePart[] = placeRuns(block, room, verticalAlign);
  const place = image && imageArea(toRect(area), room, block.height, verticalAlign);
  if (place && place.width > 0 && place.height > 0)
    content.unshift({ kind: 'image', url: image, box: toBox(place) });
  return { content, isCut };
}

/** Beside text at the top or bottom, and behind text in the middle. */
function imageArea(area: Rect, room: Rect, textHeight: number, textAt: string): Rect {
  if (textHeight === 0) return area;
  const { left, top, right, bottom } = toRect(area, -IMAGE_MARGIN);
  const [from, to] = [
    room.top + textHeight + IMAGE_MARGIN,
    room.bottom - textHeight - IMAGE_MARGIN,
  ];
  return rect(left, textAt === 'top' ? from : top, right, textAt === 'bottom' ? to : bottom);
}

/** The lines hold to the side nearest the node, so that no gap opens if the font is narrower. */
function outsideLines(
  label: Box & { text: string; angle?: unknown },
  node: Box,
  fontSize: number,
  bold: boolean | undefined,
  textColor: string | undefined,
): SceneLine[] {
  const angle = Number.isFinite(label.angle) ? (label.angle as number) : 0;
  const way = { x: Math.cos((angle * Math.PI) / 180), y: Math.sin((angle * Math.PI) / 180) };
  const ahead = (label.x - node.x) * way.x + (label.y - node.y) * way.y;
  const isBeside = Math.abs(ahead) >= label.width / 2 && distance(label, node) > 0;
  const align = !isBeside ? 'center' : ahead > 0 ? 'left' : 'right';
  const area = toRect({ x: 0, y: 0, width: label.width - LABEL_PADDING, height: label.height });
  return alignedLines(label.text, area, { fontSize, bold, textColor, align }).map((line) => ({
    ...line,
    ...advance(advance(label, way, line.x), { x: -way.y, y: way.x }, line.y),
    ...(angle && { angle }),
  }));
}

/** The size of a node that has none of its own. */
export function richNodeSize(
  label: string | number,
  { table, image, align, outlines }: NodeStyle,
  plain: LabelSizeOptions,
): Size {
  if (table) return tableNodeSize(table, { ...plain, outlines });
  const { width, height } = labelSize(label, { ...plain, align, outlines });
  if (!image) return { width, height };
  return { width: Math.max(width, IMAGE_SIDE + 2 * IMAGE_MARGIN), height: height + IMAGE_SIDE };
}
