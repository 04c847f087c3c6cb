import { preset, type LayoutInput, type LayoutResult } from '@espalier/core';
import { checkNames } from '@espalier/core/internal';
import type { OptionsOrGetter, ViewLayout, ViewOptions } from '../types/options.js';

/** What to lay out, and how. */
export type LayoutRequest<N, E, O> = Pick<ViewOptions<N, E, O>, 'graph' | 'layout' | 'runner'> & {
  options?: NoInfer<O>;
};

/** A request whose graph and options can be functions, which are asked each time. */
export interface LayoutSources<N, E, O, Rest extends unknown[] = []> extends Pick<
  ViewOptions<N, E, O, Rest>,
  'layout' | 'runner'
> {
  graph: LayoutInput<N, E> | (() => LayoutInput<N, E>);
  options?: OptionsOrGetter<N, E, O, []>;
}

/** The request as it is now. */
export function requestOf<N, E, O, Rest extends unknown[]>(
  sources: LayoutSources<N, E, O, Rest>,
): LayoutRequest<N, E, O> {
  checkNames('A headless layout', sources, ['graph', 'layout', 'options', 'runner']);
  const { graph, layout, options, runner } = sources;
  const now = (value: unknown): unknown => (typeof value === 'function' ? value() : value);
  return { graph: now(graph), layout, options: now(options), runner } as LayoutRequest<N, E, O>;
}

/** How a layout stands. */
export interface LayoutState<N, E> {
  /** The last good one. */
  result: LayoutResult<N, E> | undefined;
  /** That of the last request, if it failed. */
  error: unknown;
  isPending: boolean;
}

/** Runs one layout at a time. */
export interface LayoutTask<N, E, O> {
  /** Cancels the one before. With no `runner`, the state has changed when it returns. */
  run(request: LayoutRequest<N, E, O>): void;
  cancel(): void;
}

/** The logic of a headless binding. A result that has gone stale never reaches `onChange`. */
export function createLayoutTask<N, E, O>(
  onChange: (state: LayoutState<N, E>) => void,
): LayoutTask<N, E, O> {
  let last: LayoutResult<N, E> | undefined;
  let controller: AbortController | undefined;
  const cancel = (): void => controller?.abort();
  function run(request: LayoutRequest<N, E, O>): void {
    const { graph, options, runner } = request as LayoutRequest<N, E, object>;
    const layout = (request.layout ?? preset) as ViewLayout<N, E, object>;
    cancel();
    const { signal } = (controller = new AbortController());
    const end = (result: LayoutResult<N, E> | undefined, error?: unknown): void => {
      if (!signal.aborted) onChange({ result: (last = result), error, isPending: false });
    };
    if (runner) {
      onChange({ result: last, error: undefined, isPending: true });
      runner(layout, graph, { ...options, signal }).then(end, (error) => end(last, error));
      return;
    }
    let result: LayoutResult<N, E>;
    try {
      result = layout(graph, options);
    } catch (error) {
      return end(last, error);
    }
    end(result);
  }
  return { run, cancel };
}
