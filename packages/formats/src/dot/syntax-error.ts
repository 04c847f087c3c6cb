// Puts a token that the grammar refuses into words.
import { show } from '@espalier/core/internal';
import type { Source } from './source.js';

/** `open` is the place of the innermost bracket that is still open. */
export function refuseSyntax(source: Source, place: number, open: number | undefined): never {
  const { text, lineOf, reading } = source;
  const fail = (at: number, problem: string): never => reading.fail(lineOf(at), problem);
  const rest = text.slice(place, place + 40);
  const token = /^(?:[\p{L}\p{N}_.]+|"[^"\n]*"|->|--|\/\*|\S)/u.exec(rest.trimStart())?.[0];
  if (open === undefined) {
    const found = token ? show(token) : 'the end of the file';
    return fail(place, `found ${found} where a graph should start, as in "digraph name {"`);
  }
  if (!token) return fail(open, `the ${show(text[open])} here is never closed`);
  if (rest.startsWith('/*')) return fail(place, 'the comment here is never closed');
  if (token === '"' && !/"/.test(text.slice(place + 1).replace(/\\[^]/g, ''))) {
    return fail(place, 'the string here is never closed');
  }
  const before = text.slice(Math.max(0, place - 80), place);
  const wanted = (): string => {
    if (/^(node|edge|graph|digraph|subgraph|strict)$/i.test(token)) {
      return 'it is a keyword, so put it in quotes to use it as a name';
    }
    if (/(->|--)\s*$/.test(before)) return 'an edge needs a node or a subgraph there';
    if (/=\s*$/.test(before)) return 'a value must follow "=", in quotes unless it is one word';
    if (text[open] === '[') {
      return `the "[" of line ${lineOf(open)} takes name=value pairs and then "]"`;
    }
    return 'check the statement, and put names with spaces or punctuation in double quotes';
  };
  return fail(place, `${show(token)} is out of place; ${wanted()}`);
}
