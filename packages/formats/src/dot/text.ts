// The escapes and entities of DOT's strings.
import type { TextAlign } from '@espalier/core/scene';
import { withEntities } from '../shared/entities.js';
import { lookUp } from './attributes.js';
import type { Line } from './cells.js';
import type { Context } from './context.js';

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for, by letter. */
export type Names = Readonly<Record<string, string>>;

const LINE_ENDS: Readonly<Record<string, TextAlign>> = { n: 'center', l: 'left', r: 'right' };

/** Puts the names in, and leaves the other escapes. */
export function withNames(text: string, place: number, names: Names, context: Context): string {
  return text.replace(/\\([^])/g, (escape, letter: string) => {
    const name = lookUp(names, letter) ?? (letter === 'G' ? context.graphName : escape);
    context.spend(name.length, place);
    return name;
  });
}

/** `\n`, `\l` and `\r` end a line and align it, so a last one adds no empty line. */
export function plainLines(text: string): Line[] {
  const lines: Line[] = [];
  let line = '';
  const endLine = (align?: TextAlign): void => {
    lines.push({ runs: [{ text: withEntities(line) }], align });
    line = '';
  };
  for (const [token, letter] of text.matchAll(/\\([^])|\n|[^\\\n]+|\\/g)) {
    const align = token === '\n' ? 'center' : letter && lookUp(LINE_ENDS, letter);
    if (align) endLine(align);
    else line += letter ?? token;
  }
  if (line) endLine();
  return lines;
}
