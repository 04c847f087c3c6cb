import { measureText, NODE_FONT, splitLines, type Font } from './measure.js';

/**
 * Where a line may break: after spaces, after the marks that join the words of a name or path, and
 * between Chinese or Japanese characters. A no-break space holds.
 */
const BREAK =
  /(?<=[ \t\u3000])(?=\S)|(?<=[\p{L}\p{N}][-_/\\|])(?=[\p{L}\p{N}])|(?<=[\p{Ideo}\p{sc=Hira}\p{sc=Kana}、。，])(?=[\p{L}\p{N}])(?!\p{Lm})|(?<=[\p{L}\p{N}])(?=\p{Ideo})/u;

export const fontOf = (size: number, bold: boolean): Font => ({
  size,
  lineHeight: (size * NODE_FONT.lineHeight) / NODE_FONT.size,
  bold,
});

/** The width of one line, not rounded up, so that the widths of its parts add up to it. */
export const lineWidth = (line: string, font: Font): number =>
  measureText(line, { size: font.size * 1000, lineHeight: 0, bold: font.bold }).width / 1000;

interface Word {
  text: string;
  /** Without and with the spaces after it. */
  width: number;
  advance: number;
}

function wordsOf(line: string, font: Font): Word[] {
  return line.split(BREAK).map((text) => {
    const [bare, advance] = [text.trimEnd(), lineWidth(text, font)];
    return { text, advance, width: bare === text ? advance : lineWidth(bare, font) };
  });
}

/** Fills lines one after another, and gives the index of each line's first word. */
function lineStarts(words: readonly Word[], limit: number): number[] {
  const starts = [0];
  let used = 0;
  words.forEach(({ width, advance }, word) => {
    if (used > 0 && used + width > limit) {
      starts.push(word);
      used = 0;
    }
    used += advance;
  });
  return starts;
}

/**
 * Breaks text into the fewest lines no wider than `limit`, as even in length as they can be. A word
 * that is wider stays whole. O(characters).
 */
export function wrapText(text: string, limit: number, font: Font): string[] {
  return splitLines(text).flatMap((line) => {
    if (lineWidth(line, font) <= limit) return line;
    const words = wordsOf(line, font);
    const count = lineStarts(words, limit).length;
    let [tooNarrow, enough] = [0, limit];
    for (let step = 0; step < 10; step++) {
      const middle = (tooNarrow + enough) / 2;
      if (lineStarts(words, middle).length > count) tooNarrow = middle;
      else enough = middle;
    }
    return lineStarts(words, enough).map((start, at, starts) =>
      words
        .slice(start, starts[at + 1])
        .map((word) => word.text)
        .join('')
        .trimEnd(),
    );
  });
}
