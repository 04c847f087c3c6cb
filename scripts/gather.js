// Makes the root package's dist out of the built packages.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { published } from './packages.js';
import { gathered } from './root-manifest.js';
import { root } from './workspace.js';

/** A quoted import of one of our packages, or the command's import of its own dist. */
const IMPORT = /(?<=\b(?:from|import) ?\(?['"])(?:@espalier|\.\.\/dist)\/[\w./-]+(?=['"])/g;
const COMMENT = /^\s*(\/?\*|\/\/)/;

const TARGETS = new Map(
  published.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports).map(([key, to]) => [
      manifest.name + key.slice(1),
      gathered(name, to.default),
    ]),
  ),
);

/** The paths that a manifest's `files` name: folders, less the single files marked with `!`. */
function filesOf({ folder, manifest: { files } }) {
  return files
    .filter((top) => !top.startsWith('!'))
    .flatMap((top) =>
      readdirSync(join(folder, top), { recursive: true }).map((path) =>
        posix.join(top, ...path.split(sep)),
      ),
    )
    .filter((path) => !files.includes(`!${path}`) && statSync(join(folder, path)).isFile());
}

/** Imports become relative, so they hold under any name that the package is installed as. */
function relinked(text, name, path) {
  const relink = (specifier) => {
    const target = specifier.startsWith('.')
      ? gathered(name, specifier.slice(1))
      : TARGETS.get(specifier);
    if (!target) throw new Error(`${path} imports ${specifier}, which no package exports.`);
    return posix.relative(posix.dirname(path), target).replace(/^(?!\.)/, './');
  };
  return text.replace(/^.+$/gm, (line) =>
    COMMENT.test(line) ? line : line.replace(IMPORT, relink),
  );
}

export function gather() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const found of published) {
    for (const file of filesOf(found)) {
      const [source, path] = [join(found.folder, file), gathered(found.name, `./${file}`)];
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), relinked(readFileSync(source, 'utf8'), found.name, path));
    }
  }
}
