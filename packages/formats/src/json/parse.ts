import { show } from '@espalier/core/internal';
import { lineAt } from '../shared/decode.js';
import type { Reading } from '../shared/reading.js';

/** Parses JSON. Several values, one a line, are taken as a list. */
export function parseJson(text: string, reading: Reading): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Engines word their errors differently, and often name no place.
    const [place, wanted] = findFault(text);
    const lines = wanted === END ? parseLines(text) : undefined;
    if (lines) return lines;
    if (wanted === VALUE && /^(NaN|-?Infinity)/.test(text.slice(place, place + 9))) {
      const problem = 'JSON has no NaN or Infinity';
      reading.warn(lineAt(text, place), problem, 'each was read as a missing value');
      return parseJson(
        text.replace(NOT_FINITE, (_, kept?: string) => kept ?? 'null'),
        reading,
      );
    }
    const column = place - text.slice(0, place).lastIndexOf('\n');
    const rest = text.slice(place, place + 20).split('\n')[0];
    const found = place < text.length ? `has ${show(rest || '\n')}` : 'ends';
    const problem = `the file is not valid JSON: at column ${column} it ${found} where ${wanted} should be`;
    return reading.fail(lineAt(text, place), problem);
  }
}

function parseLines(text: string): unknown[] | undefined {
  try {
    return text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line) as unknown] : []));
  } catch {
    return undefined;
  }
}

const END = 'the end of the file';
const VALUE = 'a value';

/** What Python writes for such numbers; or a string, even an unclosed one, to be passed over. */
const NOT_FINITE = /("[^"\\]*(?:\\.[^"\\]*)*"?)|NaN|-?Infinity/g;

/** The first place where text stops being JSON, and what should stand there. */
function findFault(text: string): [place: number, wanted: string] {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const matches = pattern.test(text);
    if (matches) at = pattern.lastIndex;
    return matches;
  };
  const takeMark = (mark: string): boolean => {
    take(/[ \t\n]*/y);
    return text[at] === mark && ++at > 0;
  };
  const endsString = (): boolean => {
    do take(/[ !#-[\]-\uffff]*/y);
    while (take(/\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return take(/"/y);
  };
  const inString = 'a closing quote or a valid escape';

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!takeMark('"')) return [at, 'a name in double quotes'];
      if (!endsString()) return [at, inString];
      if (!takeMark(':')) return [at, 'a colon'];
    }
    const closer = takeMark('{') ? '}' : takeMark('[') ? ']' : undefined;
    if (closer) {
      if (!takeMark(closer) && closers.push(closer)) continue;
    } else if (takeMark('"')) {
      if (!endsString()) return [at, inString];
    } else if (!take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) {
      return [at, VALUE];
    }
    while (closers.length > 0 && takeMark(closers[closers.length - 1])) closers.pop();
    if (closers.length === 0) {
      take(/[ \t\n]*/y);
      return [at, END];
    }
    if (!takeMark(',')) return [at, `a comma or ${closers.at(-1)}`];
  }
}
