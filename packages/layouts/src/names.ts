import { LAYOUTS, type LayoutRow } from './list.js';

/** The list's `breadth-first` is the export `breadthFirst`. */
export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** For each package, the names under which it exports its layouts, or its slim entry does. */
export function exportsByFamily(entry?: 'slim'): Record<string, string[]> {
  const families: Record<string, string[]> = {};
  for (const [name, { family, isFullOnly }] of Object.entries<LayoutRow>(LAYOUTS))
    if (!(entry && isFullOnly)) (families[family] ??= []).push(camelCase(name));
  return families;
}
