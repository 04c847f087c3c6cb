import { expect, it } from 'vitest';
import { manifestOf } from './packages.js';
import { derivedFields } from './root-manifest.js';
import { root } from './workspace.js';

const manifest = manifestOf(root);

it('has the exports, dependencies and version of the packages', () => {
  expect(manifest, 'Run node scripts/root-manifest.js').toEqual({
    ...manifest,
    ...derivedFields(),
  });
});

it('names no version that only pnpm understands', () => {
  expect(JSON.stringify(manifest)).not.toMatch(/"(workspace|catalog):/);
});
