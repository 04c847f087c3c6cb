import type { Arrowhead } from '@espalier/core/scene';
import type { Link } from './diagram.js';
import { unquoted } from './flowchart-nodes.js';
import type { Scanner } from './scanner.js';

const WHOLE = /([xo<]?)(--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?|~~~+)/y;
/** Opens a link that has its text in the middle. */
const OPENING = /([xo<]?)(--|==|-\.)/y;
const CLOSINGS: Readonly<Record<string, RegExp>> = {
  '--': /--+[-xo>]|\n\s*\n/g,
  '==': /==+[=xo>]|\n\s*\n/g,
  '-.': /-?(?<!\.)\.+-[xo>]?|\n\s*\n/g,
};

const HEADS: Readonly<Record<string, Arrowhead | undefined>> = {
  '<': 'triangle',
  '>': 'triangle',
  o: 'circle',
  x: { path: 'M-9 -4L-1 4M-9 4L-1 -4', filled: false, inset: 0 },
};

/** Reads the link that starts here, if one does. It may be on the line below its node. */
export function readLink(scanner: Scanner): Omit<Link, 'source' | 'target'> | undefined {
  scanner.take(/\s*(?=<?(?:--|==|-\.|~~~))|[ \t]*/y);
  const { line } = scanner;
  const id = scanner.take(/([\w-]+)@(?=[xo<]?[-=~.])/y)?.[1];
  const whole = scanner.take(WHOLE);
  const [, start, opening] = whole ?? scanner.take(OPENING) ?? [];
  if (!opening) return undefined;
  const { body, text } = whole
    ? { body: opening, text: readBars(scanner) }
    : readMiddle(scanner, opening);
  const head = HEADS[body[body.length - 1]];
  const dots = body.split('.').length - 1;
  const stroke =
    dots > 0 ? 'dotted' : body[0] === '=' ? 'thick' : body[0] === '~' ? 'invisible' : undefined;
  return {
    id,
    line,
    text,
    stroke,
    sourceArrow: HEADS[start],
    targetArrow: head ?? 'none',
    length: dots || body.length - 2,
  };
}

function readBars(scanner: Scanner): string | undefined {
  if (!scanner.take(/[ \t]*\|/y)) return undefined;
  const found = scanner.take(/( *"[^"]*" *|[^|]*)\|/y) ?? scanner.fail('a "|" is never closed');
  return unquoted(found[1]);
}

function readMiddle(scanner: Scanner, opening: string): { body: string; text: string } {
  const { at: start, line } = scanner;
  const isQuoted = !!scanner.take(/\s*"[^"]*"/y);
  const closing = CLOSINGS[opening];
  closing.lastIndex = scanner.at;
  const found = closing.exec(scanner.text);
  const rest = scanner.text.slice(scanner.at, found?.index);
  // Text that runs on into a later line would swallow the statements there.
  if (
    !found?.[0].trim() ||
    (rest.includes('\n') && (isQuoted ? rest.trim() : /^\s*\S+\s*\n/.test(rest)))
  ) {
    return scanner.fail(
      `the link "${opening}" is never finished; write "-->" for an arrow, or "---" for a line`,
      line,
    );
  }
  scanner.moveTo(found.index + found[0].length);
  return { body: found[0], text: unquoted(scanner.text.slice(start, found.index)) };
}
