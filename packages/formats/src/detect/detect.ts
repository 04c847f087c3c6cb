// Which format a file is in. A mark in its text counts for more than an ending that many tools use,
// and a table's header for more than the look of its lines.
import { FENCE, headOf } from '../mermaid/marks.js';
import { bytesOf } from '../shared/decode.js';
import type { Reading } from '../shared/reading.js';
import type { FileContent, Format } from '../types.js';
import { latin1, refuseForeignBytes } from './binary.js';
import { kindByMark, kindByName, kindOfXml, YAML } from './foreign.js';
import {
  firstLines,
  hasColumns,
  hasHeader,
  hasSpacedHeader,
  isBareEdges,
  isEdgeList,
  isMarkdown,
  isMatrix,
  isOutline,
  isTgf,
  isYaml,
  START,
} from './text.js';

type Endings = readonly (readonly [RegExp, Format])[];

/** These are believed whatever the text, so that a fault in it is reported as such. */
const SURE_ENDINGS: Endings = [
  [/\.(json|jsonl|ndjson|cyjs)$/i, 'json'],
  [/\.(csv|tsv|tab)$/i, 'csv'],
  [/\.(dot|gv)$/i, 'dot'],
  [/\.graphml$/i, 'graphml'],
  [/\.gexf$/i, 'gexf'],
];

const ENDINGS: Endings = [
  [/\.(mmd|mermaid)$/i, 'mermaid'],
  [/\.(md|markdown|mdx|qmd|rmd)$/i, 'markdown'],
  [/\.(mtx|matrix-market)$/i, 'matrix-market'],
  [/\.gml$/i, 'gml'],
  [/\.(paj|pajek)$/i, 'pajek'],
  [/\.tgf$/i, 'tgf'],
  [/\.(nwk|newick|nhx?|treefile|dnd)$/i, 'newick'],
  [/\.ged(com)?$/i, 'gedcom'],
  [/\.outline$/i, 'outline'],
  [/\.matrix$/i, 'matrix'],
];

/** A header, or a person where that has been left out, and a line under it. */
const GEDCOM = /^0[ \t]+(HEAD|@[^@\n]+@[ \t]+INDI)[ \t]*\n\s*(1[ \t]+[A-Z_]{3}|0[ \t]+(@|TRLR))/i;

/** How far into a Markdown file a diagram is looked for. */
const PAGE = 2_000_000;

const EDGE_ENDING = /\.(edge-?list|edges|el|ncol|adjlist)$/i;

const byEnding = (endings: Endings, fileName: string): Format | undefined =>
  endings.find(([ending]) => ending.test(fileName))?.[1];

/** `isTable` says that the caller has named columns or a second table. */
export function detectFormat(
  content: FileContent,
  fileName: string,
  isTable: boolean,
  reading: Reading,
): Format {
  const zipped = typeof content !== 'string' && refuseForeignBytes(bytesOf(content), reading);
  if (zipped) return zipped;
  const start = roughText(content, START);
  const isFenced = /^```/.test(start);
  const text = start.replace(/^```.*/, '').replace(isFenced ? /\n```\s{0,9}$/ : /^$/, '');
  const sure = byEnding(SURE_ENDINGS, fileName);
  if (sure === 'csv' && !isTable) {
    if (isMatrix(text)) return 'matrix';
    if (hasSpacedHeader(firstLines(text))) return 'edge-list';
  }
  if (sure) return sure;
  const refuseAs = (kind: string): never => reading.fail(undefined, `the file is ${kind}`);

  const named = byEnding(ENDINGS, fileName);
  // A page may start with a bracket or a tag, and have its diagram anywhere.
  const isPage = named === 'markdown' && !isFenced;
  if ((named === 'markdown' ? roughText(content, PAGE) : start).search(FENCE) >= 0)
    return 'mermaid';
  const marked = isPage ? undefined : formatByMark(text.trimStart(), refuseAs);
  if (marked) return marked;
  const lines = firstLines(text);
  if (isTable && !isPage) return 'csv';
  if (!named && isMatrix(text)) return 'matrix';
  // An item of an outline may look like a header, but has no rows below it.
  const needsRows = isPage || isMarkdown(lines) || isOutline(lines);
  if (hasHeader(lines, needsRows) && !isSnap(lines)) return 'csv';
  if (named) return named;

  const foreign = kindByName(fileName);
  if (foreign) refuseAs(foreign);
  if (isTgf(lines)) return 'tgf';
  if (isSnap(lines)) return 'edge-list';
  const isColumns = hasColumns(lines);
  if ((!isColumns || !lines.at(-1)?.includes('\t') || text.includes('{')) && isEdgeList(lines))
    return 'edge-list';
  if (EDGE_ENDING.test(fileName) && (!isColumns || lines.at(-1)?.includes('\t')))
    return 'edge-list';
  if (isColumns && (isBareEdges(lines) || !isOutline(lines))) return 'csv';
  if (isYaml(lines)) refuseAs(YAML);
  if (isMarkdown(lines)) return 'markdown';
  if (isOutline(lines)) return 'outline';
  if (lines.length > 1 && isProse(lines)) {
    refuseAs(
      'text in no format that is known; give its "format" if it is an edge list, an outline or a table',
    );
  }
  return 'csv';
}

function formatByMark(text: string, refuseAs: (kind: string) => never): Format | undefined {
  // Its notes may have the marks of anything.
  if (GEDCOM.test(text)) return 'gedcom';
  const foreign = kindByMark(text);
  if (foreign) refuseAs(foreign);
  // A table may start with a header such as [Source].
  if (/^(\{|\[\s*([[\]{"\d-]|null|true|false|$))/.test(text)) return 'json';
  if (text.startsWith('<')) {
    const root = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/.exec(
      text.replace(/<!--[^]*?(-->|$)/g, ''),
    )?.[1];
    const name = root?.toLowerCase();
    if (name === 'graphml' || name === 'gexf') return name;
    if (root || /^<[?!]/.test(text)) refuseAs(kindOfXml(root));
  }
  if (/^%+\s*MatrixMarket/i.test(text)) return 'matrix-market';
  const code = text
    .replace(/"[^"]*"|(\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\n\r]*)/g, (_, comment) =>
      comment ? ' ' : '""',
    )
    .trimStart();
  if (/^([a-z]\w*[ \t]+(""|[\w.]+)\s+){0,9}graph\s*\[/i.test(code)) return 'gml';
  if (/^(strict\s+)?(digraph(?![\w,;])|graph\b\s*(?:(?:""|[^\s,;{]+)\s*)?\{)/i.test(code))
    return 'dot';
  if (headOf(text).kind) return 'mermaid';
  if (/^(%.*\n\s*)*\*(network|vertices)\b/i.test(code)) return 'pajek';
  return isNewick(text) ? 'newick' : undefined;
}

/** NetworkX starts a line with a bracket too, if its nodes are tuples. */
function isNewick(text: string): boolean {
  const bare = text.replace(/\[[^[\]]*\]|'[^']*'/g, '').trim();
  return (
    bare[0] === '(' &&
    !/\)\s+\(/.test(bare) &&
    (bare.endsWith(';') || /^\(\s*\(|:\s*\d/.test(bare) || /^[^\n]*\)$/.test(bare))
  );
}

/** Pairs of numbers under comments, of which one may look like a header. */
const isSnap = (lines: readonly string[]): boolean =>
  /^[#%] /.test(lines[0] ?? '') &&
  lines.some((line) => /^\d/.test(line)) &&
  lines.every((line) => /^([#%]|\d+[ \t]+\d+\s*$)/.test(line));

/** Whether few lines have a separator, and the first is no header of a lone column. */
const isProse = (lines: readonly string[]): boolean =>
  lines.filter((line) => /[,;\t|]/.test(line)).length < lines.length / 2 &&
  !/^"?sep=/i.test(lines[0]) &&
  !lines.slice(0, 50).some((line) => hasHeader([`${line},_x`]));

/**
 * The start of a file, decoded well enough to see its marks. Unless that is all of it, it is well
 * over `length`, which tells that it was cut.
 */
function roughText(content: FileContent, length: number): string {
  let text = typeof content === 'string' ? content.slice(0, 4 * length) : '';
  if (typeof content !== 'string') {
    const bytes = bytesOf(content);
    const start = latin1(bytes.subarray(0, 2));
    const isLittle = start === '\xff\xfe' || start[1] === '\0';
    const encoding = isLittle
      ? 'utf-16le'
      : start === '\xfe\xff' || start[0] === '\0'
        ? 'utf-16be'
        : 'utf-8';
    text = new TextDecoder(encoding).decode(bytes.subarray(0, 8 * length));
  }
  return text
    .replace(/^\ufeff+|\0/g, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .slice(0, 2 * length);
}

// Browsers and Node both have it, and this package is typed for neither.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
