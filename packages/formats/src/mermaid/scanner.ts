import { show } from '@espalier/core/internal';
import type { Reading } from '../shared/reading.js';

/** Moves through a diagram's text, and knows its line. Its patterns must be sticky. */
export class Scanner {
  readonly text: string;
  readonly reading: Reading;
  at = 0;
  line: number;

  constructor(text: string, line: number, reading: Reading) {
    this.text = text;
    this.line = line;
    this.reading = reading;
  }

  /** Passes over the match, if there is one here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.moveTo(this.at + found[0].length);
    return found;
  }

  moveTo(end: number): void {
    for (; this.at < end; this.at++) if (this.text[this.at] === '\n') this.line++;
  }

  /** Passes over space, semicolons, comments and what is for screen readers. `false` at the end. */
  toStatement(): boolean {
    while (this.take(/[\s;]+|%%\{[^%]*\}%%|%%.*|acc(?:Title|Descr) *:.*|accDescr\s*\{[^{}]*\}/y));
    return this.at < this.text.length;
  }

  expected(wanted: string): never {
    const rest = this.text
      .slice(this.at, this.at + 30)
      .split('\n')[0]
      .trim();
    return this.fail(
      `${rest ? `it has ${show(rest)}` : 'the line ends'} where ${wanted} should be`,
    );
  }

  fail(problem: string, line = this.line): never {
    return this.reading.fail(line, `the diagram is not valid Mermaid: ${problem}`);
  }
}
