import { circular, concentric } from '@espalier/circular';
import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import { grid } from '@espalier/grid';
import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { flagName } from './flags.js';
import { drawingOf } from './main.fixture.js';

const input = {
  nodes: [...'rabcdefg'].map((id, at) => ({ id, width: 40 + 5 * at, height: 20 + 7 * (at % 3) })),
  edges: 'ra rb rc ad ae af bg'.split(' ').map(([source, target]) => ({ source, target })),
};

const textOf = (value) =>
  typeof value === 'object' && !Array.isArray(value) ? JSON.stringify(value) : `${value}`;

describe('the command', () => {
  it.each([
    [
      'tree',
      tree,
      {
        treeStyle: 'last-parents',
        alternate: { alignment: 'bus' },
        layerStyle: 'individual',
        rowSpacing: 44,
      },
    ],
    [
      'tree',
      tree,
      {
        alignment: 'start',
        nodeIndent: 9,
        breadthLimit: 120,
        rowIndent: 20,
        parentSpot: 'bottom-left',
      },
    ],
    ['tree', tree, { comments: ['c'], assistants: ['d', 'e'], commentMargin: 33, roots: ['r'] }],
    ['tree', tree, { stackLeaves: true, aspectRatio: 0.5 }],
    ['radial', radial, { startAngle: 10, sweepAngle: 200, alignLeaves: true }],
    ['balloon', balloon, { startAngle: 45, sorting: 'reverse' }],
    ['force', force, { edgeLength: 140, seed: 4 }],
    ['spring-electrical', springElectrical, { charge: 3, maxIterations: 20 }],
    ['fruchterman-reingold', fruchtermanReingold, { iterations: 9 }],
    ['cose', cose, { gravity: 4, cooling: 0.8 }],
    ['mindmap', mindmap, { side: 'left' }],
    ['mindmap', mindmap, { direction: 'up', subtreeSpacing: 45 }],
    ['breadth-first', breadthFirst, { roots: ['g'], circle: true, radius: 200 }],
    ['circular', circular, { arrangement: 'constant-angle', aspectRatio: 2, sorting: 'optimized' }],
    ['circular', circular, { radius: 50, avoidOverlap: false, winding: 'alternating-left' }],
    ['concentric', concentric, { levelWidth: 2, equidistant: true, diameter: 'longer-side' }],
    ['grid', grid, { rows: 2, alignment: 'corner', fillFrom: 'right', spacingFactor: 1.5 }],
    ['grid', grid, { wrappingWidth: 300, cellSize: { width: 50 }, verticalSpacing: 5 }],
  ])('draws %s as the library does', async (name, layout, options) => {
    const flags = Object.entries(options).map(
      ([option, value]) => `--${flagName(option)}${value === true ? '' : `=${textOf(value)}`}`,
    );
    const drawing = await drawingOf(JSON.stringify(input), '-l', name, ...flags);
    expect(drawing).toEqual(JSON.parse(JSON.stringify(layout(input, options))));
    expect(drawing).not.toEqual(JSON.parse(JSON.stringify(layout(input))));
  });
});

it("does not turn a mind map by a file's direction", async () => {
  const { nodes } = await drawingOf('digraph { rankdir=BT; r -> a; r -> b }', '-l', 'mindmap');
  expect(new Set(nodes.map(({ y }) => y)).size).toBe(1);
});
