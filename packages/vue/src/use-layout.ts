import type { EdgeData, LayoutResult, NodeData } from '@espalier/core';
import {
  createLayoutTask,
  requestOf,
  trackOptions,
  type LayoutSources,
  type LayoutState,
} from '@espalier/view/binding';
import { computed, onScopeDispose, shallowRef, watch, type ComputedRef } from 'vue';
import { memo } from './memo.js';

/** What `useLayout` gives. */
export interface LayoutRefs<N = NodeData, E = EdgeData> {
  /** The last good result. */
  result: ComputedRef<LayoutResult<N, E> | undefined>;
  /** Why the last layout failed, if it did. */
  error: ComputedRef<unknown>;
  /** Whether a `runner` is at work. */
  isPending: ComputedRef<boolean>;
}

/** Lays a graph out at once, and again whenever any of `sources` has changed. It draws nothing. */
export function useLayout<N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []>(
  sources: LayoutSources<N, E, O, Rest>,
): LayoutRefs<N, E> {
  const state = shallowRef<LayoutState<N, E>>();
  const task = createLayoutTask<N, E, O>((now) => (state.value = now));
  const current = memo(() => requestOf(sources));
  watch(trackOptions(current, memo), () => task.run(current()), { immediate: true });
  onScopeDispose(task.cancel, true);
  return {
    result: computed(() => state.value?.result),
    error: computed(() => state.value?.error),
    isPending: computed(() => state.value?.isPending ?? false),
  };
}
