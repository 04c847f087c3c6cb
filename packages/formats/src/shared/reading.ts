import { LayoutError, type LayoutErrorCode } from '@espalier/core';
import { checkNames, isObject, refuse } from '@espalier/core/internal';
import type { FileLimits, FileWarning, ReadOptions } from '../types.js';

const DEFAULT_LIMITS: Required<FileLimits> = { bytes: 5e8, nodes: 1e7, edges: 2e7, depth: 1e6 };

const UNITS = { bytes: 'bytes', nodes: 'nodes', edges: 'edges', depth: 'levels of nesting' };

const MISREAD =
  'the text is not UTF-8, so give "encoding" if it is in another, such as gbk or shift_jis; as it was read, ';

/** One reading of one file: its checked options, and the warnings so far. */
export interface Reading {
  readonly limits: Required<FileLimits>;
  readonly encoding: string | undefined;
  readonly warnings: FileWarning[];
  /**
   * Notes "Line 3: PROBLEM; OUTCOME." Under `strict` it throws "Line 3: PROBLEM." instead.
   * Both parts start in lower case and have no full stop.
   */
  warn(line: number | undefined, problem: string, outcome: string): void;
  /** Warns of the first problem of its `kind`, and of no later one. */
  warnOnce(kind: string, line: number | undefined, problem: string, outcome: string): void;
  /** The same for what is no fault of the file, such as content that is not drawn. `strict` lets it pass. */
  note(kind: string, line: number | undefined, problem: string, outcome: string): void;
  /** Notes that the bytes are not UTF-8, which a later failure then gives as its likely cause. */
  doubtEncoding(): void;
  /** Adds that cause, if there is one, to the words of a problem. */
  withCause(problem: string): string;
  /** Throws "Line 3: PROBLEM.", by default as `invalid-file`. */
  fail(line: number | undefined, problem: string, code?: LayoutErrorCode): never;
  /** Throws `limit-exceeded` if `count` is over that limit. */
  checkLimit(name: keyof FileLimits, count: number, line?: number): void;
  /** The same reading for a second file, which its messages name, as in "the node file". */
  within(file: string): Reading;
}

/** Checks the options of the function `owner`, which has `ownNames` beside the shared ones. */
export function startReading(
  owner: string,
  options: ReadOptions = {},
  ownNames: readonly string[] = [],
): Reading {
  if (!isObject(options)) refuse('invalid-option', `The options of ${owner}`, options, 'an object');
  checkNames(owner, options, ['strict', 'encoding', 'limits', ...ownNames]);
  const { strict = false, encoding, limits } = options;
  if (typeof strict !== 'boolean') refuse('invalid-option', '"strict"', strict, 'true or false');
  if (encoding !== undefined && typeof encoding !== 'string') {
    refuse('invalid-option', '"encoding"', encoding, 'a name such as "utf-8"');
  }
  const shared = { limits: limitsOf(limits), encoding, warnings: [] as FileWarning[] };

  function readingOf(file?: string): Reading {
    const sentence = (line: number | undefined, text: string): string => {
      if (line !== undefined) return `Line ${line}${file ? ` of ${file}` : ''}: ${text}.`;
      return file ? `In ${file}: ${text}.` : `${text[0].toUpperCase()}${text.slice(1)}.`;
    };
    const kinds = new Set<string>();
    let isDoubted = false;
    const withCause = (problem: string): string => (isDoubted ? MISREAD + problem : problem);
    const fail: Reading['fail'] = (line, problem, code = 'invalid-file') => {
      throw new LayoutError(
        code,
        sentence(line, code === 'invalid-file' ? withCause(problem) : problem),
      );
    };
    const tell: Reading['warn'] = (line, problem, outcome) => {
      const message = sentence(line, `${problem}; ${outcome}`);
      shared.warnings.push(line === undefined ? { message } : { line, message });
    };
    const warn: Reading['warn'] = (line, problem, outcome) =>
      strict ? fail(line, problem) : tell(line, problem, outcome);
    const once =
      (say: Reading['warn']): Reading['note'] =>
      (kind, ...words) => {
        if (!kinds.has(kind)) say(...words);
        kinds.add(kind);
      };
    return {
      ...shared,
      fail,
      warn,
      withCause,
      within: readingOf,
      doubtEncoding: () => void (isDoubted = true),
      warnOnce: once(warn),
      note: once(tell),
      checkLimit(name, count, line) {
        if (count <= shared.limits[name]) return;
        const most = `${shared.limits[name].toLocaleString('en-US')} ${UNITS[name]}`;
        fail(line, `the file has more than ${most}; raise "limits.${name}"`, 'limit-exceeded');
      },
    };
  }
  return readingOf();
}

function limitsOf(given: unknown = {}): Required<FileLimits> {
  if (!isObject(given)) refuse('invalid-option', '"limits"', given, 'an object');
  const names = Object.keys(DEFAULT_LIMITS) as (keyof FileLimits)[];
  checkNames('"limits"', given, names);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of names) {
    const value = given[name] ?? limits[name];
    if (typeof value !== 'number' || !(value >= 0)) {
      refuse('invalid-option', `"limits.${name}"`, value, 'a number, 0 or more');
    }
    limits[name] = value;
  }
  return limits;
}
