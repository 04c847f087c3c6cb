import { expect, it } from 'vitest';
import { layered } from './index.js';

const edges = Array.from({ length: 2000 }, (_, at) => ({ source: 'hub', target: at }));
const pausesOf = (input, options) =>
  [...layered[Symbol.for('espalier.steps')](input, options)].length;

it.each(['spline', 'polyline', 'orthogonal'])(
  'pauses while it draws a hub with %s routing',
  (routing) => {
    const few = pausesOf({ edges: edges.slice(0, 2) }, { routing });
    expect(few).toBeGreaterThan(10);
    expect(pausesOf({ edges }, { routing }) - few).toBeGreaterThanOrEqual(edges.length / 500);
  },
);

it('pauses while it places labels', () => {
  const labelled = edges.slice(0, 400).map((edge) => ({ ...edge, label: 'a' }));
  expect(pausesOf({ edges: labelled })).toBeGreaterThan(labelled.length / 8);
});
