// One line of an edge list.
import { columnsFor, plainName } from '../shared/names.js';
import { put, numberOf, type Fields } from '../shared/values.js';

export interface Entry {
  /** The words before any attributes or comment. */
  words: string[];
  /** What NetworkX writes in braces. */
  attributes?: Fields;
  /** Whether each edge of a chain such as `a -> b -- c` has a direction. */
  arrows?: boolean[];
}

export const isComment = (text: string): boolean => /^([#%]|\/\/)/.test(text);

/** Whether words such as "from to" name the columns. */
export function isHeader([source = '', target = '']: readonly string[]): boolean {
  const has = (role: 'source' | 'target', word: string): boolean =>
    columnsFor(role, [plainName(word)]).length > 0;
  return has('source', source) && has('target', target);
}

/** A name in quotes, a Python tuple, or a word. */
const WORD = /"([^"]*)"|\([^()]*\)(?!\S)|\S+/g;
const ARROW = /(--?>|→|(?<=\s)--(?=\s))/;

export function parseEntry(text: string): Entry {
  if (!/[{"]/.test(text) && ARROW.test(text)) {
    const parts = text.split(ARROW).map((part) => part.trim());
    return {
      words: parts.filter((_, at) => at % 2 === 0),
      arrows: parts.filter((_, at) => at % 2 === 1).map((arrow) => arrow !== '--'),
    };
  }
  const words: string[] = [];
  for (const { 0: word, 1: quoted, index } of text.matchAll(WORD)) {
    if (words.length >= 2 && word[0] === '#') break;
    if (words.length >= 2 && word[0] === '{' && text.endsWith('}')) {
      return { words, attributes: parseDictionary(text.slice(index + 1, -1)) };
    }
    words.push(quoted ?? word);
  }
  return words.length === 3 && /^(--?>|→|--)$/.test(words[1])
    ? { words: [words[0], words[2]], arrows: [words[1] !== '--'] }
    : { words };
}

/** The inside of a Python dictionary. A value that is no number or string stays as its text. */
function parseDictionary(text: string): Fields {
  const fields: Fields = {};
  let [depth, start] = [0, 0];
  let name: string | undefined;
  for (const { 0: mark, index } of `${text},`.matchAll(
    /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|[()[\]{}:,]/g,
  )) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (depth === 0 && (mark === ',' || mark === ':')) {
      const value = valueOf(text.slice(start, index).trim());
      if (mark === ',' && name !== undefined) put(fields, name, value);
      name = mark === ':' ? `${value}` : undefined;
      start = index + 1;
    }
  }
  return fields;
}

function valueOf(text: string): unknown {
  if (/^['"]/.test(text)) return text.slice(1, -1).replace(/\\(['"\\])/g, '$1');
  if (text === 'True' || text === 'False') return text === 'True';
  return text === 'None' ? null : (numberOf(text.replace(/^np\.\w+\((.*)\)$/, '$1')) ?? text);
}
