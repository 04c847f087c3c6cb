// A flowchart's node where it is mentioned: its id, and any shape, text and class.
import type { Diagram, Item } from './diagram.js';
import type { Scanner } from './scanner.js';

/** Dashes, colons and the like are part of an id unless they start a link, a class or a comment. */
const ID =
  /(?:[^\s[\](){}<>|"~;:@=%&-]|-(?![->.])|=(?!=)|:(?!::)|%(?!%)|[@&](?=[\p{L}\d])){1,4000}/uy;

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '>': ']' };

/** The longer brackets come first. */
const BRACKETS = [
  ['(((', ')))', 'dbl-circ'],
  ['((', '))', 'circle'],
  ['([', '])', 'stadium'],
  ['(-', '-)', 'ellipse'],
  ['[[', ']]', 'fr-rect'],
  ['[(', ')]', 'cyl'],
  ['[/', '/]', 'lean-r'],
  ['[\\', '\\]', 'lean-l'],
  ['[/', '\\]', 'trap-b'],
  ['[\\', '/]', 'trap-t'],
  ['{{', '}}', 'hex'],
  ['(', ')', 'rounded'],
  ['{', '}', 'diam'],
  ['>', ']', 'odd'],
  ['[', ']', 'rect'],
] as const;

export const unquoted = (text: string): string => text.trim().replace(/^"([^]*)"$/, '$1');

/** Reads a node. Gives nothing for the id of a link, which may be given properties in the same way. */
export function readNode(
  scanner: Scanner,
  diagram: Diagram,
  linkIds: ReadonlySet<string>,
): Item | undefined {
  const id = (scanner.take(ID) ?? scanner.take(/"[^"\n]+"/y) ?? scanner.expected('a node'))[0];
  if (linkIds.has(id) && scanner.take(/@(?=\{)/y)) return void readBrackets(scanner);
  const item = diagram.item(unquoted(id), scanner.line);
  for (;;) {
    const name = scanner.take(/:::((?:[\p{L}\w]|-(?![->.]))+)/uy)?.[1];
    if (name) diagram.addClass(item.id, name);
    else if (scanner.take(/@(?=\{)/y)) readProperties(readBrackets(scanner), item, scanner);
    else if (scanner.take(/[ \t]*(?=[[({])|(?=>)/y))
      Object.assign(item, figureOf(readBrackets(scanner)));
    else return item;
  }
}

/** The shape that brackets stand for, and the text in them. */
export function figureOf(whole: string): { shape: string; text: string } {
  const [open, , shape] =
    BRACKETS.find(
      ([start, end]) =>
        whole.length >= 2 * start.length && whole.startsWith(start) && whole.endsWith(end),
    ) ?? BRACKETS[BRACKETS.length - 1];
  return { shape, text: unquoted(whole.slice(open.length, -open.length)) };
}

/** From the bracket here to its partner. Brackets in quoted text do not count. */
export function readBrackets(scanner: Scanner): string {
  const { text, at: start } = scanner;
  const closer = CLOSERS[text[start]];
  const opener = text[start] === '>' ? '[' : text[start];
  // A quote in the middle of bare text may be a sign for inches.
  let mayQuote = true;
  for (let [at, depth] = [start + 1, 1]; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"' && mayQuote) {
      at = text.indexOf('"', at + 1);
      if (at < 0) scanner.fail('a quote is never closed');
    } else if (mark === opener) depth++;
    else if (mark === closer && --depth === 0) {
      scanner.moveTo(at + 1);
      return text.slice(start, at + 1);
    }
    if (mark.trim()) mayQuote = '([{/\\:'.includes(mark);
  }
  return scanner.fail(
    `a "${text[start]}" is never closed; put quotes around text that has brackets`,
  );
}

/** Reads `{ shape: cyl, label: "Stock" }`. */
function readProperties(text: string, item: Item, { reading, line }: Scanner): void {
  for (const [, name, written] of text.matchAll(/\b(\w+)"? *: *("[^"]*"|'[^']*'|[^,\n}]*)/g)) {
    const value = written.trim().replace(/^(["'])([^]*)\1$/, '$2');
    if (name === 'shape') item.shape = value;
    else if (name === 'label') item.text = value;
    else if (name === 'icon' || name === 'img') {
      reading.note('picture', line, 'the diagram has icons or images', 'they are not drawn');
    }
  }
}
