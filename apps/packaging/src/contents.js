// Follows the imports of a packed package from its entries.
import { posix } from 'node:path';

const IMPORT = /^(?!\s*(?:\/?\*|\/\/)).*?\b(?:from|import) ?\(?['"]([\w@.][\w@./:-]*)['"]/gm;

/** The files that the manifest leads to, and the packages that those import. */
export function reach(manifest, read) {
  const entries = [manifest.bin ?? {}, ...Object.values(manifest.exports)].flatMap(Object.values);
  const files = new Set(entries.map((path) => posix.normalize(path)));
  const packages = new Set();
  for (const file of files) {
    for (const [line, specifier] of read(file).matchAll(IMPORT)) {
      if (specifier.startsWith('.')) {
        const path = posix.join(posix.dirname(file), specifier);
        const isType = file.endsWith('.d.ts') || /\bimport type\b/.test(line);
        files.add(isType ? path.replace(/(\.js)?$/, '.d.ts') : path);
      } else if (!specifier.startsWith('node:')) {
        packages.add(/^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
      }
    }
  }
  return { files: [...files], packages: [...packages] };
}
