import { distance } from '@espalier/core';
import cytoscape from 'cytoscape';
import { afterEach, describe, expect, it, vi } from 'vitest';
import espalier from './index.js';

cytoscape.use(espalier);

const made: cytoscape.Core[] = [];
afterEach(() => made.splice(0).forEach((cy) => cy.destroy()));

const IDS = [...'abcdefg'];

/** A tree in a viewport of 800 × 600, laid out. */
function run(name: string, options = {}) {
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    layout: { name: 'preset', fit: false },
    elements: [
      ...IDS.map((id, at) => ({
        data: { id, rank: at % 3 },
        position: { x: 50 * at, y: 9 * at * at },
      })),
      ...'ab ac ad de df fg'
        .split(' ')
        .map((id) => ({ data: { id, source: id[0], target: id[1] } })),
    ],
  });
  made.push(cy);
  Object.assign(cy, { width: () => 800, height: () => 600 });
  cy.layout({ name, ...options }).run();
  return cy;
}

const ours = (name: string, options = {}) => run(`espalier-${name}`, options);
const places = (cy) => IDS.map((id) => ({ ...cy.$id(id).position() }));
const gap = (cy, a, b) => distance(cy.$id(a).position(), cy.$id(b).position());
const spanOf = (cy, axis) =>
  Math.max(...places(cy).map((at) => at[axis])) - Math.min(...places(cy).map((at) => at[axis]));
const viewport = (cy) => [cy.zoom(), cy.pan().x, cy.pan().y];
const closeTo = (values) => values.map((value) => expect.closeTo(value, 3));

/** Each value's rank among the distinct ones, which is alike in drawings of different sizes. */
function ranks(values) {
  const rounded = values.map((value) => Math.round(value * 100) + 0);
  const distinct = [...new Set(rounded)].sort((a, b) => a - b);
  return rounded.map((value) => distinct.indexOf(value));
}
const cells = (cy) => ['x', 'y'].map((axis) => ranks(places(cy).map((at) => at[axis])));
const rings = (cy) => ranks(IDS.map((id) => gap(cy, 'a', id)));

const byIdDown = (a, b) => b.id().localeCompare(a.id());
const TINY = { x1: 0, y1: 0, w: 60, h: 60 };
const COUNTERPARTS = {
  grid: 'grid',
  circle: 'circular',
  concentric: 'concentric',
  breadthfirst: 'breadth-first',
  cose: 'cose',
  preset: 'preset',
  random: 'random',
};

describe('the options of a built-in layout', () => {
  it.each(Object.entries(COUNTERPARTS))(
    'are all taken, with the defaults of %s',
    async (name, kind) => {
      const cy = run('preset');
      // A layout keeps its options, with every default filled in. Cose adds itself to them.
      const { options } = cy.layout({ name });
      const layout = cy.layout({
        ...options,
        name: `espalier-${kind}`,
        layout: undefined,
        animationDuration: 1,
      });
      const stopped = layout.promiseOn('layoutstop');
      await (layout.run(), stopped);
      expect(layout.result).toBeDefined();
      for (const a of IDS)
        for (const b of IDS) if (a < b) expect(gap(cy, a, b)).toBeGreaterThan(29);
    },
  );

  it.each([
    ['grid', { cols: 2 }],
    ['grid', { cols: '4', sort: byIdDown }],
    ['grid', { rows: '1' }],
    ['grid', { rows: 1, cols: 2.5 }],
    ['grid', { cols: 3, position: (node) => (node.id() === 'g' ? { row: 0, col: 1 } : undefined) }],
    ['circle', {}],
    ['circle', { clockwise: false }],
    ['circle', { counterclockwise: true }],
    ['circle', { sweep: Math.PI }],
    ['circle', { sweep: -Math.PI }],
  ])('arrange the nodes as in %s with %o', (name, options) => {
    const inOrder = name === 'circle' && { sorting: 'input' };
    expect(cells(ours(COUNTERPARTS[name], { ...options, ...inOrder }))).toEqual(
      cells(run(name, options)),
    );
  });

  it.each(['downward', 'upward', 'rightward', 'leftward'])(
    'lead %s as in breadthfirst',
    (direction) => {
      const options = { direction, roots: '#a', directed: 1 };
      const axis = /down|up/.test(direction) ? 1 : 0;
      expect(cells(ours('breadth-first', options))[axis]).toEqual(
        cells(run('breadthfirst', options))[axis],
      );
    },
  );

  it('make the same even rows as breadthfirst, in the order of depthSort', () => {
    const options = { roots: ['a'], grid: true, depthSort: byIdDown };
    expect(cells(ours('breadth-first', options))).toEqual(cells(run('breadthfirst', options)));
  });

  it.each([{}, { levelWidth: () => 3 }, { levelWidth: (nodes) => nodes.maxDegree() / 2 }])(
    'make the same rings as concentric with %o',
    (own) => {
      const options = {
        ...own,
        concentric: (node) => (node.id() === 'a' ? 9 : node.data('rank') * 0.6 + node.degree()),
      };
      expect(rings(ours('concentric', options))).toEqual(rings(run('concentric', options)));
    },
  );

  it.each([
    ['grid', { avoidOverlapPadding: '3' }, { nodeSpacing: 3 }],
    ['circular', { radius: '200', startAngle: '10' }, { radius: 200, startAngle: 10 }],
    ['circular', { sort: byIdDown }, { compare: byIdDown }],
    ['breadth-first', { acyclic: true, roots: '#d' }, { maximal: true, roots: '#d' }],
    ['concentric', { minNodeSpacing: 7 }, { nodeSpacing: 7, layerSpacing: 7 }],
    ['concentric', { width: 900, height: 700 }, { boundingBox: { x1: 0, y1: 0, w: 900, h: 700 } }],
    ['cose', { idealEdgeLength: 100 }, { edgeLength: 130 }],
    ['cose', { nodeRepulsion: () => 16384, edgeElasticity: 64 }, { charge: 2, stiffness: 0.5 }],
    ['cose', { randomize: 0 }, { position: (node) => node.position() }],
    ['cose', { nodeOverlap: 90 }, { nodeSpacing: 90 }],
    ['cose', { numIter: 3, initialTemp: 9 }, { maxIterations: 3, initialTemperature: 9 }],
    ['cose', { minTemp: 20, coolingFactor: 0.5 }, { minTemperature: 20, cooling: 0.5 }],
    [
      'random',
      { boundingBox: { x1: '5', y1: '5', w: '400', h: '400' } },
      { boundingBox: { x1: 5, y1: 5, w: 400, h: 400 } },
    ],
  ])('give %s with %o what %o does', (kind, theirs, own) => {
    expect(places(ours(kind, theirs))).toEqual(places(ours(kind, own)));
    expect(places(ours(kind, theirs))).not.toEqual(places(ours(kind)));
  });

  it.each(['grid', 'circular', 'concentric', 'breadth-first', 'preset'])(
    'spread %s by spacingFactor',
    (kind) => {
      const routing = 'straight';
      expect(gap(ours(kind, { spacingFactor: '2', routing }), 'b', 'g')).toBeCloseTo(
        2 * gap(ours(kind), 'b', 'g'),
      );
    },
  );

  it('spread preset about the same point as Cytoscape', () => {
    const options = { spacingFactor: 2, positions: (node) => ({ ...node.position() }) };
    const flat = (cy) => places(cy).flatMap(({ x, y }) => [x, y]);
    expect(flat(ours('preset', options))).toEqual(closeTo(flat(run('preset', options))));
  });

  it.each(['grid', 'circular', 'concentric', 'breadth-first'])(
    'let %s outgrow a box only to avoid overlap',
    (kind) => {
      expect(spanOf(ours(kind, { boundingBox: TINY, avoidOverlap: true }), 'x')).toBeCloseTo(
        spanOf(ours(kind), 'x'),
      );
      expect(spanOf(ours(kind, { boundingBox: TINY, avoidOverlap: false }), 'x')).toBeLessThan(60);
    },
  );

  it('fill the viewport, or condense into a corner', () => {
    expect(spanOf(ours('grid', { condense: false }), 'x')).toBeCloseTo(770);
    expect(spanOf(ours('circular', { avoidOverlap: false, routing: 'straight' }), 'x')).toBeCloseTo(
      570,
    );
    const cy = ours('grid', { condense: true, boundingBox: { x1: 100, y1: 200, w: 900, h: 900 } });
    expect(places(cy).slice(0, 2)).toEqual([
      { x: 115, y: 215 },
      { x: 165, y: 215 },
    ]);
  });

  it('give the same places in slices, with progress that never falls', async () => {
    const options = { grid: true, spacingFactor: 1.5 };
    const seen: number[] = [];
    const cy = ours('breadth-first', {
      ...options,
      async: true,
      onProgress: (done) => seen.push(done),
    });
    await cy.promiseOn('layoutstop');
    expect([places(cy), seen]).toEqual([
      places(ours('breadth-first', options)),
      seen.toSorted((a, b) => a - b),
    ]);
  });

  it('let cose refresh the page, and skip the animation of a quick run', async () => {
    const stop = vi.fn();
    const options = { animate: true, animationDuration: 1e9, animationThreshold: 1e9, stop };
    ours('cose', options);
    expect(stop).toHaveBeenCalledTimes(1);
    const cy = ours('cose', { ...options, refresh: 20 });
    expect(stop).toHaveBeenCalledTimes(1);
    await cy.promiseOn('layoutstop');
  });

  it.each([
    ['grid', { cols: 2, columns: 3 }, /cols and columns both set columns/],
    ['circular', { sweep: 'far' }, /sweep is "far"/],
    ['cose', { nodeRepulsion: -1 }, /nodeRepulsion is -1/],
    ['circular', { spacingFactor: 2, boundingBox: { x1: 0 } }, /boundingBox/],
    ['layered', { cols: 2 }, /no option "cols"/],
  ])('are refused by %s as %o', (kind, options, message) => {
    expect(() => ours(kind, options)).toThrow(message);
  });
});

describe('the viewport', () => {
  const routing = 'none';

  it.each([
    { fit: true, zoom: 2 },
    { fit: true, pan: { x: 5, y: 6 } },
    { fit: true, pan: { x: 5 } },
    { fit: 1, padding: -10 },
    { fit: 0, zoom: 2, ready: false, stop: null },
  ])('ends as with preset and %o', (options) => {
    expect(viewport(ours('preset', { ...options, routing }))).toEqual(
      closeTo(viewport(run('preset', options))),
    );
  });

  it.each(['10', '10px'])('takes a padding of %j', (padding) => {
    expect(viewport(ours('grid', { padding }))).toEqual(viewport(ours('grid', { padding: 10 })));
  });

  it.each([{}, { fit: true, zoom: 2 }])(
    'glides to about where it would jump with %o',
    async (options) => {
      const cy = ours('grid', { ...options, animate: 1, animationDuration: '1', routing });
      await cy.promiseOn('layoutstop');
      const jumped = viewport(ours('grid', { ...options, routing }));
      viewport(cy).forEach((value, at) =>
        expect(Math.abs(value - jumped[at])).toBeLessThan(at ? 10 : 0.2),
      );
    },
  );
});
