import { expect, it } from 'vitest';
import { anyCases, type CaseLayout } from './any-cases.js';
import { edge, node, sketch } from './check/sketch.js';

/** Keeps the input, but puts every node at the origin and every edge on one line. */
const heap: CaseLayout = ({ edges = [], nodes }) => {
  const ids = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const drawing = sketch(
    (nodes ?? [...ids].map((id) => ({ id }))).map((given) => node(given.id, 0, 0, given as object)),
    edges.map(({ source, target }) => edge(source, target, '20,0 -20,0')),
  );
  return { toJSON: () => drawing };
};

const [lone, ...others] = anyCases;

it('a heap of one node is a good drawing', () => lone.run(heap));

it.each(others)('a heap fails: $name', ({ run }) => {
  expect(() => run(heap)).toThrow('The drawing has faults');
});
