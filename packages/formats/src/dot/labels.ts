// An item's label: as a string, and as the part of a style that shows what a string cannot.
import type { Insets } from '@espalier/core';
import type { ItemStyle, Table, TableCell, TextStyle } from '@espalier/core/scene';
import { withEntities } from '../shared/entities.js';
import type { Attributes } from './attributes.js';
import { cellOf, flatten } from './cells.js';
import { omitAt, type Item } from './item.js';
import { faceOf } from './fonts.js';
import type { Host } from './html-boxes.js';
import { parseHtml, type Html } from './html.js';
import type { Value } from './model.js';
import { hasFields, parseRecord } from './record.js';
import { firstColor, isLostInk, safeLink } from './styles.js';
import { plainLines, withNames } from './text.js';

export interface Label extends Html {
  text: string;
}

export const faceIn = (attributes: Attributes): TextStyle =>
  faceOf(attributes.peek('fontname')?.text);

function hostOf({ place }: Value, item: Item): Host {
  const { attributes, names, context } = item;
  const resolve = (text: string): string => withEntities(withNames(text, place, names, context));
  const omit: Host['omit'] = (kind) => void (item.isInvisible || context.source.omit(kind, place));
  return {
    resolve,
    omit,
    isMonospaced: !!faceIn(attributes).monospace,
    ink: (color) => (isLostInk(color, item) ? undefined : color),
    link: (url) => safeLink(url && resolve(url), place, item),
    color(text, isFill) {
      if (!text) return undefined;
      const { color, isOne } = firstColor(text, attributes.peek('colorscheme')?.text);
      if (!color) omit('color');
      else if (!isOne) omit(isFill ? 'gradient' : 'strands');
      return color;
    },
  };
}

const plainCell = (text: string, place: number, { names, context }: Item): TableCell =>
  cellOf(plainLines(withNames(text, place, names, context)));

export function readLabel(value: Value, item: Item): Label {
  const { text, place } = value;
  if (value.isHtml) {
    const html = parseHtml(text, hostOf(value, item));
    return { ...html, text: flatten(html.cell) };
  }
  // Most labels of a large file are this plain.
  if (!/[\\&\n]/.test(text)) return { text, cell: { text } };
  const cell = plainCell(text, place, item);
  const runs = [cell.text ?? ''].flat();
  return { cell, text: runs.map((run) => (typeof run === 'string' ? run : run.text)).join('') };
}

export function readRecord(value: Value, item: Item): Label {
  const { direction, source } = item.context;
  if (value.isHtml && /<table/i.test(value.text) && !hasFields(value.text))
    return readLabel(value, item);
  const host = hostOf(value, item);
  const cell = parseRecord(value, direction !== 'right' && direction !== 'left', (text) =>
    value.isHtml ? parseHtml(text, host).cell : plainCell(text, value.place, item),
  );
  if (cell) return { cell, text: flatten(cell) };
  const problem = 'the brackets of a record label do not match, or nest too deep';
  source.warn(value.place, problem, 'it was read as plain text');
  return readLabel(value, item);
}

/** The text of a label that can only be a string. Nothing if it is blank. */
export function readPlainLabel(name: string, item: Item): string | undefined {
  const value = item.attributes.peek(name);
  if (!value) return undefined;
  const { text, cell } = readLabel(value, item);
  if (value.isHtml && typeof cell.text !== 'string') omitAt('markup', name, item);
  return text.trim() ? text : undefined;
}

/**
 * Plain lines in a plain face need only an alignment, and the rest a table. `padding` goes around
 * text, and `margin` around the file's own table.
 */
export function styleOfLabel(
  { cell, text: flat }: Label,
  face: TextStyle,
  padding: number | Partial<Insets>,
  margin: number | Partial<Insets> = 0,
): Pick<ItemStyle, 'align' | 'table'> {
  const { text, align, table, ...more } = cell;
  const hasFace = face.bold || face.italic || face.monospace;
  // The string of a record or an HTML label has lost its indentation.
  const isPlain = typeof text === 'string' && (!align || text === flat);
  if (isPlain && !(hasFace && text) && !more.port) return align ? { align } : {};
  const isBare = table && margin === 0 && Object.keys(more).length === 0;
  const whole: Table = isBare
    ? table
    : { rows: [[{ ...cell, padding: table ? margin : padding }]] };
  return { table: { ...whole, ...face } };
}

/** Warns that the outermost table's STYLE is not drawn, as it is for a node's own outline. */
export function checkFrame({ cell, frameStyle = '' }: Label, item: Item): void {
  if (cell.table?.border && /rounded|dashed|dotted/i.test(frameStyle))
    omitAt('border', 'label', item);
}
