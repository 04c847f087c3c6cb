import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance } from '@espalier/core';
import { LAYOUTS } from '@espalier/layouts';
import { route } from '@espalier/route';
import { optionNames } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { flagName } from './flags.js';
import { LAYOUT_FLAGS } from './layout-flags.js';
import { drawingOf, run, scratchFolder } from './main.fixture.js';
import { LABEL_OPTIONS } from './plan.js';
import { ROUTER_FLAGS } from './router.js';

/** Options that take nothing but a function. */
const FUNCTIONS = [
  'transform',
  'groupLayout',
  'compare',
  'nodeStyle',
  'cell',
  'random',
  ...LABEL_OPTIONS,
];

const optionsOf = (layout) => optionNames(layout).filter((name) => !FUNCTIONS.includes(name));

describe('the flags', () => {
  it.each(Object.entries(LAYOUTS))('of %s are its options, and its help', async (name, layout) => {
    expect([...layout.flags].sort()).toEqual(optionsOf(layout.run));
    const { out } = await run(['--layout', name, '--help']);
    const listed = Object.keys(LAYOUT_FLAGS).filter((option) =>
      new RegExp(`^  --${flagName(option)}\\s`, 'm').test(out),
    );
    expect(listed.sort()).toEqual(optionsOf(layout.run));
    expect(Math.max(...out.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(80);
  });

  it("cover the router's options", () => {
    const flags = Object.keys({ ...LAYOUT_FLAGS, ...ROUTER_FLAGS });
    expect(flags).toEqual(expect.arrayContaining(optionsOf(route)));
  });
});

const STAFF = `id,parent,Team,Rank,Hand
a,,office,0,
b,a,field,1,Left
c,a,office,3,left
d,b,field,2,
`;

async function places(...flags: string[]) {
  const { nodes } = await drawingOf(STAFF, ...flags);
  return Object.fromEntries(nodes.map((node) => [node.id, node]));
}

describe('a column gives', () => {
  it('lanes and phases', async () => {
    const { bands } = await drawingOf(
      STAFF,
      '--lane',
      'team',
      '--lanes',
      'field,office',
      '--phase',
      'Rank',
    );
    expect(bands.map(({ label }) => `${label}`)).toEqual(['field', 'office', '0', '1', '2', '3']);
  });

  it('layers', async () => {
    const { c, d } = await places('--layering', 'rank');
    expect(c.y).toBeGreaterThan(d.y);
  });

  it('levels', async () => {
    const { a, b, c } = await places('-l', 'concentric', '--level', 'rank');
    expect(distance(a, c)).toBeGreaterThan(distance(b, c));
  });

  it('sides', async () => {
    const { a, b, c } = await places('-l', 'mindmap', '--side', 'hand');
    expect(Math.max(b.x, c.x)).toBeLessThan(a.x);
  });
});

it('steers a flowchart by its main path and a column of sides', async () => {
  const steps = 'source,target,Hand\na,b,\nb,c,\nc,d,\nb,e,\nb,f,left\n';
  const { nodes } = await drawingOf(steps, '--main-path', 'a,e', '--side', 'hand');
  const { a, e, f } = Object.fromEntries(nodes.map((node) => [node.id, node]));
  expect([e.x, Math.sign(f.x - a.x)]).toEqual([a.x, -1]);
});

it('takes --wrap as a switch', async () => {
  const steps = `source,target\n${Array.from({ length: 15 }, (_, at) => `s${at},s${at + 1}\n`).join('')}`;
  const rowsWith = async (...flags) => {
    const { nodes } = await drawingOf(steps, ...flags, '--direction', 'right');
    return new Set(nodes.map(({ y }) => y)).size;
  };
  expect(await rowsWith()).toBe(1);
  expect(await rowsWith('--wrap')).toBeGreaterThan(2);
  expect(await rowsWith('--wrap', '--aspect-ratio', '6')).toBe(2);
});

it('takes constraints, a list for each use', async () => {
  const { a, b, c, d } = await places('--same-layer', 'a,b', '--left-to-right', 'd, c');
  expect([a.y, c.y, d.x < c.x]).toEqual([b.y, d.y, true]);
  const twice = await places('--same-layer', 'a,b', '--same-layer', 'c,d');
  expect([twice.a.y, twice.c.y]).toEqual([twice.b.y, twice.d.y]);
  const last = await places('--last-layer', 'c');
  expect(last.c.y).toBeGreaterThanOrEqual(last.d.y);
});

it('takes sizes, points and rectangles', async () => {
  const { bounds, nodes } = await drawingOf(STAFF, '--node-size', '80x20', '--origin=-5,7');
  expect([bounds.left, bounds.top, nodes[0].width]).toEqual([-5, 7, 80]);
  expect((await drawingOf(STAFF, '--bounding-box', '0,0,900,700')).bounds.width).toBeCloseTo(900);
});

it('stays close to --previous', async () => {
  const stored = join(scratchFolder(), 'before.json');
  writeFileSync(stored, JSON.stringify(await drawingOf(STAFF, '--sorting', 'reverse')));
  const { b, c } = await places('--previous', stored);
  expect(c.x).toBeLessThan(b.x);
});
