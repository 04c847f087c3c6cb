import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { bundle } from './bundle.js';
import { DISPLAYS, LAYOUTS, pairs } from './imports.js';

const ROOT = fileURLToPath(new URL('../../../../..', import.meta.url));
const NAMES = Object.values(LAYOUTS).flat();

/** A layout's definition holds its name, which minifying leaves alone. */
const layoutsIn = (code: string) => NAMES.filter((name) => code.includes(`name:"${name}"`));

describe('a bundle of the built packages', () => {
  it.each(pairs(LAYOUTS))('with %s’s %s carries no other layout', async (from, name) => {
    const { code, shares, warnings } = await bundle(ROOT, from, name);
    expect(layoutsIn(code)).toEqual([name]);
    expect(new Set(shares.keys())).toEqual(new Set(['core', from]));
    expect(warnings).toEqual([]);
  });

  it.each(pairs(DISPLAYS))('with %s’s %s carries at most preset', async (from, name) => {
    const { code, warnings } = await bundle(ROOT, from, name);
    expect(layoutsIn(code)).toEqual(from.startsWith('render-') ? [] : ['preset']);
    expect(warnings).toEqual([]);
  });

  it('drops the chunks of the readers without a warning', async () => {
    expect((await bundle(ROOT, 'formats', 'readGraph')).warnings).toEqual([]);
  });
});
