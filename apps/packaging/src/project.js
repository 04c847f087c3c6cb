// A user's project: one of ../projects, copied out of the checkout with Espalier installed in it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf } from '../../../scripts/packages.js';
import { root } from '../../../scripts/workspace.js';
import { run } from './shell.js';

export const FRAMEWORKS = ['vue', 'svelte', 'lit'];

/** Each framework, at the version that its binding is developed with. */
export const FRAMEWORK_VERSIONS = FRAMEWORKS.map(
  (name) => `${name}@${manifestOf(join(root, 'packages', name)).devDependencies[name]}`,
);

/** Copies a project's files. They import our packages as `prefix` and a name. */
export function copyProject(name, folder, prefix = '@espalier/') {
  const source = fileURLToPath(new URL(`../projects/${name}`, import.meta.url));
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(source)) {
    const text = readFileSync(join(source, file), 'utf8');
    writeFileSync(join(folder, file), text.replaceAll('@espalier/', prefix));
  }
}

/** Starts a project in a folder with `npm install`. */
export function install(folder, args, env) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  return run(folder, ['npm', 'install', ...args], env);
}

/** Compiles a file strictly, the declarations that it imports included. Rejects on an error. */
export function compile(folder, file) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  return run(folder, [process.execPath, tsc, ...flags, file]);
}
