import { distance } from '@espalier/core';
import { mesh, nearPlanarGraph } from '@espalier/testing';
import { expect, it } from 'vitest';
import { force } from '../index.js';

/** The edges between each two nodes, whose ids are their indices. */
function hopsOf({ nodes, edges }) {
  const neighbours = nodes.map(() => []);
  for (const { source, target } of edges) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  return nodes.map((_, first) => {
    const hops = new Map([[first, 0]]);
    for (const [node, far] of hops)
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, far + 1);
    return [...hops].slice(1);
  });
}

/** At the scale that suits the drawing best. */
function stressOf(places, hops) {
  const ratios = hops.flatMap((row, a) =>
    row.map(([b, far]) => distance(places[a], places[b]) / far),
  );
  const sum = (power) => ratios.reduce((all, ratio) => all + ratio ** power, 0);
  return 1 - sum(1) ** 2 / sum(2) / ratios.length;
}

/** One round of stress majorization, with edges of length 60. */
function majorize(places, hops) {
  hops.forEach((row, a) => {
    let [x, y, total] = [0, 0, 0];
    for (const [b, far] of row) {
      const [weight, share] = [far ** -2, (60 * far) / distance(places[a], places[b])];
      x += weight * (places[b].x + share * (places[a].x - places[b].x));
      y += weight * (places[b].y + share * (places[a].y - places[b].y));
      total += weight;
    }
    places[a] = { x: x / total, y: y / total };
  });
}

it.each([mesh(24, 21), nearPlanarGraph(40), nearPlanarGraph(500)])(
  'leaves little stress for majorization to remove (%#)',
  ({ nodes, edges }) => {
    const graph = { nodes: nodes.map(({ id }) => ({ id, width: 10, height: 10 })), edges };
    const hops = hopsOf(graph);
    const places = [...force(graph, { avoidOverlap: false }).positions().values()];
    const clear = stressOf([...force(graph).positions().values()], hops);
    for (let round = 0; round < 12; round++) majorize(places, hops);
    expect(clear / stressOf(places, hops)).toBeLessThan(1.01);
  },
);

it('draws all parts at the scale that the largest needs, unless the lengths are given', () => {
  const edges = [
    { source: 'a', target: 'b' },
    ...Array.from({ length: 40 }, (_, at) => ({ source: 0, target: at + 1 })),
  ];
  const lengthOf = (result) => distance(result.position('a'), result.position('b'));
  expect(lengthOf(force({ edges }))).toBeGreaterThan(140);
  expect(lengthOf(force({ edges }, { edgeLength: 95 }))).toBeCloseTo(95);
});
