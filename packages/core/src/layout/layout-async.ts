import { refuse } from '../errors.js';
import type { LayoutInput } from '../input/model.js';
import type { EdgeData, NodeData } from '../input/types.js';
import { refuseOption } from '../options/option.js';
import type { Steps } from '../steps.js';
import type { Runner } from './kernel.js';
import { runnerOf } from './runner-of.js';

/** What `layoutAsync` takes besides the layout's own options. */
export interface AsyncOptions {
  /** An `AbortSignal`. Once it is aborted the work stops, and the promise rejects with its reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called between slices of work with a fraction that never falls, and last with 1. */
  onProgress?: (fraction: number) => void;
}

/** How long to work before the page gets a turn. It has no bearing on the result. */
const SLICE_MILLISECONDS = 10;

/** The little that is needed of the host, which browsers, workers and Node all have. */
interface Host {
  setTimeout(callback: () => void): unknown;
  MessageChannel?: new () => Record<
    'port1' | 'port2',
    { onmessage: () => void; postMessage(value: 0): void; close(): void }
  >;
}

/** Waits for the next task. A message, unlike a timer, is not delayed in background tabs. */
function nextTask(): Promise<void> {
  const host = globalThis as unknown as Host;
  return new Promise((resolve) => {
    if (!host.MessageChannel) return void host.setTimeout(resolve);
    const { port1, port2 } = new host.MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Runs a layout in slices, so that the page stays responsive. The result is the plain call's. */
export function layoutAsync<Rest extends unknown[], Result, N = NodeData, E = EdgeData>(
  layout: (input: LayoutInput<N, E>, ...rest: Rest) => Result,
  input: LayoutInput<N, E>,
  // Only a rest parameter makes TypeScript infer a generic layout's types before it checks options.
  ...options: Rest | [options: Rest[0] & AsyncOptions]
): Promise<Result>;
export async function layoutAsync(
  layout: unknown,
  input: unknown,
  ...[options]: unknown[]
): Promise<unknown> {
  const { signal, onProgress, ...own }: AsyncOptions = options ?? {};
  const result = await pace(mustRun(layout)(input, own), { signal, onProgress });
  // An abort that fell due during the last slice gets its turn.
  if (signal) await nextTask();
  if (signal?.aborted) throw signal.reason;
  onProgress?.(1);
  return result;
}

export const mustRun = (layout: unknown): Runner =>
  runnerOf(layout) ??
  refuse('invalid-layout', 'The layout', layout, 'one made by defineLayout, such as tree itself');

/** Runs the work in slices, between which other tasks get their turn. */
export async function pace<T>(steps: Steps<T>, { signal, onProgress }: AsyncOptions): Promise<T> {
  if (onProgress && typeof onProgress !== 'function')
    refuseOption('onProgress', onProgress, 'a function');
  if (signal && typeof signal.aborted !== 'boolean')
    refuseOption('signal', signal, 'an AbortSignal');
  let [progress, deadline] = [0, Date.now() + SLICE_MILLISECONDS];
  onProgress?.(0);
  for (;;) {
    if (signal?.aborted) throw signal.reason;
    const step = steps.next();
    if (step.done) return step.value;
    progress = Math.min(1, Math.max(progress, step.value || 0));
    if (Date.now() < deadline) continue;
    onProgress?.(progress);
    await nextTask();
    deadline = Date.now() + SLICE_MILLISECONDS;
  }
}
