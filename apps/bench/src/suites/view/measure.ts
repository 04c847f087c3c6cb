import { join } from 'node:path';
import type { Session } from './browser.js';
import type { Contender, Gesture } from './protocol.js';

/** The frames of one gesture, in milliseconds. */
export interface Frames {
  mean: number;
  slowest: number;
  /** The mean processor time of the whole browser. */
  processor: number;
}

/** What is left in a page after a full collection. */
export interface Remains {
  listeners: number;
  observers: number;
  nodes: number;
  bytes: number;
}

/** Saves what is on screen, so that the pictures that were timed can be compared. */
export async function photograph(
  { tab }: Session,
  contender: Contender,
  name: string,
): Promise<void> {
  await tab.screenshot({
    path: join('out', 'bench', 'view', `${contender}-${name}.png`),
    timeout: 0,
  });
}

/** Needs the camera aimed. */
export async function measureGesture(session: Session, gesture: Gesture): Promise<Frames> {
  const before = await session.processorTime();
  const times = await session.call('move', gesture);
  const processor = ((await session.processorTime()) - before) / times.length;
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  return { mean, slowest: Math.max(...times), processor };
}

/** Mounts and destroys a view `times` times, and then counts. */
export async function remainsAfter(
  session: Session,
  renderer: 'svg' | 'canvas',
  times: number,
): Promise<Remains> {
  const observers = await session.call('cycle', renderer, times);
  const tools = await session.tab.context().newCDPSession(session.tab);
  // The browser lets go of removed elements with its next frames, and frees some in a second pass.
  for (let pass = 0; pass < 3; pass++) {
    await session.tab.waitForTimeout(100);
    await tools.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners: listeners } = await tools.send('Memory.getDOMCounters');
  const { usedSize: bytes } = await tools.send('Runtime.getHeapUsage');
  return { listeners, observers, nodes, bytes };
}
