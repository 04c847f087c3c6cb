import { overlaps, type Box } from '@espalier/core';
import { layered } from '@espalier/layered';
import { LAYOUTS } from '@espalier/layouts';
import cytoscape from 'cytoscape';
import { afterEach, describe, expect, it, vi } from 'vitest';
import espalier, { clearRoutes, type EspalierOptions } from './index.js';
import { register } from './register.js';

cytoscape.use(espalier);

const made: cytoscape.Core[] = [];
afterEach(() => made.splice(0).forEach((cy) => cy.destroy()));

/** `edges` is like "ab bc", and `parents` like { a: 'G' }. */
function create(edges = 'ab ac bd cd ad', parents: Record<string, string> = {}, style = {}) {
  const pairs = edges.split(' ');
  const ids = new Set([...Object.values(parents), ...pairs.join('')]);
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    layout: { name: 'null' },
    style: [{ selector: 'node', style: { shape: 'rectangle', width: 60, height: 30, ...style } }],
    elements: [
      ...[...ids].map((id) => ({ data: { id, parent: parents[id] } })),
      ...pairs.map((id) => ({ data: { id, source: id[0], target: id[1] } })),
    ],
  });
  made.push(cy);
  return cy;
}

const boxOf = (node: cytoscape.NodeSingular): Box => ({
  ...node.position(),
  width: node.outerWidth(),
  height: node.outerHeight(),
});

function expectApart(cy: cytoscape.Core): void {
  cy.nodes().forEach((a) =>
    cy.nodes().forEach((b) => {
      if (a.same(b) || a.ancestors().contains(b) || b.ancestors().contains(a)) return;
      expect(overlaps(boxOf(a), boxOf(b)), `${a.id()} and ${b.id()}`).toBe(false);
    }),
  );
}

function listen(cy: cytoscape.Core): string[] {
  const events: string[] = [];
  cy.on('layoutstart layoutready layoutstop', ({ type }) => events.push(type.slice(6)));
  return events;
}

const name = 'espalier-layered';

describe('positions', () => {
  it.each(Object.keys(LAYOUTS).filter((kind) => kind !== 'preset'))(
    '%s keeps nodes and compound nodes apart',
    (kind) => {
      const cy = create('ab ac bd cd de ef', { b: 'G', d: 'H', e: 'H', H: 'G' }, { padding: 14 });
      cy.layout({ name: `espalier-${kind}` }).run();
      expectApart(cy);
    },
  );

  it('gives what the layout itself gives, with or without styles', () => {
    const edges = ['ab', 'ac'].map((id) => ({ source: id[0], target: id[1] }));
    const expected = layered({ edges }, { direction: 'right' });
    const bare = cytoscape({ elements: create('ab ac').elements().jsons() as never });
    for (const cy of [create('ab ac'), bare]) {
      cy.layout({ name, direction: 'right', animate: cy === bare }).run();
      for (const id of 'abc') expect(cy.$id(id).position()).toEqual(expected.position(id));
    }
  });

  it('passes on the options of layered, and gives mergeEdges the elements', () => {
    const cy = create('ab ac ad');
    cy.$id('b').style('height', 90);
    const options: EspalierOptions = {
      name,
      layerAlign: 'start',
      edgeNodeSpacing: 30,
      cycleRemoval: 'from-start',
      labelSide: 'outside',
      mergeEdges: (edge) => edge.id() !== 'ad',
    };
    const layout = cy.layout(options);
    layout.run();
    const [b, c] = [...'bc'].map((id) => boxOf(cy.$id(id)));
    expect(b.y - b.height / 2).toBe(c.y - c.height / 2);
    const [ab, ac, ad] = [0, 1, 2].map((edge) => layout.result?.route(edge).points[0]);
    expect(ab).toEqual(ac);
    expect(ab).not.toEqual(ad);
  });

  it('lays out only a collection, and leaves locked and hidden nodes', () => {
    const cy = create('ab bc cd de');
    cy.$id('a').position({ x: 500, y: 500 }).lock();
    cy.$id('c').style('display', 'none');
    cy.elements().not('#e').layout({ name }).run();
    expect(cy.$id('a').position()).toEqual({ x: 500, y: 500 });
    expect(cy.$id('b').position()).toEqual({ x: 500, y: 580 });
    for (const id of 'ce') expect(cy.$id(id).position()).toEqual({ x: 0, y: 0 });
  });

  it('makes room for labels when asked', () => {
    const gap = (nodeDimensionsIncludeLabels: boolean): number => {
      const cy = create('ab ac', {}, { label: 'a label much wider than its node' });
      cy.layout({ name, nodeDimensionsIncludeLabels }).run();
      return Math.abs(cy.$id('b').position('x') - cy.$id('c').position('x'));
    };
    expect(gap(false)).toBe(80);
    expect(gap(true)).toBeGreaterThan(230);
  });

  it('takes boundingBox and transform', () => {
    const cy = create('ab ac');
    for (const size of [
      { w: 400, h: 300 },
      { x2: 500, y2: 500 },
    ]) {
      cy.layout({ name, boundingBox: { x1: 100, y1: 200, ...size } }).run();
      expect(cy.$id('a').position('y')).toBeCloseTo(215);
      expect(cy.$id('c').position('y')).toBeCloseTo(485);
    }
    cy.layout({ name, transform: (node, { y }) => ({ x: node.degree() * 100, y }) }).run();
    expect(cy.$id('a').position('x')).toBe(200);
  });

  it('gives elements to functions, and takes selectors and collections', () => {
    const cy = create('ab bc ad');
    const layout = cy.layout({
      name,
      minLength: (edge) => (edge.id() === 'ab' ? 2 : 1),
      sameLayer: [[cy.$id('c'), 'd']],
      firstLayer: '#a',
    });
    layout.run();
    expect(layout.result?.info).toMatchObject({ layer: Int32Array.of(0, 2, 3, 3) });
    cy.layout({ name: 'espalier-breadth-first', roots: cy.$('#c') }).run();
    expect(
      cy
        .nodes()
        .min((node) => node.position('y'))
        .ele.id(),
    ).toBe('c');
  });

  it('fits the viewport, or sets it', () => {
    const cy = create();
    const fit = vi.spyOn(cy, 'fit');
    cy.layout({ name, padding: 7 }).run();
    cy.layout({ name, fit: false }).run();
    cy.layout({ name, zoom: 2, pan: { x: 3, y: 4 } }).run();
    expect(fit.mock.calls.map(([, padding]) => padding)).toEqual([7]);
    expect([cy.zoom(), cy.pan()]).toEqual([2, { x: 3, y: 4 }]);
  });
});

describe('routes', () => {
  it('states the bends relative to the nodes', () => {
    const cy = create();
    const layout = cy.layout({ name, routing: 'orthogonal' });
    const edge = (layout.run(), cy.$id('ad'));
    const [from, to] = [edge.source().position(), edge.target().position()];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const across = (edge.numericStyle('segment-distances') as number[]).map(
      (d) => d / Math.hypot(dx, dy),
    );
    const bends = (edge.numericStyle('segment-weights') as number[]).map((along, at) => ({
      x: expect.closeTo(from.x + along * dx - across[at] * dy),
      y: expect.closeTo(from.y + along * dy + across[at] * dx),
    }));
    expect(edge.style('curve-style')).toBe('segments');
    expect(layout.result?.route('ad').points.slice(1, -1)).toEqual(bends);
  });

  it.each([
    (cy: cytoscape.Core) => cy.layout({ name: 'grid' }).run(),
    (cy: cytoscape.Core) => cy.$id('d').layout({ name: 'random' }).run(),
    (cy: cytoscape.Core) => cy.layout({ name, routing: 'none' }).run(),
    (cy: cytoscape.Core) => clearRoutes(cy.edges()),
  ])("gives the user's own style back (%#)", (clear) => {
    const cy = create();
    const before = cy.$id('ad').style('curve-style', 'taxi').style();
    cy.layout({ name }).run();
    cy.layout({ name }).run();
    expect(cy.$id('ad').style('curve-style')).toBe('unbundled-bezier');
    clear(cy);
    expect(cy.$id('ad').style()).toEqual(before);
  });

  it('routes around nodes without moving them', () => {
    const cy = create('ac bb');
    for (const [at, id] of [...'abc'].entries()) cy.$id(id).position({ x: at * 200, y: 0 });
    cy.layout({ name: 'espalier-route' }).run();
    expect(cy.$id('c').position()).toEqual({ x: 400, y: 0 });
    expect(cy.$id('ac').style('curve-style')).toBe('segments');
  });
});

describe('a run', () => {
  it.each([{}, { async: true }, { animate: true, animationDuration: 20 }])(
    'emits each event once, and calls back, with %o',
    async (options) => {
      const cy = create();
      const events = listen(cy);
      const [ready, stop] = [vi.fn(), vi.fn()];
      const layout = cy.layout({ name, ready, stop, ...options });
      const stopped = layout.promiseOn('layoutstop');
      await (layout.run(), stopped);
      layout.stop();
      expect(events).toEqual(['start', 'ready', 'stop']);
      expect([ready.mock.calls.length, stop.mock.calls.length]).toEqual([1, 1]);
      expect(cy.$id('ad').style('curve-style')).toBe('unbundled-bezier');
      expectApart(cy);
    },
  );

  it.each([{ async: true }, { animate: true, animationDuration: 1e9 }])(
    'can be stopped with %o',
    async (options) => {
      const cy = create();
      const events = listen(cy);
      cy.layout({ name, ...options })
        .run()
        .stop();
      await new Promise((resolve) => setTimeout(resolve, 40));
      expect(events.filter((event) => event !== 'ready')).toEqual(['start', 'stop']);
      expect(cy.$id('d').position('y')).toBeCloseTo(0);
    },
  );

  it('ends although a node is removed on the way', async () => {
    const cy = create();
    const layout = cy.layout({ name, animate: true, animationDuration: 20 }).run();
    cy.$id('b').remove();
    await layout.promiseOn('layoutstop');
    expectApart(cy);
  });

  it('refuses bad options, and still stops', async () => {
    const cy = create();
    const events = listen(cy);
    const run = (options: object) => cy.layout({ name, ...options } as EspalierOptions).run();
    expect(() => run({ directon: 'up' })).toThrow(/did you mean "direction"/);
    expect(() => run({ padding: 'wide' })).toThrow(/padding/);
    const error = await new Promise((onError) => run({ async: true, direction: 'in', onError }));
    expect(error).toMatchObject({ code: 'invalid-option' });
    expect(events).toEqual(['start', 'stop', 'start', 'stop']);
  });

  it('takes an empty collection', () => {
    const cy = create();
    const events = listen(cy);
    cy.collection().layout({ name }).run();
    expect(events).toHaveLength(3);
  });
});

it('registers only the layouts that it is given', () => {
  const library = vi.fn();
  register({ myFlow: layered })(library as never);
  expect(library.mock.calls).toEqual([['layout', 'espalier-my-flow', expect.any(Function)]]);
});

it('leaves those who are no relatives of the focus where they are', () => {
  const cy = create('ab ac bc cd de');
  cy.$id('e').position({ x: -500, y: -500 });
  const partners = (edge: cytoscape.EdgeSingular) => edge.id() === 'ab';
  cy.layout({
    name: 'espalier-family',
    partners,
    focus: 'a',
    generationsDown: 1,
  } as EspalierOptions).run();
  const [a, b, c, e] = [...'abce'].map((id) => cy.$id(id).position());
  expect([b.y, c.x]).toEqual([a.y, (a.x + b.x) / 2]);
  expect(e).toEqual({ x: -500, y: -500 });
});
