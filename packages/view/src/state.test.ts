import { expect, it } from 'vitest';
import type { Options } from './options.js';
import { State } from './state.js';

function stateOf(options: Options['options'], width: number, height: number): State {
  return Object.assign(new State({ graph: {}, options }), { size: { width, height } });
}

it("gives a layout the container's shape as a number, and leaves the caller's options alone", () => {
  const options = Object.freeze({ aspectRatio: 'container', seed: 2 });
  for (const given of [options, () => options])
    expect(stateOf(given, 800, 400).layoutOptions).toEqual({ aspectRatio: 2, seed: 2 });
});

it('holds the ratio, and measures each resize against it', () => {
  const state = stateOf({ aspectRatio: 'container' }, 800, 400);
  const at = (width: number, height: number): unknown[] => {
    state.size = { width, height };
    return [state.layoutOptions.aspectRatio, state.isReshaped];
  };
  expect([at(800, 400), at(783, 400), at(400, 200), at(720, 400)]).toEqual(
    Array(4).fill([2, false]),
  );
  expect([at(680, 400), at(800, 330)]).toEqual(Array(2).fill([2, true]));
});

it('takes no ratio from a container that has no size yet', () => {
  const state = stateOf({ aspectRatio: 'container' }, 0, 0);
  state.read();
  expect(state.isReshaped).toBe(false);
  state.size = { width: 300, height: 600 };
  expect(state.layoutOptions.aspectRatio).toBe(0.5);
});

it('stops following when the ratio is a number', () => {
  const state = stateOf({ aspectRatio: 'container' }, 800, 400);
  state.read();
  state.options = { graph: {}, options: { aspectRatio: 3 } };
  state.size = { width: 300, height: 600 };
  expect([state.layoutOptions.aspectRatio, state.isReshaped]).toEqual([3, false]);
});
