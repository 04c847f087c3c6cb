// The lines of a GEDCOM file, nested by their levels.
import { show } from '@espalier/core/internal';
import type { Reading } from '../shared/reading.js';

/** A line, and those under it. */
export interface Structure {
  level: number;
  /** The name that others point to it by, without its `@` signs. */
  id: string | undefined;
  tag: string;
  value: string;
  line: number;
  children: Structure[];
}

const LINE = /^[\s\ufeff]*(\d{1,3})[ \t]+(?:@([^@]+)@[ \t]*)?([a-z_]\w*)(?:[ \t](.*))?$/is;

export const childOf = (parent: Structure | undefined, tag: string): Structure | undefined =>
  parent?.children.find((child) => child.tag === tag);

export const childrenOf = (parent: Structure, tag: string): Structure[] =>
  parent.children.filter((child) => child.tag === tag);

/** The text under a tag, on one line. Nothing if it is empty. */
export const valueOf = (parent: Structure | undefined, tag: string): string | undefined =>
  childOf(parent, tag)?.value.replace(/\s+/g, ' ').trim() || undefined;

/** The id that it points to. `@VOID@` stands for someone who is not recorded. */
export function pointerOf(structure: Structure | undefined): string | undefined {
  const id = /^\s*@([^@]+)@/.exec(structure?.value ?? '')?.[1];
  return id === 'VOID' ? undefined : id;
}

/** Gives each record as soon as it is whole, so that no more than one is held. */
export function* recordsOf(text: string, reading: Reading): Generator<Structure> {
  let open: Structure[] = [];
  /** GEDCOM 7 doubles only an `@` that starts a line's text; earlier versions double each. */
  let escapes = /@@/g;
  let line = 0;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const written = text.slice(start, end);
    line++;
    const [, digits, id, name, rest = ''] = LINE.exec(written) ?? [];
    if (!name || (open.length === 0 && Number(digits) > 0)) {
      // Most often it is the rest of a note, whose line breaks were written as they are.
      if (/\S/.test(written)) {
        const problem = `${show(written.trim())} is no line of a GEDCOM record`;
        reading.warnOnce('line', line, problem, 'such lines are passed over');
      }
      continue;
    }
    const [level, tag, value] = [Number(digits), name.toUpperCase(), rest.replace(escapes, '@')];
    if (level === 0 && open.length > 0) {
      yield open[0];
      open = [];
    }
    while (open.length > 0 && open[open.length - 1].level >= level) open.pop();
    const parent = open.at(-1);
    if (parent && (tag === 'CONC' || tag === 'CONT')) {
      parent.value += tag === 'CONT' ? `\n${value}` : value;
      continue;
    }
    if (tag === 'VERS' && parent?.tag === 'GEDC' && parseInt(value) >= 7) escapes = /^@@/g;
    const structure: Structure = { level, id, tag, value, line, children: [] };
    parent?.children.push(structure);
    reading.checkLimit('depth', open.push(structure), line);
  }
  if (open.length > 0) yield open[0];
}
