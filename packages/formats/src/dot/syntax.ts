// Parses DOT text, and puts what the parser refuses into words.
import { show } from '@espalier/core/internal';
import { dot } from '@viz-js/lang-dot';
import type { Reading } from '../shared/reading.js';

type Parser = ReturnType<typeof dot>['language']['parser'];
type Tree = ReturnType<Parser['parse']>;

/** The grammar is an LR parser's, which the package's types do not say. */
type LrParser = Parser & { configure(options: { strict: boolean }): Parser };

/** A part of the syntax tree. */
export type Syntax = Tree['topNode'];

/** A parsed file. Its messages take a place in `text` where a reading's take a line. */
export interface Source {
  text: string;
  top: Syntax;
  reading: Reading;
  lineOf(place: number): number;
  /** Warns only once of one problem at one place, however many items a default brings it to. */
  warn(place: number, problem: string, outcome: string): void;
}

/** How deep subgraphs may nest. It bounds the stack, and the subgraphs that a node is added to. */
export const MOST_DEPTH = 256;

export const TOO_DEEP = `subgraphs are nested more than ${MOST_DEPTH} deep; flatten them`;

/** Strings and comments, in which nothing else counts. One that is not closed runs to the end. */
const OPAQUE = String.raw`"|/\*|//|#`;

/** Calls `visit` with each match of `pattern` outside strings and comments, until it says stop. */
function scan(text: string, pattern: string, visit: (match: RegExpExecArray) => boolean): void {
  const finder = new RegExp(`(${OPAQUE})|${pattern}`, 'gi');
  for (let match; (match = finder.exec(text));) {
    if (match[1]) finder.lastIndex = endOfOpaque(text, match.index, match[1]);
    else if (visit(match)) return;
  }
}

function endOfOpaque(text: string, start: number, opener: string): number {
  if (opener === '"') {
    let at = start + 1;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    return at + 1;
  }
  const closer = opener === '/*' ? '*/' : '\n';
  const end = text.indexOf(closer, start + opener.length);
  return end < 0 ? text.length + 1 : end + closer.length;
}

/** The encoding that the `charset` attribute names. */
export function declaredCharset(text: string): string | undefined {
  let name: string | undefined;
  if (!text.includes('charset')) return undefined;
  scan(text, String.raw`\bcharset\s*=\s*"?([\w-]+)`, (match) => Boolean((name = match[2])));
  return name?.replace(/^(latin|big)-/i, '$1');
}

/** The tree, or the place of the first token that does not fit. */
function attempt(text: string): Tree | number {
  const parser = (dot().language.parser as LrParser).configure({ strict: true });
  // The wrapper would parse each HTML label as XML, for an editor's sake.
  Object.assign(parser, { wrappers: [] });
  try {
    // The grammar looks keywords up in a plain object, where it finds these two words as well.
    // The tree holds only places, so any name of the same length can stand in.
    return parser.parse(text.replace(/constructor|__proto__/gi, (word) => 'x'.repeat(word.length)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return Number(/\d+/.exec(error.message)?.[0] ?? 0);
  }
}

export function parse(text: string, reading: Reading): Source {
  const lineOf = lineFinder(text);
  let tree = attempt(text);
  if (typeof tree === 'number') {
    const place = tree;
    const open = openBrackets(text.slice(0, place));
    tree = open.length === 0 && place < text.length ? attempt(text.slice(0, place)) : place;
    if (typeof tree === 'number') return refuseSyntax(text, place, open, lineOf, reading);
    const isGraph = /^(strict|graph|digraph)\b/i.test(text.slice(place, place + 8));
    if (/[^\s;]/.test(text.slice(place))) {
      const what = isGraph ? 'another graph' : 'more text';
      reading.warn(lineOf(place), `${what} follows the graph's closing "}"`, 'it was not read');
    }
  }
  const warned = new Set<string>();
  return {
    text,
    top: tree.topNode,
    reading,
    lineOf,
    warn(place, problem, outcome) {
      const key = `${place} ${problem}`;
      if (!warned.has(key)) reading.warn(lineOf(place), problem, outcome);
      warned.add(key);
    },
  };
}

/** The places of the brackets that are still open at the end of `text`, outermost first. */
function openBrackets(text: string): number[] {
  const open: number[] = [];
  const finder = new RegExp(`(${OPAQUE})|->|[{}[\\]<]`, 'g');
  for (let match; (match = finder.exec(text));) {
    const { 0: token, index } = match;
    if (match[1]) finder.lastIndex = endOfOpaque(text, index, token);
    else if (token === '<') finder.lastIndex = endOfHtml(text, index);
    else if (token === '{' || token === '[') open.push(index);
    else if (token !== '->') open.pop();
    if (finder.lastIndex > text.length && token !== '#' && token !== '//') open.push(index);
  }
  return open;
}

function endOfHtml(text: string, start: number): number {
  let [at, depth] = [start + 1, 1];
  for (; depth > 0 && at <= text.length; at++) depth += +(text[at] === '<') - +(text[at] === '>');
  return at;
}

function refuseSyntax(
  text: string,
  place: number,
  open: readonly number[],
  lineOf: Source['lineOf'],
  reading: Reading,
): never {
  if (open.length > MOST_DEPTH) reading.fail(lineOf(open[MOST_DEPTH]), TOO_DEEP, 'limit-exceeded');
  const rest = text.slice(place, place + 40);
  const token = /^(?:[\p{L}\p{N}_.]+|"[^"\n]*"|->|--|\/\*|\S)/u.exec(rest.trimStart())?.[0];
  const last = open.at(-1);
  const fail = (at: number, problem: string): never => reading.fail(lineOf(at), problem);
  if (last === undefined) {
    const found = token ? show(token) : 'the end of the file';
    return fail(place, `found ${found} where a graph should start, as in "digraph name {"`);
  }
  if (!token) return fail(last, `the ${show(text[last])} here is never closed`);
  if ((token === '"' || token === '/*') && endOfOpaque(text, place, token) > text.length) {
    return fail(place, `the ${token === '"' ? 'string' : 'comment'} here is never closed`);
  }
  const before = text.slice(Math.max(0, place - 80), place);
  const wanted = (): string => {
    if (/^(node|edge|graph|digraph|subgraph|strict)$/i.test(token)) {
      return 'it is a keyword, so put it in quotes to use it as a name';
    }
    if (/(->|--)\s*$/.test(before)) return 'an edge needs a node or a subgraph there';
    if (/=\s*$/.test(before)) return 'a value must follow "=", in quotes unless it is one word';
    if (text[last] === '[') {
      return `the "[" of line ${lineOf(last)} takes name=value pairs and then "]"`;
    }
    return 'check the statement, and put names with spaces or punctuation in double quotes';
  };
  return fail(place, `${show(token)} is out of place; ${wanted()}`);
}

/** Finds the line of a place in O(log lines), from a table that is made on first use. */
function lineFinder(text: string): Source['lineOf'] {
  let starts: number[] | undefined;
  return (place) => {
    if (!starts) {
      starts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    }
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= place) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}
