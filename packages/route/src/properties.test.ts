import { preset, random } from '@espalier/core';
import { route } from '@espalier/route';
import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const EVERYTHING = {
  shapes: true,
  spots: true,
  ports: true,
  loops: true,
  parallel: true,
  labels: true,
  groupEdges: true,
};
/** No route is clear of a point that lies among a group's members, or in a polygon's hollow; nor in a group without room. */
function reachable({ nodes, edges }) {
  const hard = new Set([
    ...nodes.map(({ parent }) => parent),
    ...nodes.filter(({ shape }) => Array.isArray(shape)).map(({ id }) => id),
  ]);
  const without = (item, source, target) => ({
    ...item,
    ...(hard.has(source) && { sourceSpot: undefined }),
    ...(hard.has(target) && { targetSpot: undefined }),
  });
  return {
    nodes: nodes.map((node) => ({ ...without(node, node.id, node.id), padding: 50 })),
    edges: edges.map((edge) => without(edge, edge.source, edge.target)),
  };
}
const scatter = (input, seed) => random(input, { seed, nodeSpacing: 30, routing: 'none' });

describe.each(['orthogonal', 'polyline', 'spline'])('%s routes', (routing) => {
  const checks = {
    clear: true,
    unmerged: true,
    labels: true,
    groupsRespected: true,
    orthogonal: routing === 'orthogonal',
  };

  it.each([
    ['plain edges', { maxNodes: 25, loops: true, parallel: true, labels: true }],
    ['ports', { ports: true, loops: true, parallel: true }],
    ['groups', { groupEdges: true, labels: true }],
    ['all at once', EVERYTHING],
  ])('are clear and apart, with %s', (_, features) => {
    forAll(fc.tuple(arbitraryGraph(features).map(reachable), fc.nat(99)), ([input, seed]) => {
      const placed = scatter(input, seed);
      const result = route(placed, { routing });
      expect([result.x, result.y]).toEqual([placed.x, placed.y]);
      checkDrawing(result.toJSON(), { input, ...checks });
    });
  });

  it('exist however the nodes overlap', () => {
    const places = fc.array(fc.record({ x: fc.nat(20), y: fc.nat(20) }), {
      minLength: 12,
      maxLength: 12,
    });
    forAll(fc.tuple(arbitraryGraph({ ...EVERYTHING, zeroSizes: true }), places), ([input, at]) => {
      const positions = (node) => ({
        x: 10 * at[input.nodes.indexOf(node)].x,
        y: 10 * at[input.nodes.indexOf(node)].y,
      });
      const drawing = route(preset(input, { positions, routing: 'none' }), { routing }).toJSON();
      for (const { points } of drawing.edges) {
        expect(points.length).toBeGreaterThan(1);
        expect(points.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      }
    });
  });

  it('stay clear and apart as one node after another is moved', () => {
    const graphs = arbitraryGraph({
      maxNodes: 20,
      loops: true,
      parallel: true,
      labels: true,
      ports: true,
    });
    forAll(
      fc.tuple(graphs, fc.nat(99)),
      ([input, seed]) => {
        let previous = route(random(input, { seed, nodeSpacing: 60 }), { routing });
        for (const moved of input.nodes.slice(0, 3)) {
          const { x, y } = previous.position(moved);
          const placed = preset(previous, {
            positions: new Map([[moved, { x: x + 15, y: y - 13 }]]),
          });
          previous = route(placed, { routing, previous });
          checkDrawing(previous.toJSON(), { input, ...checks });
        }
      },
      { runs: 50 },
    );
  });
});
