// HTML-like labels. Tags need not match, and no text is ever lost.
import type { Table, TableCell, TextRun, TextStyle } from '@espalier/core/scene';
import { isSafeImage } from '@espalier/core/internal/measure';
import { assignGiven, lookUp, numberIn } from './attributes.js';
import { cellOf, MOST_CELL_DEPTH, type Line } from './cells.js';
import { faceOf } from './fonts.js';
import { addRule, alignOf, closeGaps, isInvisible, NO_TAG } from './html-boxes.js';
import { readBox, readCell, readTable, type Host, type Tag } from './html-boxes.js';

export interface Html {
  cell: TableCell;
  /** The STYLE of its outermost table. */
  frameStyle?: string;
}

/** An open cell, or the label itself. */
interface Content {
  tag: Tag;
  cell: TableCell;
  /** The tables and texts so far. There is one, unless the label is malformed. */
  blocks: TableCell[];
  lines: Line[];
  line: Line;
  /** A line of the source has ended, which parts two words but is nothing at a line's ends. */
  isSpaced?: boolean;
  isFilled: boolean;
}

interface OpenTable {
  tag: Tag;
  table: Table;
  rows: TableCell[][];
  row?: TableCell[];
  content?: Content;
  isFilled: boolean;
  /** The rows and cells that follow an <HR/> or a <VR/>. */
  ruledRows: Set<number>;
  isAfterRule?: boolean;
  hasRules?: boolean;
}

const FONT_TAGS: Readonly<Record<string, TextStyle>> = {
  b: { bold: true },
  i: { italic: true },
  u: { underline: true },
  s: { strikethrough: true },
  sub: { script: 'sub' },
  sup: { script: 'super' },
  o: {},
  font: {},
};

/** For the table around a stray row or cell. */
const UNSEEN: Tag = /* @__PURE__ */ new Map([['border', '0']]);

export const isEmbedded = (url: string): boolean => /^data:/i.test(url) && isSafeImage(url);

function attributesOf(tag: string): Tag {
  const pairs = tag.matchAll(/\s([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g);
  return new Map(Array.from(pairs, ([, name, a, b, c]) => [name.toLowerCase(), a ?? b ?? c]));
}

const newContent = (tag: Tag, cell: TableCell, isFilled: boolean): Content => ({
  tag,
  cell,
  isFilled,
  blocks: [],
  lines: [],
  line: { runs: [] },
});

function endLine(content: Content, tag: Tag): void {
  const align = alignOf(tag) ?? alignOf(content.tag, 'balign') ?? alignOf(content.tag);
  content.lines.push({ ...content.line, align });
  content.line = { runs: [] };
}

/** Spaces beside a table or an image are the source's indentation, not text. */
function endText(content: Content, isAlone: boolean): void {
  if (content.line.runs.length > 0) endLine(content, NO_TAG);
  const { lines, blocks } = content;
  if (isAlone || lines.some(({ runs }) => runs.some(({ text }) => text.trim()))) {
    blocks.push(cellOf(lines));
  }
  content.lines = [];
}

function finish(content: Content): TableCell {
  const { blocks, cell, tag } = content;
  endText(content, blocks.length === 0);
  if (isInvisible(tag)) cell.textColor = 'transparent';
  if (blocks.length === 1) return { ...blocks[0], ...cell };
  return { ...cell, table: { rows: blocks.map((block) => [block]), rules: 'none', padding: 0 } };
}

class HtmlReader {
  frameStyle?: string;
  readonly #host: Host;
  readonly #root = newContent(NO_TAG, {}, false);
  readonly #tables: OpenTable[] = [];
  readonly #fonts: TextStyle[] = [{}];
  /** Tables that are open beyond the deepest level, whose text joins that level's cell. */
  #tooDeep = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  end(): TableCell {
    this.#tooDeep = 0;
    while (this.#tables.length > 0) this.#closeTable();
    return finish(this.#root);
  }

  text(written: string): void {
    const table = this.#tables.at(-1);
    if (table && !table.content && !written.trim()) return;
    const content = this.#content();
    const { textColor, ...font } = this.#fonts[this.#fonts.length - 1];
    const color = content.isFilled ? textColor : this.#host.ink(textColor);
    const { runs } = content.line;
    const pieces = written.replace(/[ \t\n]+/g, (gap) => (/[\t\n]/.test(gap) ? '\n' : gap));
    pieces.split('\n').forEach((piece, at) => {
      if (at > 0) content.isSpaced = true;
      if (!piece) return;
      const space = content.isSpaced && runs.length > 0 ? ' ' : '';
      runs.push(
        assignGiven<TextRun>(
          { text: space + this.#host.resolve(piece), ...font },
          { textColor: color },
        ),
      );
      content.isSpaced = false;
    });
  }

  open(name: string, tag: Tag): void {
    const [host, tables] = [this.#host, this.#tables];
    const font = lookUp(FONT_TAGS, name);
    if (font) this.#openFont(name, font, tag);
    else if (name === 'br') endLine(this.#content(), tag);
    else if (name === 'img') {
      const [content, image] = [this.#content(), tag.get('src') ?? ''];
      endText(content, false);
      if (isEmbedded(image)) content.blocks.push({ image });
      else host.omit('image');
    } else if (this.#tooDeep > 0 || (name === 'table' && tables.length >= MOST_CELL_DEPTH)) {
      if (name === 'table') this.#tooDeep++;
      this.#content().isSpaced = true;
    } else if (name === 'table') this.#openTable(tag);
    else if (name === 'tr' || name === 'td') {
      const table = tables.at(-1) ?? this.#openTable(UNSEEN);
      this.close(name);
      if (name === 'td') this.#openCell(table, tag);
    } else if (tables.length > 0 && (name === 'hr' || name === 'vr')) {
      const table = tables[tables.length - 1];
      table.hasRules = true;
      if (name === 'hr') table.ruledRows.add(table.rows.length);
      else table.isAfterRule = true;
    }
  }

  close(name: string): void {
    const table = this.#tables.at(-1);
    if (lookUp(FONT_TAGS, name)) {
      if (this.#fonts.length > 1) this.#fonts.pop();
    } else if (this.#tooDeep > 0) this.#tooDeep -= Number(name === 'table');
    else if (table && name === 'table') this.#closeTable();
    else if (table && (name === 'td' || name === 'tr')) {
      if (table.content) table.row?.push(finish(table.content));
      table.content = undefined;
      if (name === 'tr') table.row = undefined;
    }
  }

  /** Where text goes. Between cells, it gets one of its own. */
  #content(): Content {
    const table = this.#tables.at(-1);
    return table ? (table.content ?? this.#openCell(table, NO_TAG)) : this.#root;
  }

  #openFont(name: string, own: TextStyle, tag: Tag): void {
    const font = { ...this.#fonts.at(-1), ...own };
    if (name === 'o') this.#host.omit('overline');
    if (tag.get('face')) {
      const face = faceOf(tag.get('face'));
      if (font.monospace || this.#host.isMonospaced) font.monospace = false;
      Object.assign(font, face);
    }
    this.#fonts.push(
      assignGiven(font, {
        fontSize: numberIn(tag.get('point-size') ?? '', 1, 1000),
        textColor: this.#host.color(tag.get('color')),
      }),
    );
  }

  #openTable(tag: Tag): OpenTable {
    const content = this.#content();
    endText(content, false);
    const rows: TableCell[][] = [];
    const table = readTable(tag, rows, this.#host);
    if (content === this.#root) this.frameStyle ??= tag.get('style');
    else this.#checkBorder(tag, table);
    if (isInvisible(tag)) Object.assign(table, { textColor: 'transparent', stroke: 'none' });
    content.blocks.push({ ...readBox(tag, this.#host), table });
    const isFilled = content.isFilled || !!table.fill;
    const open = { tag, table, rows, isFilled, ruledRows: new Set<number>() };
    this.#tables.push(open);
    return open;
  }

  #closeTable(): void {
    this.close('tr');
    const { table, rows, ruledRows, hasRules } = this.#tables.pop() as OpenTable;
    for (const row of ruledRows) for (const cell of rows[row] ?? []) addRule(cell, 'top');
    if (hasRules) closeGaps(table, rows.flat());
  }

  #openCell(table: OpenTable, tag: Tag): Content {
    const cell = readCell(tag, table.tag, this.#host);
    this.#checkBorder(tag, cell);
    if (table.isAfterRule) addRule(cell, 'left');
    table.isAfterRule = false;
    if (!table.row) table.rows.push((table.row = []));
    return (table.content = newContent(tag, cell, table.isFilled || !!cell.fill));
  }

  #checkBorder(tag: Tag, { border }: Pick<Table, 'border'>): void {
    if (border && /rounded|dashed|dotted/i.test(tag.get('style') ?? '')) this.#host.omit('border');
  }
}

export function parseHtml(label: string, host: Host): Html {
  const reader = new HtmlReader(host);
  const tokens = /<!--|<(\/?)(\w+)(?:[\s/][^<>]*)?>|[^<]+|</g;
  for (let match; (match = tokens.exec(label));) {
    const [token, slash, written = ''] = match;
    const name = written.toLowerCase();
    if (token === '<!--') {
      const end = label.indexOf('-->', match.index);
      tokens.lastIndex = end < 0 ? label.length : end + 3;
    } else if (!name) reader.text(token);
    else {
      if (!slash) reader.open(name, attributesOf(token));
      if (slash || token.endsWith('/>')) reader.close(name);
    }
  }
  return { cell: reader.end(), frameStyle: reader.frameStyle };
}
