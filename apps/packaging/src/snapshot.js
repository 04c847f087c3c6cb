import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/workspace.js';
import { run } from './shell.js';

const MADE = /^(node_modules|dist|out|\.git|\.turbo|\.svelte-kit)$/;

/**
 * Copies the sources as they are now, committed or not, into a new repository, and gives the
 * arguments that make npm install from it. On a machine with no git, npm gets the folder, which
 * it builds and packs in the same way.
 */
export async function snapshot(folder) {
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => path === root || !MADE.test(basename(path)),
  });
  const git = (...args) => run(folder, ['git', ...args]);
  if (!(await git('--version').catch(() => false))) return ['--install-links', folder];
  await git('init');
  await git('add', '--all');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  await git(...author, 'commit', '--no-gpg-sign', '--message=Snapshot');
  return [`git+${pathToFileURL(folder)}`];
}
