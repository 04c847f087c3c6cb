import { show } from '@espalier/core/internal';
import { SaxesParser } from 'saxes';
import { decode, lineAt } from '../shared/decode.js';
import type { Reading } from '../shared/reading.js';
import type { FileContent } from '../types.js';

export interface Element {
  /** Without its prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  parent: Element | undefined;
  /** Those that were not used up as they closed. */
  children: Element[];
  /** Its own text, without that of its children. Empty once a child has been used up. */
  text: string;
  line: number;
}

/** Is told of each element. */
export interface Visitor {
  open(element: Element): void;
  /** Returns whether the element is used up, so that a large file is never held as a tree. */
  close(element: Element): boolean;
}

const declaredEncoding = (text: string): string | undefined =>
  /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(text.slice(0, 200))?.[1];

/**
 * Walks an XML file whose root must be named `root`. The parser skips any DTD, so nothing is
 * fetched and only XML's five entities and character references are expanded.
 */
export function walkXml(
  content: FileContent,
  root: string,
  reading: Reading,
  visitor: Visitor,
): void {
  const whole = decode(content, reading, declaredEncoding);
  // XML allows nothing before its declaration, but pasted files often have an empty line there.
  const text = whole.trimStart();
  const linesBefore = lineAt(whole, whole.length - text.length) - 1;
  const parser = new SaxesParser();
  let current: Element | undefined;
  let [depth, line] = [0, 1];

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 120);
    const entity = text.slice(text.lastIndexOf('&', parser.position - 1), parser.position);
    const place = linesBefore + parser.line;
    if (cause === 'undefined entity') {
      reading.fail(
        place,
        `the entity ${show(entity)} is not one of XML's own, and no others are expanded; write its text in its place`,
      );
    }
    if (
      /entity/.test(cause) ||
      (parser.position >= text.length && /&[^;]*$/.test(text.slice(text.lastIndexOf('&'))))
    ) {
      const stray = text.slice(0, parser.position).search(/&(?!#?\w+;)/);
      if (stray >= 0)
        reading.fail(
          linesBefore + lineAt(text, stray),
          'the file is not valid XML: write "&" as "&amp;"',
        );
    }
    reading.fail(place, `the file is not valid XML: ${cause}`);
  });
  parser.on('opentagstart', () => (line = linesBefore + parser.line - Number(parser.column === 0)));
  parser.on('opentag', ({ name: fullName, attributes }) => {
    const name = fullName.slice(fullName.indexOf(':') + 1);
    if (!current && name.toLowerCase() !== root) {
      reading.fail(line, `the root element is ${show(name)}, not "${root}"`);
    }
    reading.checkLimit('depth', ++depth, line);
    current = { name, attributes, parent: current, children: [], text: '', line };
    visitor.open(current);
  });
  const addText = (part: string): void => {
    if (current) current.text += part;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    if (!current) return;
    const { parent } = current;
    if (!visitor.close(current)) parent?.children.push(current);
    else if (parent) parent.text = '';
    current = parent;
    depth--;
  });
  parser.write(text).close();
}

/** The elements inside one, at any depth, in the file's order. */
export function descendantsOf(element: Element): Element[] {
  const found: Element[] = [];
  const stack = element.children.toReversed();
  for (let next = stack.pop(); next; next = stack.pop()) {
    found.push(next);
    for (let at = next.children.length - 1; at >= 0; at--) stack.push(next.children[at]);
  }
  return found;
}
