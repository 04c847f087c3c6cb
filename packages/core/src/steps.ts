/** Work that can pause. It yields its progress from 0 to 1, or nothing, and returns a `T`. */
export type Steps<T> = Generator<number | undefined, T, void>;

/** How many light operations, such as visits to a node, make one slice of work. */
export const SLICE = 4096;

/** Runs the work to its end. */
export function drain<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the work as one stage of something larger, reporting progress between `from` and `to`. */
export function* stage<T>(steps: Steps<T>, from: number, to: number): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * (step.value ?? 0);
  }
}

/**
 * Calls `work` for consecutive ranges of `0 … count`, pausing between them. The loop itself then
 * lies in a plain function, which engines optimise better than a generator.
 */
export function* inSlices(count: number, work: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < count; from += SLICE) {
    if (from > 0) yield from / count;
    work(from, Math.min(count, from + SLICE));
  }
}

/**
 * The same without pausing. One long loop is compiled while it runs, before the code after it has
 * ever run, and V8 then throws that work away at the loop's end, call after call.
 */
export function inRanges(count: number, work: (from: number, to: number) => void): void {
  for (let from = 0; from < count; from += SLICE) work(from, Math.min(count, from + SLICE));
}

/** A value that is made on first use. */
export function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
