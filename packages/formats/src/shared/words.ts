// For the formats that have an item on each line.

/** A line that is not empty, without the spaces around it. */
export interface Line {
  text: string;
  /** From 1. */
  line: number;
}

export function* linesOf(whole: string): Generator<Line> {
  for (let [start, line] = [0, 1]; start < whole.length; line++) {
    const found = whole.indexOf('\n', start);
    const end = found < 0 ? whole.length : found;
    const text = whole.slice(start, end).trim();
    if (text) yield { text, line };
    start = end + 1;
  }
}

/** Splits at spaces, but not inside double quotes, which are dropped. */
export function wordsOf(text: string): string[] {
  if (!text.includes('"')) return text.match(/\S+/g) ?? [];
  return Array.from(text.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
}

/** A spreadsheet or an editor may have written a decimal comma. */
export const withPoint = (word: string): string => word.replace(/^([+-]?\d+),(\d+)$/, '$1.$2');
