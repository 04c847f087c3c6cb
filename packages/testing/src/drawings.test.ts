// The drawings in ../drawings were stored by a release. Every later one must open them, so they are
// never changed or made again; a new format version adds a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { preset } from '@espalier/core';
import { createScene } from '@espalier/core/scene';
import { force } from '@espalier/force';
import { readGraph } from '@espalier/formats';
import { layered } from '@espalier/layered';
import { route } from '@espalier/route';
import { tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { checkDrawing } from './index.js';

const FOLDER = new URL('../drawings/v1/', import.meta.url);
const NAMES = readdirSync(FOLDER);

it('has a version 1 drawing of each family', () => {
  for (const family of ['tree', 'layered', 'circular', 'force', 'grid', 'route'])
    expect(NAMES).toContain(`${family}.json`);
});

describe.each(NAMES)('the stored drawing %s', (name) => {
  const text = readFileSync(new URL(name, FOLDER), 'utf8');
  const drawing = JSON.parse(text);

  it('opens whole, as data and as a file', () => {
    expect(preset(drawing).toJSON()).toEqual(drawing);
    expect(preset(readGraph(text)).toJSON()).toEqual(drawing);
  });

  it('is drawn with every item', () => {
    const { groups, nodes, edges, bands } = createScene(drawing);
    expect([groups.length + nodes.length, edges.length, bands.length]).toEqual([
      drawing.nodes.length,
      drawing.edges.length,
      drawing.bands?.length ?? 0,
    ]);
    expect(edges.map(({ label }) => label?.text.lines.join('\n'))).toEqual(
      drawing.edges.map(({ label }) => label?.text),
    );
  });

  it('serves as input and as previous', () => {
    for (const layout of [tree, layered, force, route])
      checkDrawing(layout(drawing, { previous: drawing }).toJSON());
  });
});
