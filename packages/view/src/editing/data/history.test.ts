import { expect, it } from 'vitest';
import { graphOf } from '../editor.fixture.js';
import { createHistory } from './history.js';

const rename = (label) => ({ type: 'rename', node: 'a', label });

it('undoes and redoes, unbound, and tells of each change', () => {
  const [first, seen] = [graphOf('ab'), []];
  const history = createHistory(first, { onChange: (graph) => seen.push(graph) });
  const { apply, undo, redo } = history;
  undo();
  apply(rename('A'));
  apply(rename('A'));
  const second = history.graph;
  apply({ type: 'undo' });
  expect([history.canUndo, history.canRedo]).toEqual([false, true]);
  apply({ type: 'redo' });
  redo();
  expect(seen.map((graph) => [first, second].indexOf(graph))).toEqual([1, 0, 1]);
});

it('records a change from outside, which ends what could be redone, and starts anew', () => {
  const history = createHistory(graphOf('ab'));
  const [first, own] = [history.graph, graphOf('xy')];
  history.apply(rename('A'));
  history.undo();
  history.set(own);
  expect(history.canRedo).toBe(false);
  history.undo();
  expect(history.graph).toBe(first);
  history.reset(own);
  expect(history).toMatchObject({ graph: own, canUndo: false, canRedo: false });
});

it('keeps no more steps than maxSteps', () => {
  const history = createHistory(graphOf('ab'), { maxSteps: 2 });
  for (const label of 'wxyz') history.apply(rename(label));
  while (history.canUndo) history.undo();
  expect(history.graph.nodes[0].label).toBe('x');
});

it('is as it was after a bad edit, and refuses bad options', () => {
  const history = createHistory(graphOf('bc'));
  expect(() => history.apply(rename('A'))).toThrow(/node is "a"/);
  expect(history.canUndo).toBe(false);
  expect(() => createHistory({}, { maxSteps: -1 })).toThrow(/maxSteps/);
  expect(() => createHistory({}, { onchange() {} })).toThrow(/onChange/);
  expect(() => history.set(undefined)).toThrow(/plain data/);
});
