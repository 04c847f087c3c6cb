import { readFileSync } from 'node:fs';
import type { Drawing } from '@espalier/core';
import { LAYOUTS } from '@espalier/layouts';
import { route } from '@espalier/route';
import { checkDrawing } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { flagName } from './flags.js';
import { drawingOf, run } from './main.fixture.js';

const PIPELINE = readFileSync(new URL('../../../examples/cider.json', import.meta.url));

// Crowded with edges, so that every option changes the drawing.
const placed = {
  nodes: Array.from({ length: 20 }, (_, id) => ({
    id,
    x: 500 + (id % 5) * 160 + ((id * 7) % 30),
    y: Math.floor(id / 5) * 120 + ((id * 11) % 30),
    width: 60,
    height: 40,
  })),
  edges: Array.from({ length: 30 }, (_, at) => ({
    source: at % 20,
    target: (at * 7 + 3 + (at >> 2)) % 20,
  })),
};
const PLACED = JSON.stringify(placed);
const routed = (...flags: string[]) => drawingOf(PLACED, '-l', 'preset', '--route', ...flags);
const expected = (options = {}): Drawing => JSON.parse(JSON.stringify(route(placed, options)));

describe('--route', () => {
  it.each(Object.keys(LAYOUTS))('goes around the nodes of %s, and moves none', async (layout) => {
    const drawing = await drawingOf(PIPELINE, '-l', layout, '--route');
    checkDrawing(drawing, { clear: true, orthogonal: true });
    const plain = await drawingOf(PIPELINE, '-l', layout, '--routing', 'orthogonal');
    expect(drawing.nodes).toEqual(plain.nodes);
    expect(drawing.edges.map(({ label }) => label?.text)).toContain('too sharp');
  });

  it('routes a file with positions, and a stored drawing afresh', async () => {
    expect(await routed()).toEqual(expected());
    const stored = JSON.stringify(await drawingOf(PLACED, '-l', 'preset'));
    expect(await drawingOf(stored, '--route')).toEqual(expected());
  });

  it.each([
    ['routing', 'polyline'],
    ['routing', 'spline'],
    ['routing', 'straight'],
    ['routing', 'none'],
    ['cornerRadius', 6],
    ['margin', 20],
    ['edgeSpacing', 4],
    ['bendCost', 0],
    ['crossingCost', 0],
  ])('takes %s %s as the library does', async (name, value) => {
    const drawing = await routed(`--${flagName(name)}=${value}`);
    expect(drawing).toEqual(expected({ [name]: value }));
    expect(drawing).not.toEqual(expected());
  });

  it('gives --edge-spacing to a layout that has it, too', async () => {
    const flags = ['-l', 'layered', '--routing', 'orthogonal', '--edge-spacing', '30'];
    const { nodes } = await drawingOf(PLACED, ...flags, '--route');
    expect(nodes).toEqual((await drawingOf(PLACED, ...flags)).nodes);
  });

  it('may come before the file, and is in the help', async () => {
    expect((await run(['--route', '-'], PLACED)).out).toMatch(/^<svg/);
    expect((await run(['-l', 'tree', '--help'])).out).toMatch(/--route +Routes.*--bend-cost N/s);
  });
});

it.each(Object.keys(LAYOUTS))('--corner-radius rounds the edges of %s', async (layout) => {
  const curves = async (...flags: string[]) => {
    const { edges } = await drawingOf(PLACED, '-l', layout, '--routing=orthogonal', ...flags);
    return edges.map(({ curve }) => curve);
  };
  expect((await curves()).includes('bezier')).toBe(layout === 'flowchart');
  expect(await curves('--corner-radius', '0')).not.toContain('bezier');
  expect(await curves('--corner-radius', '5')).toContain('bezier');
});

it.each([
  ['--margin 4', /--margin.*add --route/],
  ['-l tree --edge-spacing 4', /--edge-spacing.*add --route/],
  ['--route=yes', /takes no value/],
  ['--route --margin', /needs a value/],
  ['--route --margin=-1', /margin/],
  ['-l tree --route --seed 2', /tree layout has no --seed/],
  ['--route --routing straight --bend-cost 9', /--bend-cost does nothing/],
  ['--route --routing spline --corner-radius 4', /no corners/],
  ['-l layered --corner-radius 4', /no corners.*--routing orthogonal/],
  ['-l tree --corner-radius=-4', /cornerRadius/],
])('refuses %s', async (line, message) => {
  const outcome = await run(['-', '-q', ...line.split(' ')], PLACED);
  expect(outcome).toEqual({ code: 2, out: '', err: expect.stringMatching(message) });
});
