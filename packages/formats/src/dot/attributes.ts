import { show } from '@espalier/core/internal';
import type { Value, Values } from './model.js';
import type { Source } from './source.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A plain decimal number within the bounds. */
export function numberIn(text: string, least: number, most: number): number | undefined {
  const number = NUMBER.test(text.trim()) ? Number(text) : NaN;
  return number >= least && number <= most ? number : undefined;
}

function flagOf(text: string): boolean | undefined {
  if (/^(true|yes|false|no)$/i.test(text)) return /^[ty]/i.test(text);
  return /^-?\d+$/.test(text) ? Number(text) !== 0 : undefined;
}

/** One item's attributes. Whatever is not taken from them ends up in the item's `data`. */
export class Attributes {
  readonly #values: Values;
  readonly #source: Source;
  #taken: Set<string> | undefined;

  constructor(values: Values, source: Source) {
    this.#values = values;
    this.#source = source;
  }

  /** The value, which stays for `data`. */
  peek(name: string): Value | undefined {
    return this.#values.get(name);
  }

  take(name: string): Value | undefined {
    const value = this.#values.get(name);
    if (value) (this.#taken ??= new Set()).add(name);
    return value;
  }

  /** Leaves a value for `data` after all, since it could be honoured only in part. */
  keep(name: string): void {
    this.#taken?.delete(name);
  }

  /** Takes a value that `convert` understands, and warns of any other. `""` resets a default. */
  read<T>(name: string, wanted: string, convert: (text: string) => T | undefined): T | undefined {
    const text = this.take(name)?.text.trim();
    if (!text) return undefined;
    const converted = convert(text);
    if (converted === undefined) this.reject(name, `is not ${wanted}`);
    return converted;
  }

  /** Warns that a value cannot be used, and leaves it for `data`. */
  reject(name: string, reason: string): void {
    const value = this.peek(name);
    if (!value) return;
    this.keep(name);
    this.#source.warn(value.place, `${name}=${show(value.text)} ${reason}`, 'it was kept as data');
  }

  number(name: string, least: number, most: number): number | undefined {
    if (!this.peek(name)) return undefined;
    return this.read(name, `a number from ${least} to ${most}`, (text) =>
      numberIn(text, least, most),
    );
  }

  flag(name: string): boolean | undefined {
    return this.read(name, 'true or false', flagOf);
  }

  /** Whether a flag is set. It stays for `data`, and a bad value counts as false. */
  isOn(name: string): boolean {
    return flagOf(this.peek(name)?.text.trim() ?? '') ?? false;
  }

  /** The meaning of a word in any letter case, by a table whose keys are in lower case. */
  choice<T>(name: string, meanings: Readonly<Record<string, T>>): T | undefined {
    if (!this.peek(name)) return undefined;
    return this.read(name, `one of ${Object.keys(meanings).join(', ')}`, (text) =>
      lookUp(meanings, text.toLowerCase()),
    );
  }

  /** Whether all have been taken, so that there is no need to ask for more. */
  isSpent(): boolean {
    return this.#values.size === (this.#taken?.size ?? 0);
  }

  /** What was not taken, if anything. */
  rest(): Record<string, unknown> | undefined {
    if (this.isSpent()) return undefined;
    const left = [...this.#values].filter(([name]) => !this.#taken?.has(name));
    return Object.fromEntries(left.map(([name, { text }]) => [name, text]));
  }
}

/** A table's own entry, so that a file's "constructor" finds nothing. */
export const lookUp = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** Copies the fields that have a value. */
export function assignGiven<T extends object>(item: T, fields: Partial<T>): T {
  for (const name in fields) if (fields[name] !== undefined) item[name] = fields[name];
  return item;
}
