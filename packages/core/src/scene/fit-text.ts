import type { Size } from '../geometry/types.js';
import type { Font } from '../text/measure.js';
import { fontOf, lineWidth, wrapText } from '../text/wrap.js';

/** Text shrinks to these shares of its size, in turn, before it is cut. */
const SCALES = [1, 0.88, 0.77, 0.69];

/** The gap that text keeps to the left and right of its area, however tight that is. */
const LEAST_MARGIN = 2;

export interface FittedText {
  lines: string[];
  font: Font;
  isCut?: boolean;
}

/**
 * Makes text fit an area: as it is if possible, else wrapped, else smaller, else cut with an
 * ellipsis. Wrapped text keeps `margin` to its left and right when it can. O(characters).
 */
export function fitText(text: string, area: Size, margin: number, wanted: Font): FittedText {
  const limit = Math.max(0, area.width - 2 * LEAST_MARGIN);
  let font = wanted;
  const rows = (): number => Math.floor(area.height / font.lineHeight + 1e-6);
  const fits = (lines: string[]): boolean =>
    lines.length <= rows() && lines.every((line) => lineWidth(line, font) <= limit);

  // Half a pixel of slack, so that text wraps no tighter than it did for labelSize.
  let lines = wrapText(text, Math.max(0, area.width - 2 * margin + 0.5), font);
  if (fits(lines)) return { lines, font };
  for (const scale of SCALES) {
    font = fontOf(wanted.size * scale, wanted.bold ?? false);
    lines = wrapText(text, limit, font);
    if (fits(lines)) return { lines, font };
  }
  const kept = lines.slice(0, rows()).map((line, row) => {
    const hidesMore = row === rows() - 1 && lines.length > rows();
    return hidesMore || lineWidth(line, font) > limit ? cutLine(line, limit, font) : line;
  });
  return { lines: kept.some((line) => line.length > 1) ? kept : [], font, isCut: true };
}

/** A flag, or a character with the marks, skin tones and joined characters that belong to it. */
const CLUSTER = /\p{RI}{2}|[^](?:[\p{M}\p{EMod}]|\u200d[^])*/gu;

function cutLine(line: string, limit: number, font: Font): string {
  let [kept, used] = ['', lineWidth('…', font)];
  for (const [cluster] of line.matchAll(CLUSTER)) {
    used += lineWidth(cluster, font);
    if (used > limit) break;
    kept += cluster;
  }
  return `${kept.trimEnd()}…`;
}
