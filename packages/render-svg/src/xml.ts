// Everything that comes from data reaches the document through this file.

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Markup, and what XML cannot hold even as a reference: controls, lone surrogates, U+FFFE/F. */
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Text that is safe between tags and inside double quotes, in XML and in HTML. */
export const escape = (text: string): string =>
  text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');

/** The text that `escape` was given, but for what it has replaced. */
export const unescape = (text: string): string =>
  text.replace(
    /&.+?;/g,
    (entity) => Object.keys(ENTITIES).find((own) => ENTITIES[own] === entity) as string,
  );

/**
 * A line with letters that run from right to left takes its direction from its first letter. Its
 * anchor stays on the same side.
 */
export const bidi = (text: string): Attributes => ({
  'unicode-bidi': /[\u0590-\u08ff\ufb1d-\ufefc]/.test(text) ? 'plaintext' : undefined,
});

/** A hundredth of a pixel is finer than any screen shows. */
export const number = (value: number): string => `${Math.round(value * 100) / 100}`;

/** Values by name. Those that are undefined are left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export function openTag(name: string, attributes: Attributes, end = '>'): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === 'number' ? number(value) : escape(value)}"`;
  }
  return tag + end;
}

/** An element. `content` is markup, so text must have been escaped. */
export const element = (name: string, attributes: Attributes, content?: string): string =>
  content === undefined
    ? openTag(name, attributes, '/>')
    : `${openTag(name, attributes)}${content}</${name}>`;

/**
 * A colour, unless it could make a viewer fetch something: a `url()` that leaves the document, or a
 * CSS escape, which can spell one. That is left out, as viewers leave out any unreadable colour.
 */
export const color = (value: string | undefined): string | undefined =>
  value === undefined || /\\|url\((?!#)/i.test(value) ? undefined : value;

/** A colour for the `color` attribute, which has no `none`. */
export const textColor = (value: string | undefined): string | undefined =>
  value === 'none' ? 'transparent' : color(value);

export const title = (tooltip: string | undefined): string =>
  tooltip ? element('title', {}, escape(tooltip)) : '';
