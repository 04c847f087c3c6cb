import { GCProfiler, getHeapStatistics } from 'node:v8';
import { median } from '../median.js';
import type { Trial } from '../suite.js';

/** One engine on one graph. */
export interface Job {
  suite: string;
  engine: string;
  graph: string;
  nodes: number;
  quick: boolean;
  /** Where the graph is, if it is not generated. */
  stored?: { file: string; index: number };
}

/** Bytes that one call needs beyond its input. `METHOD` says how each is found. */
export interface Memory {
  resident: number;
  allocated: number;
  kept: number;
}

/** What was measured of a job. */
export interface Figures {
  milliseconds: number;
  runs: number;
  memory: Memory;
  quality: Record<string, number>;
}

/** How the figures are taken, for the report. */
export const METHOD = `Each engine, graph and size has a process of its own, one at a time.

- **Time** is the median of the calls after the first: at least three, and as many as fill a second
  (a fifth of that under \`--quick\`). A first call of over ten seconds is the only one. Reading
  the input counts; making it does not.
- **Memory** is that of the first call, beyond the process with its input made and its garbage
  collected. *Resident* is the growth to the process's peak resident size. It misses pages that the
  process already held, and is too high if making the input set the peak. *Allocated* is the growth
  to the peak of heap plus array buffers, garbage included, read just before every collection and at
  the end. *Kept* is what the result holds after a full collection. At small sizes fixed costs, such
  as compiled code, outweigh the nodes.`;

const SLOW_CALL = 10_000;

/** Measures a trial in this process, which must be fresh and started with `--expose-gc`. */
export async function measureTrial(trial: Trial, quick: boolean): Promise<Figures> {
  const { first, memory, quality } = await firstCall(trial);
  const times = first > SLOW_CALL ? [first] : await laterCalls(trial, quick ? 200 : 1000);
  return { milliseconds: median(times), runs: times.length, memory, quality };
}

async function firstCall(
  trial: Trial,
): Promise<Pick<Figures, 'memory' | 'quality'> & { first: number }> {
  const before = settledBytes();
  const residentBefore = process.memoryUsage.rss();
  const profiler = new GCProfiler();
  profiler.start();
  const start = performance.now();
  const result = await trial.run();
  const first = performance.now() - start;

  // Use only falls in a collection, so its peak is just before one, or now.
  let peak = usedBytes();
  const resident = process.resourceUsage().maxRSS * 1024 - residentBefore;
  for (const { beforeGC } of profiler.stop().statistics) {
    const { usedHeapSize, externalMemory } = beforeGC.heapStatistics;
    peak = Math.max(peak, usedHeapSize + externalMemory);
  }
  const memory = { resident, allocated: peak - before, kept: settledBytes() - before };
  return { first, memory, quality: trial.judge(result) };
}

async function laterCalls(trial: Trial, budget: number): Promise<number[]> {
  const times: number[] = [];
  const end = performance.now() + budget;
  while (times.length < 3 || performance.now() < end) {
    const start = performance.now();
    await trial.run();
    times.push(performance.now() - start);
  }
  return times;
}

function usedBytes(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function settledBytes(): number {
  if (!globalThis.gc) throw new Error('Memory is measured only under --expose-gc.');
  // Array buffers that one collection finds dead are only sure to be freed by the next.
  globalThis.gc();
  globalThis.gc();
  return usedBytes();
}
