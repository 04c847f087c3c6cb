// The attributes of <TABLE> and <TD>, as those of tables and cells.
import type { Table, TableCell, TextAlign } from '@espalier/core/scene';
import { assignGiven, lookUp, numberIn } from './attributes.js';
import type { Omission } from './omissions.js';

/** A tag's attributes, by lower-case name. */
export type Tag = ReadonlyMap<string, string>;

/** What an HTML label needs from the item that has it. */
export interface Host {
  /** Whether its own font is. */
  isMonospaced: boolean;
  /** Puts names and entities into text. */
  resolve(text: string): string;
  color(text: string | undefined, isFill?: boolean): string | undefined;
  /** The colour, unless it is for a background that is not drawn. */
  ink(color: string | undefined): string | undefined;
  link(url: string | undefined): string | undefined;
  omit(kind: Omission): void;
}

export const NO_TAG: Tag = new Map();

const ALIGNS = { left: 'left', center: 'center', right: 'right' } as const;
const VERTICAL_ALIGNS = { top: 'top', bottom: 'bottom' } as const;
const SIDE_LETTERS = { top: 't', right: 'r', bottom: 'b', left: 'l' };

const wordOf = (tag: Tag, name: string): string => tag.get(name)?.toLowerCase() ?? '';

/** A whole number. As in a browser, a unit after it is passed over. */
const countOf = (tag: Tag, name: string, least = 0, most = 65_535): number | undefined =>
  numberIn(`${parseInt(wordOf(tag, name), 10)}`, least, most);

export const alignOf = (tag: Tag, name = 'align'): TextAlign | undefined =>
  lookUp(ALIGNS, wordOf(tag, name));

export const isInvisible = (tag: Tag): boolean => /invis/.test(wordOf(tag, 'style'));

function borderOf(tag: Tag, width: number): Table['border'] {
  const sides = Object.entries(SIDE_LETTERS).filter(([, at]) => wordOf(tag, 'sides').includes(at));
  if (width === 0 || isInvisible(tag)) return undefined;
  return sides.length % 4 ? Object.fromEntries(sides.map(([side]) => [side, width])) : width;
}

/** What a table and a cell can both say of the box that they are in. */
export function readBox(tag: Tag, host: Host): TableCell {
  return assignGiven<TableCell>(
    {},
    {
      port: tag.get('port') || undefined,
      width: countOf(tag, 'width', 1),
      height: countOf(tag, 'height', 1),
      link: host.link(tag.get('href')),
      tooltip: host.resolve(tag.get('title') ?? tag.get('tooltip') ?? '') || undefined,
    },
  );
}

function readPaint(tag: Tag, width: number, host: Host): Pick<Table, 'border' | 'fill' | 'stroke'> {
  return {
    border: borderOf(tag, width),
    fill: isInvisible(tag) ? undefined : host.color(tag.get('bgcolor'), true),
    stroke: host.ink(host.color(tag.get('color'))),
  };
}

export function readTable(tag: Tag, rows: Table['rows'], host: Host): Table {
  const [hasRows, hasColumns] = [tag.get('rows') === '*', tag.get('columns') === '*'];
  const border = countOf(tag, 'border') ?? 1;
  return assignGiven<Table>(
    {
      rows,
      rules: hasRows ? (hasColumns ? 'all' : 'rows') : hasColumns ? 'columns' : 'none',
      spacing: countOf(tag, 'cellspacing') ?? 2,
    },
    readPaint(tag, border, host),
  );
}

export function readCell(tag: Tag, table: Tag, host: Host): TableCell {
  const border =
    countOf(tag, 'border') ?? countOf(table, 'cellborder') ?? countOf(table, 'border') ?? 1;
  return assignGiven(readBox(tag, host), {
    ...readPaint(tag, border, host),
    // DOT's borders take room, and ours do not.
    padding: (countOf(tag, 'cellpadding') ?? countOf(table, 'cellpadding') ?? 2) + border,
    columnSpan: countOf(tag, 'colspan', 2, 1000),
    rowSpan: countOf(tag, 'rowspan', 2, 1000),
    verticalAlign: lookUp(VERTICAL_ALIGNS, wordOf(tag, 'valign')),
  });
}

/** Draws <HR/> or <VR/> as a border of the cell after it. */
export function addRule(cell: TableCell, side: 'top' | 'left'): void {
  if (typeof cell.border !== 'number') cell.border = { [side]: 1, ...cell.border };
}

/** Moves a table's spacing into its cells, so that their borders join into unbroken rules. */
export function closeGaps(table: Table, cells: readonly TableCell[]): void {
  if (cells.some(({ border }) => typeof border === 'number')) return;
  for (const cell of cells) cell.padding = Number(cell.padding) + (table.spacing ?? 0) / 2;
  table.spacing = 0;
}
