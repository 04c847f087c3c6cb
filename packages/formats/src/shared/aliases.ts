// Finds the row that a parent means, where it is not that row's very id.
import type { Id } from '@espalier/core';

/** Spreadsheets write 7 as 7.0 in a column with gaps, and drop the zeros of 007. */
export const looseId = (id: Id): string =>
  `${id}`
    .toLowerCase()
    .normalize()
    .replace(/^0*([1-9]\d*|0)([.,]0+)?$/, '$1');

/** "Birch,  Ada" gives "ada birch". */
const looseName = (name: Id): string =>
  looseId(name)
    .replace(/\s+/g, ' ')
    .replace(/^([^,]+), ?([^,]+)$/, '$2 $1')
    .trim();

/** "Ada Birch <ada@example.org>" and "Ada Birch (17)" name one person twice. */
const TWO_NAMES = /^([^(<]+)[(<]([^()<>]+)[)>]$/;

/**
 * Gives a function that lists the rows which a name may mean: those whose id is nearly that, or
 * else those that have it among their aliases. O(rows), and then constant for each name.
 */
export function rowFinder(
  ids: readonly Id[],
  aliasesOf: (row: number) => readonly string[],
): (name: Id) => readonly number[] {
  const [byId, byAlias] = [new Map<string, number[]>(), new Map<string, number[]>()];
  const add = (index: Map<string, number[]>, key: string, row: number): void => {
    const rows = index.get(key);
    if (!rows) index.set(key, [row]);
    else if (rows.at(-1) !== row) rows.push(row);
  };
  ids.forEach((id, row) => {
    add(byId, looseId(id), row);
    for (const alias of aliasesOf(row)) if (alias) add(byAlias, looseName(alias), row);
  });
  const find = (name: Id): number[] | undefined =>
    byId.get(looseId(name)) ?? byAlias.get(looseName(name));
  return (name) => {
    const [, outer, inner] = TWO_NAMES.exec(`${name}`) ?? [];
    return find(name) ?? (inner ? (find(inner.trim()) ?? find(outer.trim())) : undefined) ?? [];
  };
}
