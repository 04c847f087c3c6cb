// Functions that stay on the calling side, although the algorithm calls them. A worker cannot wait
// in the middle of a call, so it notes the *question*, goes on without an answer, and runs again
// when it has them all.
import { isObject } from '../errors.js';
import type { AnyFunction, Parcel } from './parcel.js';
import { Thrown, type Answer } from './protocol.js';

/** The calling side's half. */
export interface Lender {
  /** What stands for the function in a message. */
  lend(lent: AnyFunction): unknown;
  answer(questions: string[], parcel: Parcel): Answer[];
  /** What the functions have thrown. */
  errors: unknown[];
}

export function createLender(): Lender {
  const functions: AnyFunction[] = [];
  const tokens = new Map<AnyFunction, unknown>();
  const errors: unknown[] = [];
  const lend = (lent: AnyFunction): unknown => {
    if (!tokens.has(lent)) tokens.set(lent, { lentFunction: functions.push(lent) - 1 });
    return tokens.get(lent);
  };
  const answer: Lender['answer'] = (questions, parcel) =>
    questions.map((question) => {
      const [index, ...values] = JSON.parse(question) as [number, ...unknown[]];
      try {
        return { value: parcel.add(functions[index](...values), lend) };
      } catch (error) {
        // A run without answers may ask what the true run never will, so this may not count.
        return { thrown: errors.push(error) - 1 };
      }
    });
  return { lend, answer, errors };
}

/** The worker's half. */
export interface Borrower {
  /** Puts functions in place of the tokens in a value that has come in a message. */
  borrow(value: unknown): unknown;
  /** The questions that have been asked and not answered. */
  open: Set<string>;
  /** Takes the answers to the open questions, in their order. */
  learn(answers: Answer[]): void;
}

export function createBorrower(): Borrower {
  const known = new Map<string, Answer>();
  const open = new Set<string>();
  const standIns: AnyFunction[] = [];
  const seen = new Set<object>();

  function ask(...call: unknown[]): unknown {
    const question = JSON.stringify(call);
    const answer = known.get(question);
    if (!answer) return void open.add(question);
    if ('value' in answer) return answer.value;
    throw new Thrown(answer.thrown);
  }

  function borrow(value: unknown): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value)) return value;
    const index = value.lentFunction;
    if (typeof index === 'number') return (standIns[index] ??= ask.bind(undefined, index));
    if (seen.has(value)) return value;
    seen.add(value);
    for (const key of Object.keys(value)) value[key] = borrow(value[key]);
    return value;
  }

  function learn(answers: Answer[]): void {
    [...open].forEach((question, at) => known.set(question, borrow(answers[at]) as Answer));
    open.clear();
  }

  return { borrow, open, learn };
}
