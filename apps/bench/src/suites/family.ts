import type { LayoutResult } from '@espalier/core';
import { family, layered } from '@espalier/layered';
import { grownFamily, type Customs, type People } from '@espalier/testing';
import type { Suite } from '../suite.js';
import { besideLayered } from './beside-layered.js';

const GRAPHS = {
  descendants: { remarriage: 0.1, single: 0.1 },
  intermarried: { remarriage: 0.1, single: 0.1, inLaws: 0.2, cousins: 0.1 },
} satisfies Record<string, Customs>;

const ENGINES = {
  espalier: (people) => family(people, { partners: ({ kind }) => kind === 'partner' }),
  'espalier-layered': (people) => layered(people),
} satisfies Record<string, (people: People) => unknown>;

/** `family` beside `layered` on the same people, and alone up to 30,000. */
export const familySuite: Suite = {
  name: 'family',
  engines: Object.keys(ENGINES),

  prepare({ engine, graph, nodes }) {
    const people = grownFamily(1, nodes, GRAPHS[graph as keyof typeof GRAPHS]);
    return {
      run: () => ENGINES[engine as keyof typeof ENGINES](people),
      judge: ({ bounds }: LayoutResult) => ({ area: bounds.width * bounds.height }),
    };
  },

  run: besideLayered(Object.keys(GRAPHS), ['area'], {
    compared: [3_000],
    scaled: [300, 3_000, 30_000],
  }),
};
