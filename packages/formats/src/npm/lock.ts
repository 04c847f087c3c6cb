// Versions 2 and 3 of the lock file, which list every folder under "packages".
import { isRecord, textOf, type Fields } from '../shared/values.js';
import type { Need, Packages } from './packages.js';

const MODULES = 'node_modules/';

export const NEEDS: readonly (readonly [field: string, Need])[] = [
  ['optionalDependencies', 'optional'],
  ['dependencies', 'prod'],
  ['devDependencies', 'dev'],
  ['peerDependencies', 'peer'],
];

export const entriesOf = (value: unknown): [string, unknown][] =>
  isRecord(value) ? Object.entries(value) : [];

export function addFolders(json: Fields, packages: Packages): void {
  const folders = new Map<string, Fields>([['', {}]]);
  for (const [path, entry] of entriesOf(json.packages))
    if (isRecord(entry)) folders.set(path, entry);
  const links = new Map<string, string>();
  const linkNames = new Map<string, string>();
  for (const [path, { link, resolved }] of folders) {
    if (link !== true || typeof resolved !== 'string' || !folders.has(resolved)) continue;
    links.set(path, resolved);
    linkNames.set(resolved, nameOf(path));
  }
  const ids = new Map<string, string>();
  for (const [path, entry] of folders) {
    if (links.has(path)) continue;
    const own =
      path === '' ? { name: json.name || 'root', version: json.version, ...entry } : entry;
    ids.set(
      path,
      packages.add(textOf(own.name) || (linkNames.get(path) ?? nameOf(path)), own.version),
    );
  }

  /** As Node does it: in the folder's own node_modules, then in that of each folder above. */
  const resolve = (from: string, name: string): string | undefined => {
    for (let folder = from; ; folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/')))) {
      const path = `${folder && `${folder}/`}${MODULES}${name}`;
      if (folders.has(path)) return ids.get(links.get(path) ?? path);
      if (folder === '') return undefined;
    }
  };
  for (const [path, source] of ids) {
    const entry = folders.get(path) ?? {};
    for (const [field, need] of NEEDS) {
      for (const [name] of entriesOf(entry[field])) {
        // Optional packages, peers and the tools of a linked folder need not be installed.
        const isRequired = need === 'prod' || (need === 'dev' && path === '');
        const target = resolve(path, name) ?? (isRequired ? packages.addMissing(name) : undefined);
        if (target !== undefined) packages.join(source, target, need);
      }
    }
  }
  if (folders.get('')?.workspaces === undefined) return;
  for (const [path, folder] of links) {
    const [root, target] = [ids.get(''), ids.get(folder)];
    if (path.lastIndexOf(MODULES) === 0 && root && target) packages.join(root, target, 'workspace');
  }
}

function nameOf(path: string): string {
  const at = path.lastIndexOf(MODULES);
  return path.slice(at < 0 ? path.lastIndexOf('/') + 1 : at + MODULES.length);
}
