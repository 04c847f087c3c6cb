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

/**
 * The name that `word` is a slip for, if any. Case aside, they differ by one letter, by two that are
 * swapped, or by a short ending. Words that are further apart often mean other things.
 */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const isSlip = (name: string): boolean => {
    let [typed, own] = [word.toLowerCase(), name.toLowerCase()];
    while (own && own[0] === typed[0]) [typed, own] = [typed.slice(1), own.slice(1)];
    return (
      [typed, typed.slice(1), typed[1] + typed[0] + typed.slice(2)].includes(own) ||
      [typed, typed.slice(1)].includes(own.slice(1)) ||
      (word.length > 5 && typed.length === 1 && own.length < 4)
    );
  };
  return names.find((name) => word.toLowerCase() === name.toLowerCase()) ?? names.find(isSlip);
}

/** The names to choose from, with the nearest to a misspelt one pointed out. */
export function oneOf(value: unknown, names: readonly string[]): string {
  const nearest = typeof value === 'string' && nearestName(value, names);
  return `one of ${names.map(show).join(', ')}${nearest ? ` (did you mean "${nearest}"?)` : ''}`;
}

/** Refuses an option that `owner` does not have, naming the one that was `meant`. */
export function checkNames(
  owner: string,
  given: object,
  known: readonly string[],
  meant = nearestName,
): void {
  for (const [name, value] of Object.entries(given)) {
    if (known.includes(name) || value === undefined) continue;
    const nearest = meant(name, known);
    const remedy = nearest ? `did you mean "${nearest}"?` : `it takes ${known.join(', ')}.`;
    throw new LayoutError('unknown-option', `${owner} has no option ${show(name)}; ${remedy}`);
  }
}
