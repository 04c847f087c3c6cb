import { checkDrawing, legibility, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const links = (...rows: string[][]) =>
  rows.map(([source, target, label]) => ({ source, target, label }));

const part = {
  nodes: [{ id: 'part', width: 48, height: 30 }],
  edges: links(...['is made up of', 'replaces', 'fits'].map((label) => ['part', 'part', label])),
};

const schema = {
  nodes: Object.entries({ shop: 60, clerk: 90, sale: 110, note: 70, kind: 50 }).map(
    ([id, height]) => ({ id, width: 110, height }),
  ),
  edges: links(
    ['shop', 'shop', 'branch of'],
    ['shop', 'clerk', 'employs'],
    ['clerk', 'clerk', 'reports to'],
    ['clerk', 'sale', 'rang up'],
    ['clerk', 'note', 'wrote'],
    ['kind', 'kind', 'part of'],
    ['kind', 'sale', 'classes'],
    ['sale', 'sale', 'replaces'],
    ['sale', 'note', 'has'],
    ['note', 'note', 'answers'],
  ),
};

describe.each([
  ['three labelled loops on a small node', part],
  ['a schema with a labelled loop on every table', schema],
])('%s', (_, input) => {
  it.each(['down', 'up', 'right', 'left'])('has room for them flowing %s', (direction) => {
    for (const routing of ['spline', 'orthogonal', 'polyline']) {
      const drawing = layered(input, { direction, routing }).toJSON();
      checkDrawing(drawing, { input, labels: true, labelsClear: true, clear: true });
      expect(measure(drawing).crossings).toBe(0);
      // Every route stays, since any of them could come near the label of a loop.
      const edges = drawing.edges.map((edge) =>
        edge.source === edge.target ? edge : { ...edge, label: undefined },
      );
      expect(legibility({ edges })).toMatchObject({ stray: 0, clashes: 0 });
    }
  });
});
