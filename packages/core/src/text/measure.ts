import type { Size } from '../geometry/types.js';

/** The size and weight of text. Widths are those of Helvetica, Arial and Liberation Sans. */
export interface Font {
  size: number;
  lineHeight: number;
  bold?: boolean;
}

export const NODE_FONT: Font = { size: 13, lineHeight: 16 };
export const TITLE_FONT: Font = { size: 13, lineHeight: 16, bold: true };
export const EDGE_FONT: Font = { size: 12, lineHeight: 14 };

/** How much wider than its text an edge's label is. */
export const LABEL_PADDING = 4;

/** The gap between a group's border and its title, at the top left corner. */
export const TITLE_MARGIN = { x: 10, y: 8 };

/** For each printable ASCII character, its width in 50ths of the font size, plus 48. */
const ASCII_WIDTHS =
  '>>BLL\\Q:AACM>A>>LLLLLLLLLL>>MMMLcQQTTQOWT>IQLZTWQWTQOTQ_QQO>>>GLALLILL>LL;;I;ZLLLLAI>LITIIIA=AM';

const NO_WIDTH = /[\p{M}\p{Cf}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;
const FULL_WIDTH = /[\p{Ideo}\p{sc=Hang}\p{ExtPict}\u3000-\u30ff\uff01-\uff60—…]/u;
/** One emoji made of several characters: a flag, a keycap, a skin tone or a joined family. */
const EMOJI_SEQUENCE =
  /\p{RI}{2}|\p{Emoji}(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})+|\p{Emoji_Presentation}/gu;

export const splitLines = (text: string): string[] => text.split(/\r\n|[\n\r\u2028\u2029]/);

function characterWidth(character: string): number {
  // An accented letter is as wide as its base.
  const base = character < '\x7f' ? character : character.normalize('NFD').replace('\xa0', ' ');
  const code = base.charCodeAt(0);
  if (code < 127) return (ASCII_WIDTHS.charCodeAt(Math.max(code - 32, 0)) - 48) / 50;
  if (NO_WIDTH.test(character)) return 0;
  if (EMOJI.test(character)) return 1.25;
  if (FULL_WIDTH.test(character)) return 1;
  return character === character.toLowerCase() ? 0.62 : 0.76;
}

/** The size of text of one or more lines, estimated without a DOM. */
export function measureText(text: string, font: Font = NODE_FONT): Size {
  const lines = splitLines(text.replace(EMOJI_SEQUENCE, '🌳'));
  let widest = 0;
  for (const line of lines) {
    let width = 0;
    for (const character of line) width += characterWidth(character);
    widest = Math.max(widest, width);
  }
  return {
    width: Math.ceil(widest * font.size * (font.bold ? 1.1 : 1)),
    height: lines.length * font.lineHeight,
  };
}
