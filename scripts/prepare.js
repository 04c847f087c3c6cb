// Builds the root package, `espalier`, when npm installs it from a git URL or packs it.
import { basename } from 'node:path';
import { gather } from './gather.js';
import { setUp } from './workspace.js';

// pnpm runs this on every install of the workspace, the one below included.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  setUp({ withApps: false });
  gather();
}
