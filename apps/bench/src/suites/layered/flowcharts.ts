import { flowchart } from '@espalier/testing';
import { withGroups } from '../../sets/generate.js';
import type { GraphSet, SetGraph } from '../../sets/types.js';

const generate = (count: number, sizeOf: (at: number) => number): SetGraph[] =>
  Array.from({ length: count }, (_, at) =>
    withGroups(`flowchart ${at + 1}`, flowchart(sizeOf(at), { seed: at + 1 })),
  );

/** Two flowcharts of each size from 5 to 40 nodes. */
export const flowcharts = (quick: boolean): GraphSet => ({
  name: 'flowcharts',
  graphs: generate(quick ? 4 : 72, (at) => 5 + ((11 * at) % 36)),
});

/** Six of each size from 8 to 16 nodes. One call is too short to time, so each gets several. */
export const smallFlowcharts = (quick: boolean): GraphSet => ({
  name: 'small flowcharts',
  graphs: generate(quick ? 9 : 54, (at) => 8 + (at % 9)),
  runs: 5,
});
