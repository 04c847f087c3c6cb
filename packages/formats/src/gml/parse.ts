import { show } from '@espalier/core/internal';
import { withEntities } from '../shared/entities.js';
import type { Reading } from '../shared/reading.js';
import { numberOf, put, type Fields } from '../shared/values.js';

/**
 * Space, a comment, a string, a bracket or a word. The format has no escapes, but Gephi puts a
 * backslash before a quote, so a string is first tried in that way, within its line.
 */
const TOKEN = /\s+|#.*|"[^"\\\n]*(?:\\.[^"\\\n]*){1,999}"(?![^\s\]])|"[^"]*"?|[[\]]|[^\s[\]"]+/y;

/**
 * Parses GML into objects, in which a repeated key holds a list. `take` is offered each list as it
 * closes, with its depth from 1, and returns whether it has used it up.
 */
export function parseGml(
  text: string,
  reading: Reading,
  take: (key: string, fields: Fields, depth: number, line: number) => boolean,
): Fields {
  const open: { key: string; around: Fields; line: number }[] = [];
  let fields: Fields = {};
  let key: string | undefined;
  let line = 1;
  const fail = (problem: string, where = line): never =>
    reading.fail(where, `the file is not valid GML: ${problem}`);

  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0] ?? text[at];
    at += token.length;
    if (/^[\s#]/.test(token)) {
      // Neither a key nor a value.
    } else if (key === undefined && token === ']') {
      const closed = open.pop() ?? fail('"]" has no "["');
      if (!take(closed.key, fields, open.length + 1, closed.line))
        add(closed.around, closed.key, fields);
      fields = closed.around;
    } else if (key === undefined) {
      key = /^["[\d]/.test(token) ? fail(`it has ${show(token)} where a key should be`) : token;
    } else {
      if (token === ']') fail(`${show(key)} has no value`);
      if (token[0] === '"' && (token.length === 1 || !token.endsWith('"')))
        fail('a quote is never closed');
      if (token === '[') {
        reading.checkLimit('depth', open.push({ key, around: fields, line }), line);
        fields = {};
      } else add(fields, key, valueOf(token));
      key = undefined;
    }
    for (let end = token.indexOf('\n'); end >= 0; end = token.indexOf('\n', end + 1)) line++;
  }
  if (open.length > 0) fail('a "[" is never closed', open[open.length - 1].line);
  if (key !== undefined) fail(`${show(key)} has no value`);
  return fields;
}

function valueOf(token: string): unknown {
  if (token[0] === '"') return withEntities(token.slice(1, -1).replaceAll('\\"', '"'));
  // Long ids would lose their last digits as numbers.
  return /^-?\d{16,}$/.test(token) ? token : (numberOf(token) ?? token);
}

function add(fields: Fields, key: string, value: unknown): void {
  const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined;
  if (Array.isArray(earlier)) earlier.push(value);
  else put(fields, key, earlier === undefined ? value : [earlier, value]);
}
