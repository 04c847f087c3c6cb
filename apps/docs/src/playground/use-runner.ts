// Runs the view's layouts: here if the graph is small, and else in a worker. Tells how far one is.
import { layoutAsync, LayoutError } from '@espalier/core';
import { inWorker } from '@espalier/core/worker';
import { grid } from '@espalier/grid';
import { route } from '@espalier/route';
import { onBeforeUnmount, reactive } from 'vue';
import { narrowed, type AnyLayout, type Input, type Result } from './command.js';

export interface Job {
  isLarge: boolean;
  router?: object;
  /** Whether some nodes are collapsed away, which the options must then not name. */
  hidesNodes(): boolean;
}

export interface Runner {
  status: {
    /** From 0 to 1 while a layout runs. */
    progress?: number;
    /** Of the last layout that ended. */
    outcome?: { milliseconds: number; isInWorker: boolean } | 'cancelled';
  };
  runnerFor(job: Job): typeof layoutAsync;
  cancel(): void;
}

function shownOptions(input: Input, options: Record<string, unknown>): object {
  const { nodes } = grid(input, { routing: 'none' });
  return narrowed({ graph: { nodes: [], edges: [] }, options, byNode: {}, byEdge: {} }, nodes)
    .options;
}

export function useRunner(): Runner {
  const status = reactive<Runner['status']>({});
  const worker = inWorker(
    () => new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' }),
  );
  let current: AbortController | undefined;
  onBeforeUnmount(() => worker.terminate());

  async function run(
    job: Job,
    layout: AnyLayout,
    input: Input,
    given: { signal?: AbortSignal },
  ): Promise<Result> {
    const { signal: overtaken, ...options } = given;
    const own = (current = new AbortController());
    overtaken?.addEventListener('abort', () => own.abort());
    const share = job.router ? 0.5 : 1;
    let isInWorker = job.isLarge;

    async function step(
      call: AnyLayout,
      graph: Input,
      rest: object,
      from: number,
    ): Promise<Result> {
      const onProgress = (fraction: number): void => {
        if (current === own) status.progress = from + fraction * share;
      };
      const all = { ...rest, signal: own.signal, onProgress };
      try {
        if (isInWorker) return await worker(call, graph, all);
      } catch (error) {
        if (!(error instanceof LayoutError && error.code === 'unsupported-in-worker')) throw error;
        isInWorker = false;
      }
      return layoutAsync(call, graph, all);
    }

    status.progress = 0;
    try {
      const settings = job.hidesNodes() ? shownOptions(input, options) : options;
      const start = performance.now();
      const placed = await step(layout, input, settings, 0);
      const result = job.router
        ? await step(route as AnyLayout, placed, job.router, share)
        : placed;
      status.outcome = { milliseconds: performance.now() - start, isInWorker };
      return result;
    } finally {
      if (current === own) [current, status.progress] = [undefined, undefined];
    }
  }

  return {
    status,
    runnerFor: (job) =>
      ((layout: AnyLayout, input: Input, options: object) =>
        run(job, layout, input, options)) as typeof layoutAsync,
    cancel() {
      status.outcome = 'cancelled';
      current?.abort();
    },
  };
}
