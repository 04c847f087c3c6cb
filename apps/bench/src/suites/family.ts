import type { LayoutResult } from '@espalier/core';
import { family, layered } from '@espalier/layered';
import { grownFamily, type Customs, type People } from '@espalier/testing';
import { comparisonTable, scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import type { Suite } from '../suite.js';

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

  run({ quick, parts, engines, series }) {
    const measure = (chosen: readonly string[], sizes: number[]): ReturnType<typeof series>[] =>
      Object.keys(GRAPHS).flatMap((graph) =>
        chosen.map((engine) => series(engine, graph, sizes, 600)),
      );
    const compared = measure(parts.includes('comparison') ? engines : [], [
      quick ? 100 : 3_000,
    ]).flat();
    const ours = engines.filter((engine) => parts.includes('scaling') && engine === 'espalier');
    const scaled = measure(ours, quick ? [30, 300] : [300, 3_000, 30_000]);
    const sections = [
      ...(compared.length > 0
        ? ['## Comparison', comparisonTable(compared, 'espalier', ['area'])]
        : []),
      ...(scaled.length > 0 ? ['## Scaling', scalingTable(scaled, {})] : []),
    ];
    return { samples: [...compared, ...scaled.flat()], sections: [...sections, METHOD] };
  },
};
