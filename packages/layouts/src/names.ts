import { LAYOUTS } from './list.js';

/** The list's `breadth-first` is the export `breadthFirst`. */
export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** For each package, the names under which it exports its layouts. */
export function exportsByFamily(): Record<string, string[]> {
  const families: Record<string, string[]> = {};
  for (const [name, { family }] of Object.entries(LAYOUTS))
    (families[family] ??= []).push(camelCase(name));
  return families;
}
