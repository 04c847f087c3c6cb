import { route } from '@espalier/route';
import { tree } from '@espalier/tree';
import { expect, it } from 'vitest';
import * as extras from '../extras.js';
import { provideExtras } from '../loading.js';
import { Picture } from '../picture/picture.js';
import { State } from '../state.js';
import { Cause, Director } from './director.js';
import { Dragging } from './dragging.js';

provideExtras(extras);

const graphOf = (width = 60) => ({
  nodes: [...'abcd'].map((id) => ({ id, width: id === 'b' ? width : 60, height: 30 })),
  edges: [...'bcd'].map((target) => ({ source: 'a', target })),
});

function stage(options) {
  const state = new State({ graph: graphOf(), layout: tree, ...options });
  let picture: Picture;
  const director = new Director(state, {
    picture: () => picture,
    show: (result, basis) =>
      (picture = new Picture(result, basis, {
        painter: state.painter,
        report: expect.unreachable,
      })),
    failed: expect.unreachable,
  });
  director.dragging = new Dragging(state, director.hand, director);
  director.start(true);
  return {
    director,
    drawing: () => picture.result.toJSON(),
    at: (key) => [picture.node(key).box.x, picture.node(key).box.y].map(Math.round),
    update(graph) {
      state.options.graph = graph;
      state.expireGraph();
      director.request(Cause.graph);
      director.start(true);
    },
  };
}

const SETUPS = [{}, { router: route }, { layoutOnChange: false }];

it.each(SETUPS)('takes back a drag that is cancelled, routes and all, with %o', (options) => {
  const { director, drawing, at, update } = stage(options);
  const before = drawing();
  director.dragTo(['c', 'd'], { x: 500, y: 300 }, true);
  update(graphOf());
  expect(at('c')).toEqual([500, 300]);
  director.cancelDrag();
  director.drop(['c', 'd']);
  expect([drawing().nodes, drawing().edges]).toEqual([before.nodes, before.edges]);
  update(graphOf());
  expect(drawing().nodes).toEqual(before.nodes);
});

it.each(SETUPS)('keeps several dropped nodes when another grows, with %o', (options) => {
  const { director, at, update } = stage(options);
  director.dragTo(['c', 'd'], { x: 500, y: 300 }, true);
  director.drop(['c', 'd']);
  const other = at('d');
  update(graphOf(200));
  expect([at('c'), at('d')]).toEqual([[500, 300], other]);
});
