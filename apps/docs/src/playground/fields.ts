// An option as a form field, and from what is typed there to its value and its code.
import type { FileEdge, FileNode } from '@espalier/formats';
import { FUNCTIONS } from './functions.js';

export interface Field {
  name: string;
  kind:
    'number' | 'text' | 'choice' | 'column' | 'list' | 'lists' | 'numbers' | 'json' | 'function';
  help: string;
  /** What the layout does when the field is empty, if one word says it. */
  fallback?: string;
  /** A `column` takes these besides the name of a column. */
  choices?: string[];
  /** The names of the `numbers`. */
  parts?: string[];
}

/** What is typed in each field that is not empty. */
export type Settings = Record<string, string>;

export interface Value {
  value: unknown;
  code: string;
}

export const codeOf = (value: unknown): string => {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (Array.isArray(value)) return `[${value.map(codeOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const keyOf = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : codeOf(key));
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${codeOf(item)}`);
  return `{ ${entries.join(', ')} }`;
};

export const plain = (value: unknown): Value => ({ value, code: codeOf(value) });

const listOf = (text: string, separator = ','): string[] =>
  text.split(separator).flatMap((item) => item.trim() || []);

const wordOf = (text: string): string | boolean =>
  text === 'true' || text === 'false' ? text === 'true' : text;

/** A table's cells are text, so some options need them converted. */
function columnOf(option: string, column: string): Value {
  const cell = (item: FileNode | FileEdge): unknown => item.data?.[column];
  const code = `item.data?.[${codeOf(column)}]`;
  if (option === 'level' || option === 'layering') {
    return { value: (item: FileNode) => Number(cell(item)), code: `(item) => Number(${code})` };
  }
  if (option === 'mergeEdges') {
    return {
      value: (item: FileEdge) => String(cell(item)) === 'true',
      code: `(item) => String(${code}) === 'true'`,
    };
  }
  if (option !== 'affectsLayering') return { value: cell, code: `(item) => ${code}` };
  return {
    value: (item: FileEdge) => String(cell(item)) !== 'false',
    code: `(item) => String(${code}) !== 'false'`,
  };
}

function jsonOf(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`"${name}" is not JSON; give JSON, with its names in double quotes.`);
  }
}

/** Throws if the text has the wrong form. Whether the value is allowed is for the layout to say. */
export function valueOf({ name, kind, choices = [], parts = [] }: Field, text: string): Value {
  switch (kind) {
    case 'number':
      return plain(Number(text));
    case 'text':
      return plain(text);
    case 'choice':
      return plain(wordOf(text));
    case 'column':
      return choices.includes(text) ? plain(wordOf(text)) : columnOf(name, text);
    case 'list':
      return plain(listOf(text));
    case 'lists':
      return plain(listOf(text, ';').map((list) => listOf(list)));
    case 'json':
      return plain(jsonOf(name, text));
    case 'function':
      return FUNCTIONS[name]?.presets[text] ?? plain(text);
    case 'numbers': {
      const numbers = listOf(text).map(Number);
      if (numbers.length !== parts.length || !numbers.every(Number.isFinite)) {
        throw new Error(`"${name}" is "${text}"; give the numbers ${parts.join(', ')}.`);
      }
      return plain(Object.fromEntries(parts.map((part, at) => [part, numbers[at]])));
    }
  }
}
