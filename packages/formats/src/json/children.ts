// Finds the keys under which a tree has its children, where that is not "children".
import { isRecord, type Fields } from '../shared/values.js';

/** Under these, even bare names are children. Under others they may be tags. */
const USUAL =
  /^(child(ren|s|_?nodes)?|kids|(direct_?)?reports|subordinates|sub_?\w+s|branches|descendants)$/i;

/** Lists under any further keys stay in `data`. */
const MOST_KEYS = 32;

const holdsItems = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.some(isRecord);

/**
 * The keys that recur, as `reports` does if a report has reports. If none does, each level has a
 * key of its own, as with departments and teams, so every list of objects counts unless `mustRecur`.
 */
export function childrenKeys(roots: readonly unknown[], mustRecur: boolean): string[] {
  const [recurring, others] = [new Set<string>(), new Set<string>()];
  const queue = roots.filter(isRecord).map((item): [Fields, string?] => [item]);
  for (const [item, under] of queue) {
    for (const [key, value] of Object.entries(item)) {
      if (!Array.isArray(value)) continue;
      if (key === under) recurring.add(key);
      if ((USUAL.test(key) && value.length > 0) || holdsItems(value)) others.add(key);
      for (const child of value) if (isRecord(child)) queue.push([child, key]);
    }
  }
  const startsTree = (root: unknown): boolean =>
    isRecord(root) && Object.keys(root).some((key) => recurring.has(key));
  if (roots.some(startsTree)) return [...recurring].slice(0, MOST_KEYS);
  return mustRecur ? [] : [...others].slice(0, MOST_KEYS);
}
