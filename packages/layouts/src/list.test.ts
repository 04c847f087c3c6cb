import { expect, it } from 'vitest';
import { published } from '../../../scripts/packages.js';
import { LAYOUTS } from './list.js';
import { camelCase } from './names.js';

/** `defineLayout` keeps a layout's steps under a symbol. */
const isLayout = (value: unknown) =>
  typeof value === 'function' && Object.getOwnPropertySymbols(value).length > 0;

/** The components need a compiler or a page, and the command exports nothing. */
const mayHoldLayouts = ({ manifest }) => !manifest.peerDependencies && !manifest.bin;

it('lists every layout that a package exports, under its own name and package', async () => {
  const exported = new Map<string, unknown>();
  // The router moves no node, so it is not offered as a layout.
  for (const { name } of published.filter(mayHoldLayouts).filter(({ name }) => name !== 'route')) {
    for (const [key, value] of Object.entries(await import(`../../${name}/src/index.ts`)))
      if (isLayout(value)) exported.set(`${key} of ${name}`, value);
  }
  const listed = Object.entries(LAYOUTS).map(
    ([name, { family, run }]) => [`${camelCase(name)} of ${family}`, run] as const,
  );
  expect(new Map(listed)).toEqual(exported);
});
