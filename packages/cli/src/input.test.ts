import { expect, it } from 'vitest';
import { drawingOf, run } from './main.fixture.js';

it('loads a reader that readGraph lacks', async () => {
  const { nodes } = await drawingOf('# Farm\n- Orchard\n  - Pears');
  expect(nodes.map(({ label }) => label)).toEqual(['Farm', 'Orchard', 'Pears']);
});

it('follows the direction of a Mermaid flowchart, and draws its title', async () => {
  const text = '---\ntitle: Harvest\n---\nflowchart RL\n a --> b --> a';
  const [a, b] = (await drawingOf(text)).nodes;
  expect(a?.x).toBeGreaterThan(b?.x ?? Infinity);
  expect((await run(['-'], text)).out).toContain('>Harvest<');
});

it('names its own flags in what a reader says', async () => {
  expect((await run(['-', '--sheet', 'May'], 'from,to\na,b')).err).toContain(
    '--sheet is for workbooks',
  );
  expect((await run(['-'], 'Pears\nApples')).err).toContain('give --input-format');
});

it('takes several label columns', async () => {
  const table = 'id,parent,A,B,C\n1,,x,y,z';
  for (const flags of [
    ['--label-column', 'C,A'],
    ['--label-column', 'C', '--label-column', 'A'],
  ]) {
    expect((await drawingOf(table, ...flags)).nodes[0]?.label).toBe('z\nx');
  }
});
