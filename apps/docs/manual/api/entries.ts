import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));

/** Something that a user can import. */
export interface Entry {
  /** Such as `@espalier/core/scene`. */
  name: string;
  /** The path of its built declarations. */
  types: string;
}

interface Manifest {
  name: string;
  private?: boolean;
  exports?: Record<string, { types?: string }>;
}

/** The reference describes a name in the first entry that has it, so these precede their users. */
const FIRST = ['core', 'view'];

/** Every entry of every published package, but for what only our own packages may import. */
export function publicEntries(): Entry[] {
  const folders = new Set([...FIRST, ...readdirSync(join(ROOT, 'packages'))]);
  return [...folders].flatMap((folder) => {
    const path = join(ROOT, 'packages', folder);
    if (!existsSync(join(path, 'package.json'))) return [];
    const manifest: Manifest = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    if (manifest.private) return [];
    return Object.entries(manifest.exports ?? {}).flatMap(([subpath, { types }]) => {
      if (!types || subpath === './internal') return [];
      const name = manifest.name + subpath.slice(1);
      return { name, types: join(path, types) };
    });
  });
}
