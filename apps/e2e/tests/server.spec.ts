import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';

// Svelte's package needs its compiler; the hydration tests run it in Node.
test('the packages import in Node, with no DOM', () => {
  const script = `for (const name of ['view', 'vue', 'lit'])
    console.log(Object.keys(await import('@espalier/' + name)).join());
    console.log(typeof window, typeof document);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  expect(output.trim().split('\n')).toEqual([
    'createView',
    'GraphView,useLayout',
    'GraphView,LayoutController',
    'undefined undefined',
  ]);
});
