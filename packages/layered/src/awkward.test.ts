// Small graphs that long searches have found.
import { random } from '@espalier/core';
import { checkDrawing, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';
import { layered } from './index.js';

/** `G/b` is b in group G. `fields` has more for nodes by id, and for edges by index. */
const graphOf = (paths, pairs, fields = {}) => ({
  nodes: paths.split(' ').map((path) => {
    const [id, parent] = path.split('/').reverse();
    return { id, parent, ...fields[id] };
  }),
  edges: edgesOf(pairs).map((edge, at) => ({ ...edge, ...fields[at] })),
});

describe('a drawing made after two edges were added stays exactly as it is', () => {
  it.each([
    [
      'where a port that faces back has turned all edges',
      graphOf('a b G G/c', 'b>b a>G c>a a>c', {
        c: { ports: [{ id: 'p' }] },
        2: { label: 'two\nlines', sourcePort: 'p' },
        3: { targetPort: 'p' },
      }),
      { affectsLayering: (edge) => !edge.label },
    ],
    [
      'with edges both ways between groups side by side',
      graphOf('I/a b G G/H H/c H/d I', 'I>G d>b a>G G>I b>c'),
      { firstLayer: ['d'] },
    ],
    [
      'in split layers, with an edge back from a group',
      graphOf('a G/b G/c G G/d', 'G>a b>b a>c', {
        1: { label: { width: 33, height: 22 } },
        c: { height: 87 },
        d: { height: 55 },
      }),
      { direction: 'left', layering: 'longest-path-source', maxLayerWidth: 150 },
    ],
    [
      'in split layers of nested groups',
      graphOf('I/G a G/b G/c H H/d e H/f I g h', 'b>e I>h g>d a>e I>g H>c', {
        d: { width: 90 },
        f: { width: 98 },
        g: { width: 100 },
      }),
      { layering: 'longest-path-source', maxLayerWidth: 150 },
    ],
    [
      'with an edge from a group to a node beside it',
      graphOf('a G/b G c', 'G>c'),
      { layering: 'longest-path-sink', sameLayer: [['b', 'c']] },
    ],
    [
      'with an edge to a group from a node beside it',
      graphOf('a G/b G c', 'c>G'),
      { layering: 'longest-path-source', leftToRight: [['b', 'c']] },
    ],
    [
      'with polylines that happen to be square',
      graphOf('a b', 'b>a a>b', {
        1: { label: 'yes', sourcePort: 'p3', targetPort: 'p0' },
        a: { ports: [{ id: 'p3', side: 'left' }] },
        b: { ports: [{ id: 'p0', side: 'left' }] },
      }),
      { routing: 'polyline', effort: 'none' },
    ],
    [
      'with one gap that has grown for slants',
      graphOf('a b c d', 'c>b c>b a>d a>d d>c', {
        4: { label: { width: 64, height: 13 } },
        a: { height: 297.5 },
      }),
      { direction: 'right', nodeSpacing: 8, affectsLayering: (edge) => !edge.label },
    ],
    [
      'with one gap that has grown for turns',
      graphOf('a b', 'a>b b>a b>a b>a', {
        0: { targetPort: 'p0' },
        1: { label: { width: 26, height: 42 } },
        2: { sourcePort: 'p1' },
        3: { sourcePort: 'p0' },
        b: {
          ports: [
            { id: 'p0', side: 'left' },
            { id: 'p1', side: 'left' },
          ],
        },
      }),
      {},
    ],
    [
      'with two gaps that have grown',
      graphOf('a b c', 'b>c c>a c>a c>a c>b c>b c>a b>c b>c b>c b>a b>a a>c c>c a>c b>c', {
        0: { label: { width: 31, height: 26 } },
        1: { targetPort: 'p0' },
        2: { sourcePort: 'p0', targetPort: 'p0' },
        3: { label: 'a', sourcePort: 'p3' },
        6: { sourcePort: 'p0' },
        7: { targetPort: 'p0' },
        8: { label: { width: 39, height: 42 }, targetPort: 'p1' },
        11: { targetPort: 'p0' },
        13: { targetPort: 'p0' },
        14: { targetPort: 'p0' },
        15: { label: { width: 73, height: 49 } },
        a: { ports: [{ id: 'p0' }], isGroup: true },
        c: {
          width: 194,
          ports: [{ id: 'p0' }, { id: 'p1', side: 'left' }, { id: 'p3', side: 'left' }],
        },
      }),
      { placement: 'brandes-koepf', layerSpacing: 20 },
    ],
    [
      'with a port that faces back on a cycle',
      graphOf('a b', 'a>b b>a', {
        0: { sourcePort: 'p0', targetPort: 'p1' },
        1: { label: 'a' },
        a: { ports: [{ id: 'p0', side: 'left' }] },
        b: { ports: [{ id: 'p1' }] },
      }),
      { direction: 'right', affectsLayering: (edge) => !edge.label },
    ],
    [
      'where a cycle through a group could be read as a flow to the right',
      graphOf('a b G G/c', 'G>a a>c b>a'),
      { placement: 'brandes-koepf' },
    ],
    [
      'where the centres of groups could be read as a flow downwards',
      graphOf('J/a H/G H G/b I I/c H/J', 'H>I I>a', {
        0: { targetPort: 'p0' },
        I: { ports: [{ id: 'p0' }] },
      }),
      { direction: 'left' },
    ],
    [
      'to the last digit',
      graphOf('a b c', 'c>c b>b b>b a>b c>c a>a a>c', {
        0: { label: 'yes' },
        4: { label: 'a much longer piece of text' },
        5: { label: 'a much longer piece of text' },
        b: { width: 247, height: 39 },
      }),
      {},
    ],
    [
      'with a loop that sets the size of a turned group',
      graphOf('a G/b G', 'b>b', {
        0: { label: 'a', sourceSpot: 'center' },
        G: { direction: 'left' },
      }),
      { lastLayer: [] },
    ],
    [
      'with a loop that sets the length of a closed group',
      graphOf('G G/a b', 'a>a G>b', {
        0: { label: { width: 85, height: 25 } },
        G: { ports: [] },
        a: { targetSpot: { x: 0, y: 0.5 } },
      }),
      { effort: 'none', layerAlign: 'start' },
    ],
    [
      'with a label beyond the origin',
      graphOf('G/a G', 'a>a a>G', {
        0: { label: 'a', sourceSpot: 'center' },
        1: { label: 'two\nlines' },
        G: { targetSpot: 'top-left', direction: 'left' },
      }),
      {},
    ],
    [
      'with a label that could as well be on the other side',
      graphOf('a b c d e f g h i j k', 'b>i b>i h>k b>h f>g d>f f>i h>g a>e a>c e>h g>j i>b', {
        2: { label: { width: 91, height: 14 } },
        4: { sourceSpot: 'left' },
        g: { height: 53, sourceSpot: 'left-side' },
        i: { height: 123.75 },
        k: { height: 99 },
      }),
      {
        direction: 'right',
        effort: 'none',
        placement: 'brandes-koepf',
        setsSpots: false,
        maxLayerWidth: 150,
      },
    ],
  ])('%s', (_, input, options) => {
    const previous = layered({ ...input, edges: input.edges.slice(2) }, options);
    const edited = layered(input, { ...options, previous }).toJSON();
    expect(layered(input, { ...options, previous: edited }).toJSON()).toEqual(edited);
  });
});

it('a drawing made after two edges were removed stays as it is, though an edge still points back', () => {
  const whole = graphOf('G G/a b c', 'a>b b>a c>a b>c');
  const input = { ...whole, edges: whole.edges.slice(2) };
  const edited = layered(input, { previous: layered(whole) }).toJSON();
  expect(layered(input, { previous: edited }).toJSON()).toEqual(edited);
});

describe('a fresh drawing stays exactly as it is', () => {
  it.each([
    [
      'where rounding has moved its bounds',
      graphOf('G G/a G/b c d H/e f H G/g', 'a>g a>f G>c e>d H>f', {
        4: { targetPort: 'p3' },
        G: { direction: 'up' },
        a: { width: 27 },
        f: { ports: [{ id: 'p3' }] },
        g: { width: 25, ports: [{ id: 'p1' }] },
      }),
      {},
    ],
  ])('%s', (_, input, options) => {
    const previous = layered(input, options).toJSON();
    expect(layered(input, { ...options, previous }).toJSON()).toEqual(previous);
  });
});

describe('edges are clear', () => {
  it.each([
    [
      'where two that aim at one centre come up in line with a third',
      graphOf('a b c G/d e f G/g h G i', 'e>d c>h c>i G>c h>g G>b a>g h>d f>e i>f b>d e>h', {
        0: { sourcePort: 'p0' },
        1: { sourcePort: 'p0' },
        3: { sourcePort: 'p1', targetPort: 'p0' },
        5: { sourcePort: 'p0' },
        7: { targetPort: 'p0' },
        8: { targetPort: 'p0' },
        11: { sourcePort: 'p0' },
        c: { ports: [{ id: 'p0' }] },
        d: { ports: [{ id: 'p0' }, { id: 'p1' }] },
        e: { ports: [{ id: 'p0' }] },
        G: {
          ports: [
            { id: 'p0', side: 'left' },
            { id: 'p1', side: 'left' },
          ],
        },
      }),
      { routing: 'orthogonal', portOrder: 'fixed', setsSpots: false },
    ],
    [
      'where a split layer brings a leg to a side without padding',
      graphOf('a G G/b', 'a>b', {
        0: { label: { width: 59, height: 5 } },
        G: { height: 167.75, padding: 0, direction: 'up' },
      }),
      { direction: 'left', maxLayerWidth: 150, affectsLayering: (edge) => !edge.label },
    ],
    [
      'where legs come to a side that a straight edge leaves by',
      graphOf('G H H/a H/b c G/d', 'b>G G>b d>c c>b c>b b>a b>H', {
        H: { direction: 'right' },
        a: { height: 84 },
        b: { height: 125.75 },
      }),
      { direction: 'left' },
    ],
    [
      'where the legs of nested turned groups end at different depths',
      graphOf('I/G G/H H/a b I/c I', 'a>c b>H', {
        G: { direction: 'right' },
        H: { direction: 'up' },
        I: { direction: 'left' },
      }),
      {},
    ],
    [
      'where edges at the sides of groups cross in a narrow gap',
      graphOf('a G G/b H H/c I/d e f G/I g', 'c>G I>H e>b e>d g>g f>I b>G G>g a>b', {
        0: { targetPort: 'p0' },
        1: { sourcePort: 'p2' },
        4: { sourcePort: 'p1' },
        G: { ports: [{ id: 'p0', side: 'top' }], lane: 1 },
        I: { ports: [{ id: 'p0' }, { id: 'p2', side: 'top' }] },
        g: { ports: [{ id: 'p1' }] },
      }),
      { direction: 'left', layerSpacing: 20, lane: (node) => node.lane },
    ],
  ])('%s', (_, input, options) => {
    const result = draw(input, options);
    const tips = input.edges.flatMap((_, edge) =>
      options.setsSpots === false || input.nodes.some(({ ports }) => ports)
        ? []
        : [0, -1].map((end) => JSON.stringify(result.route(edge).points.at(end))),
    );
    expect(new Set(tips).size).toBe(tips.length);
  });
});

it('a phase ends after its last layer, however little a label leaves of the gap', () => {
  const input = graphOf('a b c', 'a>b b>c', {
    a: { width: 22 },
    1: { label: { width: 71, height: 11 } },
  });
  const phase = ({ id }) => (id === 'c' ? 1 : 2);
  const { info, x, width } = layered(input, { direction: 'right', layerSpacing: 20, phase });
  expect(info.phases[0].right).toBeGreaterThanOrEqual(x[2] + width[2] / 2);
});

describe('info.crossings is as drawn', () => {
  it.each([
    [
      'where a leg joins another edge',
      graphOf('a G/b G c G/d e G/f G/g', 'f>e a>f b>f a>b f>d f>e f>e c>b G>f d>g', {
        G: { direction: 'right' },
        d: { width: 40 },
      }),
      { direction: 'left' },
    ],
    [
      'where legs crowd on a thin member',
      graphOf('G a b G/c d', 'c>b d>b c>b c>d c>d c>a c>d c>d a>c', {
        G: { direction: 'left' },
        c: { height: 4.75 },
      }),
      { direction: 'up' },
    ],
    [
      'where square legs crowd on a narrow member',
      graphOf(
        'a G b c G/d e f g h i G/j',
        'a>b j>c c>j j>c j>c c>j h>c b>f i>j h>f e>c e>i e>c e>G h>g c>j j>c',
        { G: { direction: 'right' }, j: { width: 5.75 } },
      ),
      { routing: 'orthogonal' },
    ],
    [
      'where two curves graze',
      graphOf(
        'G/a b G/c d H/G H/e f H H/g h',
        'h>a f>b h>a a>h G>c c>G f>e c>a a>G H>f b>a d>g h>g',
        {
          0: { label: { width: 12, height: 11 } },
          3: { label: { width: 54, height: 29 } },
          7: { label: { width: 74, height: 21 } },
          8: { label: { width: 61, height: 5 } },
          10: { label: { width: 120, height: 44 } },
          12: { label: 'two\nlines' },
          a: { height: 31 },
          G: { direction: 'left' },
          e: { isGroup: true },
          H: { direction: 'down' },
          h: { width: 40, height: 40 },
        },
      ),
      { direction: 'right', layerAlign: 'start' },
    ],
    [
      'where two crossings all but coincide',
      graphOf('a b G/c G/d G e f', 'e>a a>e e>a e>a c>G f>e b>e e>c c>d d>b b>d', {
        0: { label: 'a much longer piece of text' },
        1: { label: 'yes' },
        2: { label: { width: 19, height: 24 } },
        3: { label: '木🌳' },
        4: { label: 'yes' },
        8: { label: { width: 35, height: 50 } },
        a: { height: 71, isGroup: true },
        c: { height: 65 },
        d: { width: 42 },
        G: { label: 'a much longer piece of text', direction: 'left' },
        e: { width: 99, height: 40 },
      }),
      {},
    ],
    [
      'where parallel edges within a layer touch',
      graphOf('a b c', 'c>b b>c c>a a>c b>a b>c c>b b>a c>a b>c c>b b>c', {
        5: { label: 'yes' },
        a: { layer: 0 },
        b: { layer: 2 },
        c: { height: 40, layer: 2 },
      }),
      { layering: (n) => n.layer, routing: 'polyline', layerAlign: 'start' },
    ],
  ])('%s', (_, input, options) => {
    const result = layered(input, options);
    expect(result.info.crossings).toBe(measure(result.toJSON()).crossings);
  });
});

describe('parallel edges do not hide each other', () => {
  it.each([
    [
      'between the port of a turned group and a member of no height',
      graphOf('G/a G', 'a>a a>a G>a a>a a>G', {
        0: { label: { width: 57, height: 25 } },
        1: { label: { width: 82, height: 25 } },
        2: { sourcePort: 'p0' },
        3: {
          label: { width: 8, height: 35 },
          targetSpot: ['top-side', 'right-side', 'bottom-side', 'left-side'],
        },
        4: { targetPort: 'p0' },
        a: { height: 0 },
        G: { ports: [{ id: 'p0', side: 'top' }], direction: 'down' },
      }),
      { direction: 'right' },
    ],
    [
      'between a port and a member of no width, under another layout',
      graphOf('G G/a b', 'a>G G>a b>G', {
        0: { targetPort: 'p1' },
        1: { sourcePort: 'p1' },
        2: { targetPort: 'p0' },
        G: { ports: [{ id: 'p0' }, { id: 'p1', side: 'left' }, { id: 'p2' }, { id: 'p3' }] },
        a: { width: 0 },
      }),
      { direction: 'right', groupLayout: () => random },
    ],
    [
      'between a port and a spot of the turned group around it',
      graphOf('G G/a', 'a>G a>G', {
        0: { sourcePort: 'p0' },
        1: { sourcePort: 'p0' },
        G: { targetSpot: { x: 1, y: 0, offsetX: -3 }, direction: 'up' },
        a: { ports: [{ id: 'p0', side: 'right' }] },
      }),
      {},
    ],
    [
      'on a straight way from a port to a spot',
      graphOf('G G/a', 'G>a G>G G>G G>a G>G G>G', {
        0: { sourcePort: 'p0' },
        2: { label: { width: 32, height: 4 }, sourcePort: 'p0' },
        3: { sourcePort: 'p0' },
        5: { targetSpot: 'top-right' },
        G: { ports: [{ id: 'p0' }] },
        a: { targetSpot: { x: 0.5, y: 0 } },
      }),
      { direction: 'right', groupLayout: () => layered },
    ],
    [
      'between a spot and a member of no width',
      graphOf('G G/a', 'a>G a>G', { G: { targetSpot: { x: 1, y: 0.25 } }, a: { width: 0 } }),
      { groupLayout: () => layered },
    ],
    [
      'when straight, from a port into a turned group',
      graphOf('G a H/b G/H c d', 'd>a c>a b>H a>b b>a c>H c>d G>c', {
        3: { sourcePort: 'p2' },
        4: { targetPort: 'p2' },
        6: { sourceSpot: { x: 0.5, y: 1 } },
        G: { direction: 'up' },
        a: { height: 0, targetSpot: 'bottom-left', ports: [{ id: 'p2', side: 'top' }] },
        c: { ports: [{ id: 'p0' }] },
      }),
      { direction: 'left', routing: 'straight' },
    ],
    [
      'at two spots that are one point',
      graphOf('G G/a', 'G>a a>G', {
        0: { sourcePort: 'p0' },
        1: { sourceSpot: 'top-left', targetPort: 'p0' },
        G: { ports: [{ id: 'p0' }] },
        a: { width: 0, targetSpot: { x: 0.5, y: 0 } },
      }),
      { direction: 'up' },
    ],
    [
      'when straight, within a layer',
      graphOf('a b', 'b>a b>a', { a: { width: 0 }, b: { sourceSpot: { x: 0.5, y: 0 } } }),
      { direction: 'right', sameLayer: [['a', 'b']], routing: 'straight' },
    ],
    [
      'where the router leaves them a hair apart',
      graphOf('G/a b G/c G', 'a>a a>G c>a b>a b>a a>G', {
        0: { targetSpot: 'left', sourcePort: 'p0' },
        2: { sourceSpot: ['right-side'], targetPort: 'p0' },
        4: { targetPort: 'p0' },
        a: { ports: [{ id: 'p0' }] },
        c: { height: 91 },
        G: { direction: 'left' },
      }),
      {},
    ],
    [
      'where a narrow channel squeezes them together',
      graphOf('G/a G', 'a>a a>a G>a G>a G>a G>a a>a', {
        6: { targetSpot: { x: 0.25, y: 1, offsetX: 3 } },
        a: { width: 0 },
        G: { sourceSpot: 'bottom-right' },
      }),
      { routing: 'polyline', groupLayout: () => layered },
    ],
  ])('%s', (_, input, options) => {
    checkDrawing(layered(input, options).toJSON(), { input, overlaps: !options.groupLayout });
  });
});
