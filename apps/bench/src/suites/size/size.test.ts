import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { bundle } from './bundle.js';
import { BUDGETS, DISPLAYS, LAYOUTS, pairs, PLUGINS, SLIM_LAYOUTS } from './imports.js';

const ROOT = fileURLToPath(new URL('../../../../..', import.meta.url));
const NAMES = Object.values(LAYOUTS).flat();

/** A layout's definition holds its name, which minifying leaves alone. */
const layoutsIn = (code: string) => NAMES.filter((name) => code.includes(`name:"${name}"`));

/** What is over its budget may not grow past this many kB. */
const CEILINGS = {
  'grid/slim grid': 11.7,
  'circular/slim circular': 13.8,
  'tree/slim tree': 14.9,
  'force/slim force': 17.4,
  'layered/slim layered': 55.2,
  'circular circular': 43.1,
  'tree tree': 61,
  'force force': 45.6,
  'layered layered': 138.1,
  'layered flowchart': 149.3,
  'layered family': 139.2,
};

describe('a bundle of the built packages', () => {
  it.each([...pairs(LAYOUTS), ...pairs(SLIM_LAYOUTS)])(
    'with %s’s %s carries no other layout',
    async (from, name) => {
      const { code, shares, warnings } = await bundle(ROOT, from, name);
      expect(layoutsIn(code)).toEqual([name]);
      expect(new Set(shares.keys())).toEqual(new Set(['core', from.split('/')[0]]));
      expect(warnings).toEqual([]);
    },
  );

  it.each(pairs(SLIM_LAYOUTS))('with %s’s %s carries no groups or ports', async (from, name) => {
    const codes = ['"group-cycle"', '"unknown-port"'];
    const [slim, full] = [
      await bundle(ROOT, from, name),
      await bundle(ROOT, from.split('/')[0], name),
    ];
    expect(codes.filter((code) => slim.code.includes(code))).toEqual([]);
    expect(codes.filter((code) => full.code.includes(code))).toEqual(codes);
  });

  it.each(Object.entries({ ...BUDGETS, ...CEILINGS }))(
    'with %s is at most %d kB',
    async (key, most) => {
      const [from, name] = key.split(' ');
      expect((await bundle(ROOT, from, name)).gzipped).toBeLessThanOrEqual(1000 * most);
    },
  );

  it.each(pairs(DISPLAYS))('with %s’s %s carries at most preset', async (from, name) => {
    const { code, warnings } = await bundle(ROOT, from, name);
    expect(layoutsIn(code)).toEqual(from.startsWith('render-') ? [] : ['preset']);
    expect(warnings).toEqual([]);
  });

  it.each(['createView', ...PLUGINS['view/widgets']])(
    'with a view and %s carries no other widget',
    async (name) => {
      const { code, warnings } = await (name === 'createView'
        ? bundle(ROOT, 'view', name)
        : bundle(ROOT, 'view/widgets', name, 'createView'));
      // A widget names itself in its errors.
      const found = PLUGINS['view/widgets'].filter((own) => code.includes(`("${own}",`));
      expect(found).toEqual(name === 'createView' ? [] : [name]);
      expect(warnings).toEqual([]);
    },
  );

  it('drops the chunks of the readers without a warning', async () => {
    expect((await bundle(ROOT, 'formats', 'readGraph')).warnings).toEqual([]);
  });
});
