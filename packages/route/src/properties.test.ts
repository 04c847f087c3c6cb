import { preset, random } from '@espalier/core';
import { route } from '@espalier/route';
import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { routeWith } from './route.js';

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

/** Routers that fall back on quick routes for every edge, and for some. */
const HURRIED = [
  routeWith({ reserve: 0, perEdge: 0, perSearch: 0 }),
  routeWith({ reserve: 3000, perEdge: 1000, perSearch: 3000 }),
];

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

  it.each([
    ['plain edges', { maxNodes: 25, loops: true, parallel: true }],
    ['groups', { groupEdges: true }],
    ['all at once', EVERYTHING],
  ])('are clear when the budget runs out, with %s', (_, features) => {
    forAll(fc.tuple(arbitraryGraph(features).map(reachable), fc.nat(99)), ([input, seed]) => {
      const placed = scatter(input, seed);
      // Only right angles are nudged away from edges between other nodes.
      const unmerged = routing === 'orthogonal';
      for (const hurried of HURRIED)
        checkDrawing(hurried(placed, { routing }).toJSON(), { input, ...checks, unmerged });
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

describe.each(['orthogonal', 'polyline', 'spline', 'straight'])(
  '%s routes of an unchanged graph',
  (routing) => {
    const cases = fc.record({
      input: arbitraryGraph(EVERYTHING),
      places: fc.array(fc.record({ x: fc.nat(60), y: fc.nat(60) }), {
        minLength: 30,
        maxLength: 30,
      }),
      // From a pile of nodes to a few that overlap.
      scale: fc.constantFrom(2, 4.3, 10),
      cornerRadius: fc.constantFrom(undefined, 7, (edge) => (edge.label ? 0 : 20)),
      layout: fc.constantFrom(route, ...HURRIED),
    });

    it('stay exactly as they are, also after a move', () => {
      forAll(cases, ({ input, places, scale, cornerRadius, layout }) => {
        let previous;
        for (const shift of [0, 23]) {
          const positions = (node) => {
            const at = input.nodes.indexOf(node);
            return {
              x: scale * places[at % 30].x + (at ? 0 : shift),
              y: scale * places[at % 30].y,
            };
          };
          const placed = preset(input, { positions, routing: 'none' });
          previous = layout(placed, { routing, cornerRadius, previous });
          const stored = JSON.parse(JSON.stringify(previous));
          for (const earlier of [previous, stored]) {
            const again = layout(placed, { routing, cornerRadius, previous: earlier });
            expect(JSON.stringify(again)).toBe(JSON.stringify(previous));
          }
        }
      });
    });
  },
);
