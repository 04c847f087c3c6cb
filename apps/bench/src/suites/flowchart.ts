import type { GraphData, LayoutResult } from '@espalier/core';
import { flowchart, layered } from '@espalier/layered';
import { flowchart as generated, measure } from '@espalier/testing';
import type { Suite } from '../suite.js';
import { besideLayered } from './beside-layered.js';

// Sharp corners can be counted.
const ENGINES = {
  espalier: (chart) => flowchart(chart, { cornerRadius: 0 }),
  'espalier-layered': (chart) => layered(chart, { routing: 'orthogonal' }),
} satisfies Record<string, (chart: GraphData) => unknown>;

/** `flowchart` beside `layered` with right angles, and alone up to 3,000 steps. */
export const flowchartSuite: Suite = {
  name: 'flowchart',
  engines: Object.keys(ENGINES),

  prepare({ engine, nodes }) {
    const chart = generated(nodes);
    return {
      run: () => ENGINES[engine as keyof typeof ENGINES](chart),
      judge: (result: LayoutResult) => ({ ...measure(result.toJSON()) }),
    };
  },

  run: besideLayered(['flowchart'], ['bends', 'crossings', 'area'], {
    compared: [15, 60, 300],
    scaled: [30, 300, 3_000],
  }),
};
