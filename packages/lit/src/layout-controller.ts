import type { EdgeData, LayoutResult, NodeData } from '@espalier/core';
import {
  changedOptions,
  createLayoutTask,
  requestOf,
  type LayoutSources,
  type LayoutState,
  type LayoutTask,
} from '@espalier/view/binding';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Lays a graph out before its host renders, if any of `sources` has changed. It draws nothing. */
export class LayoutController<
  N = NodeData,
  E = EdgeData,
  O = object,
  Rest extends unknown[] = [],
> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #sources: LayoutSources<N, E, O, Rest>;
  readonly #task: LayoutTask<N, E, O>;
  #last: object = {};
  #state: LayoutState<N, E> | undefined;

  constructor(host: ReactiveControllerHost, sources: LayoutSources<N, E, O, Rest>) {
    this.#host = host;
    this.#sources = sources;
    this.#task = createLayoutTask((state) => {
      this.#state = state;
      host.requestUpdate();
    });
    host.addController(this);
  }

  /** The last good result. */
  get result(): LayoutResult<N, E> | undefined {
    return this.#state?.result;
  }

  /** Why the last layout failed, if it did. */
  get error(): unknown {
    return this.#state?.error;
  }

  /** Whether a `runner` is at work. */
  get isPending(): boolean {
    return this.#state?.isPending ?? false;
  }

  /** Lays out at the host's next update, which it asks for. Call it after a change in place. */
  relayout(): void {
    this.#last = {};
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    if (this.isPending) this.relayout();
  }

  hostUpdate(): void {
    const [before, request] = [this.#last, requestOf(this.#sources)];
    this.#last = request;
    if (Object.keys(changedOptions(before, request)).length > 0) this.#task.run(request);
  }

  hostDisconnected(): void {
    this.#task.cancel();
  }
}
