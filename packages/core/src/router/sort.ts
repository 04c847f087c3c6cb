import type { Steps } from '../steps.js';

/** A stable sort in place that can pause. The engine's own sort merges sorted parts in linear time. */
export function* sortInSlices<T>(items: T[], compare: (a: T, b: T) => number): Steps<T[]> {
  for (let size = 2048; ; size *= 4) {
    if (size >= items.length) return items.sort(compare);
    for (let from = 0; from < items.length; from += size) {
      const part = items.slice(from, from + size);
      part.sort(compare).forEach((item, at) => (items[from + at] = item));
      yield;
    }
  }
}
