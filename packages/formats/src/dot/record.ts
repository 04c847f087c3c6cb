import type { TableCell } from '@espalier/core/scene';
import { MOST_CELL_DEPTH } from './cells.js';

const TOKENS = /\\[^]?|[{}|<>]|[^\\{}|<>]+/g;

/** In an HTML label, angle brackets belong to tags, and name no ports. */
const HTML_TOKENS = /<[^<>]*>|[{}|]|<?[^{}|<]+/g;

/** A table is one token, as bars and braces in its cells are text. */
function htmlTokens(text: string): string[] {
  const tokens: string[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(HTML_TOKENS)) {
    if (depth > 0) tokens[tokens.length - 1] += token;
    else tokens.push(token);
    if (/^<table\b/i.test(token) && !token.endsWith('/>')) depth++;
    else if (depth > 0 && /^<\/table\b/i.test(token)) depth--;
  }
  return tokens;
}

/** Whether an HTML label has a bar or a brace outside its tables. */
export const hasFields = (html: string): boolean =>
  htmlTokens(html).some((token) => /^[{}|]$/.test(token));

const joined = (fields: TableCell[], isRow: boolean): TableCell =>
  fields.length === 1
    ? fields[0]
    : { table: { rows: isRow ? [fields] : fields.map((at) => [at]) } };

/**
 * Reads a record label such as `<in> a | { b | c }`, in which each pair of braces turns the
 * direction. Gives nothing if its brackets do not match. `readField` reads the text of one field.
 */
export function parseRecord(
  label: { text: string; isHtml: boolean },
  isRow: boolean,
  readField: (text: string) => TableCell,
): TableCell | undefined {
  const open: TableCell[][] = [[]];
  let [text, port, inner]: [string, string?, TableCell?] = [''];
  let portStart = -1;
  const endField = (): void => {
    const fields = open[open.length - 1];
    if (inner) fields.push(inner);
    if (!inner || text.trim() || port) {
      // Spaces only part words, unless they are escaped.
      const words = text.match(/(?:\\[^]?|[^ \t\n\\])+/g) ?? [];
      const cell = readField(words.join(' '));
      // An empty field is as high as a line.
      if (!cell.table) cell.text ||= ' ';
      fields.push(port ? { ...cell, port } : cell);
    }
    [text, port, inner] = ['', undefined, undefined];
  };
  for (const token of label.isHtml ? htmlTokens(label.text) : (label.text.match(TOKENS) ?? [])) {
    if (portStart >= 0 && '{}|<'.includes(token)) return undefined;
    if (token === '<') portStart = text.length;
    else if (token === '>' && !label.isHtml) {
      if (portStart < 0) return undefined;
      [port, text, portStart] = [text.slice(portStart).trim(), text.slice(0, portStart), -1];
    } else if (token === '|') endField();
    else if (token === '{') {
      if (open.length > MOST_CELL_DEPTH || inner || text.trim()) return undefined;
      open.push([]);
    } else if (token === '}') {
      if (open.length === 1) return undefined;
      endField();
      inner = joined(open.pop() ?? [], isRow === (open.length % 2 === 0));
    } else text += token;
  }
  if (open.length > 1 || portStart >= 0) return undefined;
  endField();
  return joined(open[0], isRow);
}
