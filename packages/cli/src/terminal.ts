import type { Readable, Writable } from 'node:stream';
import { failure } from './errors.js';

/** The standard streams of a run. */
export interface Streams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable & { isTTY?: boolean; columns?: number };
}

/** Messages and the progress bar, which share standard error. */
export interface Reporter {
  isTerminal: boolean;
  /** A warning or an error. */
  warn(message: string): void;
  /** What was done, which `--quiet` leaves out. */
  tell(message: string): void;
  /** Starts the wait for the bar. Work that is known to be long shows it at once. */
  begin(isLong: boolean): void;
  progress(phase: string, fraction: number): void;
  /** Takes the bar away. */
  clear(): void;
}

const BAR = { delay: 500, cells: 24 };
const CLEAR_LINE = '\r\x1b[K';

export function createReporter({ stderr }: Streams, isQuiet = false): Reporter {
  const hasBar = stderr.isTTY && !isQuiet && process.env.TERM !== 'dumb';
  let [due, shown] = [Infinity, ''];
  const clear = (): void => {
    if (shown) stderr.write(CLEAR_LINE);
    shown = '';
  };
  const warn = (message: string): void => {
    clear();
    // Messages quote the file, whose line breaks and terminal escapes must not get through.
    stderr.write(`${message.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}\n`);
  };
  return {
    isTerminal: Boolean(stderr.isTTY),
    warn,
    clear,
    tell: (message) => void (isQuiet || warn(message)),
    begin: (isLong) => void (due = isLong ? 0 : Date.now() + BAR.delay),
    progress(phase, fraction) {
      if (!hasBar || Date.now() < due) return;
      const bar = '#'.repeat(Math.round(fraction * BAR.cells)).padEnd(BAR.cells, '-');
      // A line that wrapped could not be taken back.
      const room = (stderr.columns || 80) - 1;
      const line = `[${bar}] ${Math.floor(fraction * 100)}% ${phase}`.slice(0, room);
      if (line !== shown) stderr.write(CLEAR_LINE + line);
      shown = line;
    },
  };
}

/** A reader that stops early, as `head` does, is no failure. */
export function print(stdout: Writable, content: string | Uint8Array): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    const settle = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? reject(error) : resolve();
    stdout.once('error', settle).write(content, settle);
  }).catch(failure('Cannot write to standard output'));
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
