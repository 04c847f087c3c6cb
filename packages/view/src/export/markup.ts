// An export is written as text. A page's policy may forbid giving elements the styles that it needs.

/** An element of an export. Its attributes may change until it is written. */
export interface Copy {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Copy | string)[];
}

/** What XML cannot hold in any form. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escape = (text: string): string =>
  text.replace(FORBIDDEN, '').replace(/[&<>"\n\r]/g, (sign) => ENTITIES[sign]);

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const SIGNS: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const unescape = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (whole, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(`0${name}`)) : (SIGNS[name] ?? whole),
  );

export function markupOf(copy: Copy | string): string {
  if (typeof copy === 'string') return escape(copy);
  const { name, attributes, children } = copy;
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  const open = `<${name}${given.join('')}`;
  // So that it reads the same as a part of an HTML page.
  if (/^(img|input|br|hr|wbr|col|area)$/.test(name)) return `${open}/>`;
  return `${open}>${children.map(markupOf).join('')}</${name}>`;
}

/** A short name for a text, so that exports which share a page do not take each other's rules. */
export function hashOf(text: string): string {
  let [a, b] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b, 31) + text.charCodeAt(at);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}
