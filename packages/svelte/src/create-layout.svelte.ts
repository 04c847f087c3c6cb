import type { EdgeData, NodeData } from '@espalier/core';
import {
  createLayoutTask,
  requestOf,
  trackOptions,
  type LayoutSources,
  type LayoutState,
} from '@espalier/view/binding';
import { untrack } from 'svelte';
import { memo } from './memo.svelte.js';

/**
 * Lays a graph out at once, and again whenever any of `sources` has changed. It draws nothing.
 * Call it while a component starts, or in an effect; the fields that it returns are reactive.
 */
export function createLayout<N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []>(
  sources: LayoutSources<N, E, O, Rest>,
): Readonly<LayoutState<N, E>> {
  let state = $state.raw<LayoutState<N, E>>();
  const task = createLayoutTask<N, E, O>((now) => (state = now));
  const current = memo(() => requestOf(sources));
  const changes = trackOptions(current, memo);
  function follow(): void {
    if (Object.keys(changes()).length > 0) untrack(() => task.run(current()));
  }
  // A server runs no effects.
  untrack(follow);
  $effect.pre(follow);
  $effect.pre(() => task.cancel);
  return {
    get result() {
      return state?.result;
    },
    get error() {
      return state?.error;
    },
    get isPending() {
      return state?.isPending ?? false;
    },
  };
}
