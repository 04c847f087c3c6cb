// The HTML of yEd's labels, as cells of styled text.
import type { Table, TableCell, TextRun, TextStyle } from '@espalier/core/scene';
import { withEntities } from '../shared/entities.js';
import { colorOf, lengthOf } from '../shared/values.js';

export interface Html {
  /** Its text, with a line for each row of a table. */
  text: string;
  /** What shows it, if plain text would not. */
  cell?: TableCell;
  hasImage: boolean;
}

const TAG_STYLES: readonly (readonly [RegExp, TextStyle])[] = [
  [/^(b|strong|th|h\d)$/, { bold: true }],
  [/^(i|em|cite|var)$/, { italic: true }],
  [/^u$/, { underline: true }],
  [/^(s|strike|del)$/, { strikethrough: true }],
  [/^sup$/, { script: 'super' }],
  [/^sub$/, { script: 'sub' }],
  [/^(tt|code|pre|kbd|samp)$/, { monospace: true }],
  [/^center$/, { align: 'center' }],
  [/^li$/, { align: 'left' }],
];
const BLOCK = /^(p|div|li|ul|ol|dt|dd|h\d|hr|center|pre|blockquote|table|tr)$/;
const UNSEEN = /^(style|script|title)$/;
const VOID = /^(br|hr|img|meta|link)$/;
/** The sizes 1 to 7 of `<font>`. */
const FONT_SIZES = [8, 10, 12, 14, 18, 24, 36];
/** Tags that are open deeper than this give no style, which keeps closing one cheap. */
const MOST_OPEN = 64;

/** An attribute's value, or a property's in the `style` attribute. */
function valueIn(tag: string, name: string): string | undefined {
  const pattern = String.raw`[\s;"']${name}\s{0,9}[=:]\s{0,9}["']?(rgba?\([\d\s.,]{0,40}\)|[^\s;"'>]+)`;
  return new RegExp(pattern, 'i').exec(tag)?.[1].toLowerCase();
}

function styleOf(name: string, tag: string): TextStyle {
  const style = { ...TAG_STYLES.find(([names]) => names.test(name))?.[1] };
  if (!tag.includes('=')) return style;
  const textColor = colorOf(valueIn(tag, 'color'));
  const align = valueIn(tag, '(?:text-)?align');
  const size = valueIn(tag, 'size') ?? '';
  const fontSize =
    parseFloat(valueIn(tag, 'font-size')?.match(/^[\d.]{1,5}(?=p[xt])/)?.[0] ?? '') ||
    FONT_SIZES[parseInt(size) + (/^[+-]/.test(size) ? 2 : -1)];
  if (textColor) style.textColor = textColor;
  if (align === 'left' || align === 'center' || align === 'right') style.align = align;
  if (fontSize) style.fontSize = fontSize;
  if (valueIn(tag, 'font-weight') === 'bold') style.bold = true;
  if (valueIn(tag, 'font-style') === 'italic') style.italic = true;
  return style;
}

/** A cell, or the text between tables. */
type Cell = TableCell & { text: TextRun[] };

const textIn = ({ text }: Cell): string => text.map((run) => run.text).join('');

function cellOf(tag: string): Cell {
  const [columnSpan, rowSpan] = ['colspan', 'rowspan'].map((name) =>
    Math.min(100, Math.floor(lengthOf(valueIn(tag, name)) ?? 1)),
  );
  const fill = colorOf(valueIn(tag, '(?:bgcolor|background(?:-color)?)'));
  return {
    text: [],
    ...(columnSpan > 1 && { columnSpan }),
    ...(rowSpan > 1 && { rowSpan }),
    ...(fill && { fill }),
  };
}

/** Tags need not match. A table inside another gives its text to the outer one's cell. */
export function readHtml(label: string): Html {
  const open: { name: string; style: TextStyle }[] = [];
  let cell: Cell = { text: [] };
  const rows: Cell[][] = [[cell]];
  let [depth, unseen, gap, hasImage, hasTable, hasRules] = [0, '', '', false, false, false];

  function write(text: string): void {
    if (text === '') return;
    const before = cell.text.length > 0 ? gap : '';
    const style = open.at(-1)?.style;
    // A run aligns every line that it has a part of, so a line's end is a run of its own.
    if (style?.align && before.includes('\n')) cell.text.push({ text: before }, { ...style, text });
    else cell.text.push({ ...style, text: before + text });
    gap = '';
  }

  function follow(name: string, tag: string, isEnd: boolean): void {
    if (name === 'table') depth = Math.max(0, depth + (isEnd ? -1 : 1));
    if (name === 'img') hasImage = true;
    else if (name === 'br') gap = `${gap.replace(' ', '')}\n`;
    else if (name === 'table' && depth === Number(!isEnd)) {
      hasTable = true;
      hasRules ||= Number(valueIn(tag, 'border')) > 0;
      rows.push([(cell = { text: [] })]);
    } else if (depth === 1 && name === 'tr' && !isEnd) rows.push([]);
    else if (depth === 1 && /^t[dh]$/.test(name) && !isEnd) {
      rows[rows.length - 1].push(
        (cell = { align: name === 'td' ? 'left' : 'center', ...cellOf(tag) }),
      );
    } else if (BLOCK.test(name)) gap = gap.includes('\n') ? gap : '\n';
    else if (/^t[dh]$/.test(name)) gap ||= ' ';

    // A cell ends the one before it.
    const isCell = /^t[dhr]$/.test(name) && depth === 1;
    const at = open.findLastIndex((other) =>
      isEnd ? other.name === name : isCell && /^t[dh]$/.test(other.name),
    );
    if (at >= 0) open.length = at;
    if (!isEnd && !VOID.test(name) && open.length < MOST_OPEN) {
      open.push({ name, style: { ...open.at(-1)?.style, ...styleOf(name, tag) } });
    }
    if (name === 'li' && !isEnd) write('• ');
  }

  for (const [token, slash, tagName] of label.matchAll(
    /<!--|-->|<(\/?)(\w+)(?:[\s/][^<>]*)?>|[^<-]+|[<-]/g,
  )) {
    const name = tagName?.toLowerCase();
    if (unseen) unseen = (slash ? name : token) === unseen ? '' : unseen;
    else if (token === '<!--') unseen = '-->';
    else if (name && UNSEEN.test(name)) unseen = slash ? '' : name;
    else if (name) follow(name, token, slash === '/');
    else if (open.some((tag) => tag.name === 'pre')) write(withEntities(token));
    else {
      for (const part of token.split(/([ \t\n]+)/)) {
        if (/^[ \t\n]/.test(part)) gap ||= ' ';
        else write(withEntities(part));
      }
    }
  }

  const filled = rows.filter((row) => row.some(({ text }) => text.length > 0));
  for (const each of filled.flat()) each.text = joined(each.text);
  const text = filled.map((row) => row.map(textIn).join(' ').trim()).join('\n');
  if (hasTable && text) {
    const table: Table = { rows: filled, rules: hasRules ? 'all' : 'none', padding: 3 };
    return { text, hasImage, cell: { table: hasRules ? { ...table, border: 1 } : table } };
  }
  const isPlain = cell.text.every((run) => Object.keys(run).length === 1);
  return { text, hasImage, cell: isPlain ? undefined : cell };
}

/** Makes one run of neighbours that look the same. */
function joined(runs: TextRun[]): TextRun[] {
  const all: TextRun[] = [];
  let lastLook = '';
  for (const run of runs) {
    const look = JSON.stringify({ ...run, text: '' });
    if (look === lastLook) all[all.length - 1].text += run.text;
    else all.push(run);
    lastLook = look;
  }
  return all;
}
