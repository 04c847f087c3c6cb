import type { Reading } from '../shared/reading.js';
import { put, type Fields } from '../shared/values.js';
import { typedValue } from './typed.js';

/** Defaults are copied to every item, so a small file could otherwise ask for any memory. */
const MOST_DEFAULTS = 256;

/** The attributes that a file declares for its nodes, or for its edges. */
export class Declarations {
  private readonly byId = new Map<string, { name: string; type?: string }>();
  private readonly defaults = new Map<string, unknown>();
  private readonly reading: Reading;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  declare(id: string, name: string, type: string | undefined, fallback: string | undefined): void {
    this.byId.set(id, { name, type: type?.toLowerCase() });
    if (!fallback?.trim()) return;
    this.defaults.set(name, typedValue(fallback, type?.toLowerCase()));
    if (this.defaults.size <= MOST_DEFAULTS) return;
    const problem = `more than ${MOST_DEFAULTS} attributes have a default; remove some`;
    this.reading.fail(undefined, problem, 'limit-exceeded');
  }

  /** A new item's fields. */
  start(): Fields {
    const fields: Fields = {};
    for (const [name, value] of this.defaults) put(fields, name, value);
    return fields;
  }

  /** Sets a field. One that was not declared is text, under its id. */
  set(fields: Fields, id: string, text: string): void {
    const { name = id, type } = this.byId.get(id) ?? {};
    put(fields, name, text.trim() === '' ? undefined : typedValue(text, type));
  }
}
