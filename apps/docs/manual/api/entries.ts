import { join } from 'node:path';
import { published } from '../../../../scripts/packages.js';

/** Something that a user can import. */
export interface Entry {
  /** Such as `@espalier/core/scene`. */
  name: string;
  /** The path of its built declarations. */
  types: string;
}

/** The reference describes a name in the first entry that has it, so these precede their users. */
const FIRST = ['core', 'view'];
const rankOf = ({ name }: { name: string }): number =>
  FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;

/** Every entry of every published package, but for what only our own packages may import. */
export const publicEntries = (): Entry[] =>
  published
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ folder, manifest }) =>
      Object.entries<{ types?: string }>(manifest.exports).flatMap(([subpath, { types }]) =>
        types && !subpath.startsWith('./internal')
          ? { name: manifest.name + subpath.slice(1), types: join(folder, types) }
          : [],
      ),
    );
