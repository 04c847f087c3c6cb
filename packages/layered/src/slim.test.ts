import { isDeepStrictEqual } from 'node:util';
import { layoutAsync } from '@espalier/core';
import { arbitraryGraph, findFaults, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LAYERED_OPTIONS } from './features/index.js';
import { layered as full } from './index.js';
import { KERNEL_OPTIONS } from './options.js';
import { layered as slim } from './slim.js';

const oneOf = fc.constantFrom;
const OPTIONS = fc.record(
  {
    direction: oneOf('down', 'up', 'left', 'right'),
    routing: oneOf('spline', 'polyline', 'straight', 'none'),
    nodeSpacing: oneOf(0, 45),
    layerSpacing: oneOf(4, 80),
    edgeSpacing: oneOf(3, 25),
    edgeNodeSpacing: oneOf(30),
    layerAlign: oneOf('start'),
    initialOrder: oneOf('depth-first-in', 'input'),
    effort: oneOf('none', 'fast'),
    labelSide: oneOf('left', 'right', 'center'),
    labelSpacing: oneOf(12),
    packComponents: oneOf(false),
    seed: oneOf(2, 3),
  },
  { requiredKeys: [] },
);
const EXTRAS = fc.array(
  fc.record(
    {
      label: oneOf('yes', { text: 'tall', width: 20, height: 60 }),
      weight: oneOf(0, 5),
      minLength: oneOf(2, 3),
    },
    { requiredKeys: [] },
  ),
  { maxLength: 12 },
);
const FULL = 'full layered in "@espalier/layered"';

/** Without routes, any short line stands in for each, so that the labels can be checked. */
function hasLabelInTheWay(drawing, { routing }) {
  const points = drawing.nodes.slice(0, 1).flatMap(({ x, y }) => [
    { x, y },
    { x: x + 1, y },
  ]);
  const edges =
    routing === 'none' ? drawing.edges.map((edge) => ({ ...edge, points })) : drawing.edges;
  const checks = { labels: true, labelsClear: routing !== 'none', maxFaults: 1000 };
  return findFaults({ ...drawing, edges }, checks).some(({ kind }) => kind.includes('label'));
}

const pair = (node = {}, edge = {}) => ({
  nodes: [{ id: 'a', ...node }, { id: 'b' }, { id: 'c' }],
  edges: [{ source: 'a', target: 'b', ...edge }],
});

describe('the slim layered', () => {
  it('gives the drawing and the info of the full one', () => {
    forAll(
      fc.tuple(arbitraryGraph({ loops: true, parallel: true }), EXTRAS, OPTIONS),
      ([graph, extras, options]) => {
        const edges = graph.edges.map((edge, at) => ({ ...edge, ...extras[at] }));
        const [a, b] = [slim, full].map((layout) => layout({ ...graph, edges }, options));
        if (!isDeepStrictEqual(a.toJSON(), b.toJSON()) && hasLabelInTheWay(a.toJSON(), options)) {
          // Only the full layout moves such a label, which may shift the drawing.
          for (const axis of ['x', 'y'])
            a[axis].forEach((at, node) =>
              expect(at - a[axis][0]).toBeCloseTo(b[axis][node] - b[axis][0], 6),
            );
          return;
        }
        expect(a.toJSON()).toEqual(b.toJSON());
        expect({ ...a.info }).toEqual({ ...b.info });
      },
    );
  });

  it('draws labelled loops and parallel edges as the full one does, also in slices', async () => {
    const edges = ['aa', 'aa', 'ab', 'ab', 'ba', 'cc'].map(([source, target], at) => ({
      source,
      target,
      label: `edge ${at}`,
    }));
    expect((await layoutAsync(slim, { edges })).toJSON()).toEqual(full({ edges }).toJSON());
  });

  it.each([
    ['parent', pair({ parent: 'c' })],
    ['ports', pair({ ports: [{ id: 'p', side: 'left' }] })],
    ['shape', pair({ shape: 'diamond' })],
    ['sourceSpot', pair({}, { sourceSpot: 'left' })],
    ['minLength', pair({}, { minLength: 0 })],
  ])('refuses %s by name', (name, input) => {
    expect(() => full(input)).not.toThrow();
    expect(() => slim(input)).toThrow(name);
    expect(() => slim(input)).toThrow(FULL);
  });

  it.each(
    Object.keys(LAYERED_OPTIONS).filter(
      (name) => !(name in KERNEL_OPTIONS) && !LAYERED_OPTIONS[name].isDerived,
    ),
  )("refuses the feature's option %s by name", (name) => {
    expect(() => slim(pair(), { [name]: 1 })).toThrow(new RegExp(`\\b${name}\\b.*${FULL}`));
  });

  it('refuses right angles', () => {
    expect(() => slim(pair(), { routing: 'orthogonal' })).toThrow(new RegExp(`routing.*${FULL}`));
  });
});
