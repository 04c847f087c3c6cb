// Builds the root package, `espalier`, when npm installs it from a git URL or packs it.
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gather } from './gather.js';
import { published } from './packages.js';
import { root, setUp } from './workspace.js';

/** pnpm runs this on every install of the workspace, the one below included. */
const isUnderPnpm = basename(process.env.npm_execpath ?? '').startsWith('pnpm');

/** npm runs this twice in one install, and the second time dist is newer than every source. */
function isGathered() {
  const made = statSync(join(root, 'dist'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return published.every(({ folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true }).every(
      (path) => statSync(join(folder, 'src', path)).mtimeMs < made,
    ),
  );
}

if (!isUnderPnpm && !isGathered()) {
  await setUp({ withApps: false });
  gather();
}
