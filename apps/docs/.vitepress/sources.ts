// Where the pages come from. `docs/NAME.md` and `apps/docs/pages/NAME.md` are both served as `/NAME`.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const FOLDERS = ['docs/', 'apps/docs/pages/'];
const ROOT = new URL('../../../', import.meta.url);

/** A pattern for each folder and file in `folder` that does not lead to pages. */
function othersIn(folder: string): string[] {
  return readdirSync(new URL(folder, ROOT), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [folder + entry.name];
    const path = `${folder}${entry.name}/`;
    if (FOLDERS.includes(path)) return [];
    return FOLDERS.some((wanted) => wanted.startsWith(path)) ? othersIn(path) : [`${path}**`];
  });
}

export const sources = {
  srcDir: fileURLToPath(ROOT),
  srcExclude: othersIn(''),
  rewrites: (path: string): string =>
    path.slice(FOLDERS.find((folder) => path.startsWith(folder))?.length ?? 0),
};

/** A compiled page imports Vue, which is not installed above `docs/`. */
export const vueForPages: Plugin = {
  name: 'espalier:vue-for-pages',
  enforce: 'pre',
  // Nor is VitePress, so Vite would only warn that it cannot bundle these ahead.
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = optimizeDeps.include?.filter(
      (name) => !/^(vue$|vitepress >)/.test(name),
    );
  },
  resolveId(id, importer, options) {
    if (!/^vue(\/|$)/.test(id) || !importer?.includes('.md')) return null;
    if (options.ssr) return { id, external: true };
    return this.resolve(id, fileURLToPath(import.meta.url), options);
  },
};
