// The cards of an org chart.
import { fontOf, wrapText } from '@espalier/core/internal/scene';
import type { Table } from '@espalier/core/scene';

/** Lines wrap here, so that a few long job titles do not widen every card. */
const TEXT_WIDTH = 160;
const [NAME_FONT, DETAIL_FONT] = [fontOf(13, true), fontOf(12, false)];

/** A table of one cell, with the first line in bold and the others below it. */
export function cardOf([name, ...details]: readonly string[]): Table {
  const text = [
    { text: wrapText(name, TEXT_WIDTH, NAME_FONT).join('\n'), bold: true },
    ...details.map((detail) => ({
      text: `\n${wrapText(detail, TEXT_WIDTH, DETAIL_FONT).join('\n')}`,
      fontSize: DETAIL_FONT.size,
    })),
  ];
  return { rows: [[{ text }]], padding: { top: 8, right: 10, bottom: 8, left: 10 } };
}

/** Under "Title" and "Position", tables also keep forms of address and the order of their rows. */
export const isJobTitle = (text: string): boolean =>
  !/^((mr?s?|mx|miss|dr|prof|sir|dame|rev)\.?|[\d.,\s-]*)$/i.test(text);
