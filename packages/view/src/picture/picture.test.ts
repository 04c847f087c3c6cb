import { preset } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';
import { family, layered } from '@espalier/layered';
import { checkDrawing } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { inputOf } from '../graph/parts.js';
import { keepingPlaces } from '../layout/keeping-places.js';
import { narrowed, prepare } from '../layout/run-layout.js';
import { State } from '../state.js';
import { routeBlender } from './blend.js';
import { Drag } from './drag.js';
import { spriteAt } from './hit.js';
import { Picture } from './picture.js';
import { Transition } from './transition.js';

const ALL = rect(-1e4, -1e4, 1e4, 1e4);
const graph = {
  nodes: [
    { id: 'a', shape: 'diamond' },
    { id: 'G' },
    { id: 'b', parent: 'G' },
    { id: 'c', parent: 'G' },
    { id: 'd' },
  ],
  edges: ['ab', 'bc', 'cd'].map(([source, target]) => ({ source, target })),
};

function pictureOf(options) {
  const state = new State({ graph, ...options });
  const [model, basis] = prepare(state);
  return new Picture(layered(inputOf(model), { routing: 'orthogonal' }), basis, {
    painter: state.painter,
    report: expect.unreachable,
  });
}
const centre = ({ x, y }) => ({ x, y });

describe('a transition', () => {
  const between = (before, after) => new Transition(before, after, { x: 0, y: 0 }, [ALL, ALL]);

  it('brings nodes out of their parent, and ends at the result', () => {
    const [before, after] = [pictureOf({ collapsed: ['b'] }), pictureOf()];
    const transition = between(before, after);
    expect(centre(after.node('d').box)).toEqual(centre(before.node('b').box));
    expect(after.node('d').opacity).toBe(0);
    transition.finish();
    expect(after.node('d').box).toMatchObject(after.result.box('d'));
  });

  it('sends members into their closed group', () => {
    const [before, after] = [pictureOf(), pictureOf({ collapsed: ['G'] })];
    between(before, after).apply(1);
    const leaving = after.within(ALL).nodes.find(({ key }) => key === 'c');
    expect([centre(leaving.box), leaving.opacity]).toEqual([after.result.position('G'), 0]);
  });

  it('takes over from one that is under way, with no jump', () => {
    const [first, second, third] = [pictureOf(), pictureOf({ collapsed: ['b'] }), pictureOf()];
    between(first, second).apply(0.25);
    const midway = centre(first.node('d').box);
    between(second, third);
    expect([centre(third.node('d').box), third.node('d').opacity]).toEqual([midway, 0.75]);
  });

  it('keeps the corners of both routes', () => {
    const line = (...pairs) => ({ curve: 'line', points: pairs.map(([x, y]) => ({ x, y })) });
    const blend = routeBlender(line([0, 0], [0, 40]), line([0, 0], [10, 0], [10, 30]));
    expect(blend(0)).toEqual(line([0, 0], [0, 10], [0, 40]));
    expect(blend(1)).toEqual(line([0, 0], [10, 0], [10, 30]));
  });
});

describe('a drag', () => {
  it.each(['b', 'G', 'd'])('of %s leaves a sound drawing, like its preview', (key) => {
    const picture = pictureOf();
    const drag = new Drag(picture, [picture.node(key)], { routing: 'orthogonal' });
    const to = { x: 400, y: picture.node(key).box.y + 5 };
    drag.moveTo({ x: 900, y: 0 });
    drag.moveTo(to);
    drag.preview();
    const result = preset(drag.input);
    expect(result.position(key)).toEqual(to);
    expect(result.box('G').width).toBeLessThan(500);
    checkDrawing(result.toJSON());
    expect(picture.edges.map(({ route }) => route.points)).toEqual(
      result.toJSON().edges.map(({ points }) => points),
    );
  });
});

it('finds what is under a point by its outline', () => {
  const picture = pictureOf();
  const { x, y, width, height } = picture.node('a').box;
  const at = (point) => spriteAt(picture, point, 2)?.item;
  expect(at({ x, y })).toBe(graph.nodes[0]);
  expect(at({ x: x + width / 2 - 1, y: y - height / 2 + 1 })).toBeUndefined();
  expect(at({ x: x + 1, y: y + height / 2 + 9 })).toBe(graph.edges[0]);
});

it('keeps places and routes when a change is not laid out', () => {
  const picture = pictureOf();
  const grown = { ...graph, nodes: [{ id: 'e', x: 500, y: 0 }, ...graph.nodes] };
  const drawing = preset(keepingPlaces(...prepare(new State({ graph: grown })), picture)).toJSON();
  expect(drawing.nodes.slice(1)).toEqual(picture.result.toJSON().nodes);
  expect(drawing.edges).toEqual(picture.result.toJSON().edges);
});

it('shows a result that holds only some of the nodes, each with its own item', () => {
  const state = new State({ graph });
  const [model, whole] = prepare(state);
  const result = family(inputOf(model), { focus: 'd', generationsUp: 1 });
  const { nodes, edges } = new Picture(result, narrowed(whole, result), {
    painter: state.painter,
    report: expect.unreachable,
  });
  expect(nodes.map(({ item, data, isGroup }) => [item.id, data.id, isGroup])).toEqual([
    ['G', 'G', true],
    ['c', 'c', false],
    ['d', 'd', false],
  ]);
  expect(
    edges.map(({ item, source, target, scene }) => [
      item,
      source.item.id,
      target.item.id,
      scene.arrowheads,
    ]),
  ).toEqual([[graph.edges[2], 'c', 'd', []]]);
});
