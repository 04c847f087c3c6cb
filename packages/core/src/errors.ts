/** What went wrong. Codes are stable; messages are for people and may change. */
export type LayoutErrorCode =
  | 'invalid-input'
  | 'invalid-file'
  | 'invalid-node'
  | 'invalid-edge'
  | 'duplicate-id'
  | 'unknown-node'
  | 'unknown-edge'
  | 'unknown-port'
  | 'group-cycle'
  | 'tree-cycle'
  | 'unknown-option'
  | 'invalid-option'
  | 'conflicting-constraints'
  | 'invalid-layout'
  | 'limit-exceeded'
  | 'unsupported-version'
  | 'unsupported-in-worker'
  | 'worker-failed';

/** Bad input or options. The message names the node, edge or option, and the remedy. */
export class LayoutError extends Error {
  override readonly name = 'LayoutError';
  readonly code: LayoutErrorCode;

  constructor(code: LayoutErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** A value as it stands in a message: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  let text: string;
  try {
    text = typeof value === 'string' || isObject(value) ? JSON.stringify(value) : String(value);
  } catch {
    return 'an object';
  }
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Throws "SUBJECT is VALUE; give WANTED." */
export function refuse(
  code: LayoutErrorCode,
  subject: string,
  value: unknown,
  wanted: string,
): never {
  throw new LayoutError(code, `${subject} is ${show(value)}; give ${wanted}.`);
}

/** The name that `word` most likely meant, if any is near. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 60);
  let [nearest, least]: [string | undefined, number] = [undefined, 2 + typed.length / 3];
  for (const name of names) {
    // One row of the edit-distance table at a time.
    let row = Array.from({ length: typed.length + 1 }, (_, at) => at);
    for (const letter of name.toLowerCase()) {
      const next = [row[0] + 1];
      for (let at = 0; at < typed.length; at++) {
        next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + +(typed[at] !== letter)));
      }
      row = next;
    }
    if (row[typed.length] < least) [nearest, least] = [name, row[typed.length]];
  }
  return nearest;
}

/** The names to choose from, with the nearest to a misspelt one pointed out. */
export function oneOf(value: unknown, names: readonly string[]): string {
  const nearest = typeof value === 'string' && nearestName(value, names);
  return `one of ${names.map(show).join(', ')}${nearest ? ` (did you mean "${nearest}"?)` : ''}`;
}

/** Refuses an option that `owner` does not have, naming the nearest that it has. */
export function checkNames(owner: string, given: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(given)) {
    if (known.includes(name) || value === undefined) continue;
    const nearest = nearestName(name, known);
    const remedy = nearest ? `did you mean "${nearest}"?` : `it takes ${known.join(', ')}.`;
    throw new LayoutError('unknown-option', `${owner} has no option ${show(name)}; ${remedy}`);
  }
}
