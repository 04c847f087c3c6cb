import type { EdgeData, NodeData } from '@espalier/core';
import type { TestGraph } from './graphs.js';
import { dice, type GenerateOptions } from './random.js';

/** An edge that has left its node and has yet to arrive. */
interface Open {
  source: number;
  label?: string;
}

/**
 * A connected graph like a flowchart: boxes of many sizes, and diamonds whose two edges say "yes"
 * and "no". Branches join again or lead back, some runs of steps are groups, and up to two steps
 * have a labelled self-loop. `count` leaves out the groups, which come last.
 */
export function flowchart(count: number, options: Pick<GenerateOptions, 'seed'> = {}): TestGraph {
  const roll = dice(options.seed ?? 1);
  const nodes: NodeData[] = [];
  const edges: EdgeData[] = [];
  const steps: number[] = [];
  const open: Open[] = [];
  const groups: NodeData[] = [];
  for (let id = 0, groupEnd = 0; id < count; id++) {
    if (id > 0 && id >= groupEnd && id + 3 < count && groups.length < 3 && roll(10) === 0) {
      groups.push({ id: `g${groups.length}` });
      groupEnd = id + 3 + roll(4);
    }
    const parent = id < groupEnd ? { parent: `g${groups.length - 1}` } : {};
    // The newest branch is the likeliest to go on, which makes chains.
    const arriving = open.splice(roll(3) > 0 ? -1 : roll(open.length), 1);
    if (id === count - 1) arriving.push(...open);
    else if (roll(4) === 0) {
      const other = open.findIndex(({ source }) => source !== arriving[0].source);
      if (other >= 0) arriving.push(...open.splice(other, 1));
    }
    for (const from of arriving) edges.push({ ...from, target: id });
    if (id > 0 && id + 2 < count && roll(4) === 0) {
      nodes.push({ id, shape: 'diamond', width: 80 + roll(60), height: 50 + roll(30), ...parent });
      const no = { source: id, label: 'no' };
      if (steps.length > 2 && roll(4) === 0)
        edges.push({ ...no, target: steps.at(-2 - roll(2)) ?? 0 });
      else open.push(no);
      open.push({ source: id, label: 'yes' });
      continue;
    }
    nodes.push({ id, width: 60 + roll(110), height: 30 + 16 * roll(3), ...parent });
    steps.push(id);
    open.push({ source: id });
  }
  for (let loops = Math.min(roll(3), steps.length); loops > 0; loops--) {
    const [id] = steps.splice(roll(steps.length), 1);
    edges.push({ source: id, target: id, label: 'retry' });
  }
  return { nodes: [...nodes, ...groups], edges };
}
