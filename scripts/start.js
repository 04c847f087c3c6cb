// Runs the command from the checkout. With no arguments it draws the sample.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { handOver, root, setUp } from './workspace.js';

function sampleArguments() {
  mkdirSync(join(root, 'out'), { recursive: true });
  const sample = join(root, 'examples', 'orchard.json');
  return [sample, '-o', join(root, 'out', 'orchard.svg')];
}

if (!existsSync(join(root, 'packages/cli/dist'))) console.error('Installing and building…');
await setUp({ only: '@espalier/cli' });
const given = process.argv.slice(2);
handOver('packages/cli/bin/espalier.js', given.length > 0 ? given : sampleArguments());
