import { force } from '@espalier/force';
import { route } from '@espalier/route';
import { arbitraryGraph, checkDrawing, forAll, star } from '@espalier/testing';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preset } from '../../index.js';

const LABELS = { labels: true, labelsRoomy: true };

it('keeps the label of an edge from a port off the nodes', () => {
  const input = {
    nodes: [
      {
        id: 'n4',
        width: 80,
        height: 60,
        ports: [
          { id: 'p0', side: 'bottom' },
          { id: 'p1', side: 'top' },
          { id: 'p2', side: 'bottom' },
        ],
      },
      { id: 'n13', width: 40, height: 30 },
    ],
    edges: [
      {
        source: 'n4',
        target: 'n13',
        sourcePort: 'p1',
        label: { width: 50, height: 14, text: 'label' },
      },
    ],
  };
  checkDrawing(tree(input).toJSON(), { input, ...LABELS, labelsClear: true });
});

it('finds room for every label of a hub', () => {
  const { nodes, edges } = star(300);
  const input = { nodes, edges: edges.map((edge, at) => ({ ...edge, label: `edge ${at}` })) };
  checkDrawing(force(input).toJSON(), { input, labels: true });
});

it('keeps labels off nodes when there are no routes', () => {
  const nodes = [0, 100, 200].map((x, id) => ({ id, x, y: 0 }));
  const input = { nodes, edges: [{ source: 0, target: 2, label: 'over' }] };
  const { label } = preset(input, { routing: 'none' }).route(0);
  expect(nodes.filter(({ x }) => Math.abs(x - label.x) < 30 && Math.abs(label.y) < 15)).toEqual([]);
});

it('leaves a stored label where it is, even on a node', () => {
  const nodes = [0, 200].map((x, id) => ({ id, x, y: 0 }));
  const drawing = preset({ nodes, edges: [{ source: 0, target: 1, label: 'on' }] }).toJSON();
  Object.assign(drawing.edges[0].label, { x: 0, y: 0 });
  expect(preset(drawing).toJSON().edges).toEqual(drawing.edges);
});

describe('route', () => {
  it('keeps a label off the other routes', () => {
    const input = {
      nodes: [
        { id: 'n1', width: 40, height: 60, shape: 'ellipse', x: 221, y: 30 },
        { id: 'n3', width: 70, height: 20, shape: 'star', x: 205, y: 158 },
        { id: 'n4', width: 40, height: 40, shape: 'hexagon', x: 280, y: 158 },
        { id: 'n9', width: 80, height: 20, shape: 'hexagon', x: 309, y: 286 },
      ],
      edges: [
        { source: 'n1', target: 'n3' },
        { source: 'n1', target: 'n4', label: { width: 40, height: 28 } },
        { source: 'n3', target: 'n1' },
        { source: 'n9', target: 'n1', label: { width: 30, height: 28 } },
      ],
    };
    checkDrawing(route(input, { routing: 'polyline' }).toJSON(), { ...LABELS, labelsClear: true });
  });

  it('keeps a label off the border of a group', () => {
    const input = {
      nodes: [
        { id: 'n4', width: 50, height: 40, x: 31, y: 136 },
        { id: 'n7', width: 30, height: 20, shape: 'parallelogram', parent: 'g1', x: 220, y: 77 },
        { id: 'n8', width: 60, height: 50, parent: 'g0', x: 167, y: 254 },
        { id: 'n9', width: 50, height: 20, shape: 'star', x: 25, y: 268 },
        { id: 'g0', label: 'Group 0' },
        { id: 'g1', parent: 'g0' },
      ],
      edges: [
        { source: 'n4', target: 'n8', label: { width: 60, height: 28 } },
        { source: 'n9', target: 'n4', label: { width: 30, height: 28 } },
      ],
    };
    const { nodes, edges } = route(input, { routing: 'polyline' }).toJSON();
    const group = nodes.find(({ id }) => id === 'g0');
    const { label } = edges[0];
    expect(Math.abs(label.x - (group.x - group.width / 2))).toBeGreaterThan(label.width / 2);
  });

  it('places the labels of any graph clear', () => {
    const graphs = arbitraryGraph({ labels: true, groups: true, parallel: true, loops: true });
    const routing = fc.constantFrom('orthogonal', 'polyline', 'spline', 'straight');
    forAll(fc.tuple(graphs, routing), ([input, routing]) =>
      checkDrawing(route(force(input), { routing }).toJSON(), LABELS),
    );
  });
});
