// Labels as plain lines of text.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { lookUp } from './attributes.js';
import type { Context } from './context.js';
import { arrange } from './fields.js';
import { parseHtml } from './html.js';
import type { Value } from './model.js';

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for, by letter. */
export type Names = Readonly<Record<string, string>>;

/** Replaces `&amp;`, `&#38;` and their like. An unknown one stays as it is. */
export function withEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (whole, name: string) => {
    if (name[0] !== '#')
      return name === 'apos' ? "'" : (lookUp(characterEntitiesHtml4, name) ?? whole);
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Resolves the escapes. `\n`, `\l` and `\r` end a line, so a last one adds no empty line. */
export function plainText(text: string, place: number, names: Names, context: Context): string {
  const resolved = text.replace(/\\([^])/g, (_, letter: string) => {
    if ('nlr'.includes(letter)) return '\n';
    const name = lookUp(names, letter) ?? (letter === 'G' ? context.graphName : letter);
    context.spend(name.length, place);
    // A name may have line ends of its own.
    return name.replace(/\\([^])/g, (__, inner: string) => ('nlr'.includes(inner) ? '\n' : inner));
  });
  return withEntities(resolved.replace(/\n$/, ''));
}

/** The text of an edge's or a cluster's label. */
export function labelText(value: Value, names: Names, context: Context): string {
  return value.isHtml
    ? arrange(parseHtml(value.text, withEntities).field).lines.join('\n')
    : plainText(value.text, value.place, names, context);
}
