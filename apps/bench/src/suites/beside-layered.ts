import { comparisonTable, scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import type { Sample, Suite } from '../suite.js';

interface Sizes {
  compared: number[];
  scaled: number[];
}

/** The `run` of a suite that sets one of our layouts beside `layered`, and then lets its graphs grow. */
export const besideLayered =
  (graphs: string[], qualities: string[], sizes: Sizes): Suite['run'] =>
  ({ quick, parts, engines, series }) => {
    const measure = (chosen: readonly string[], counts: number[]): Sample[][] =>
      graphs.flatMap((graph) => chosen.map((engine) => series(engine, graph, counts, 600)));
    const compared = measure(
      parts.includes('comparison') ? engines : [],
      quick ? [100] : sizes.compared,
    ).flat();
    const ours = engines.filter((engine) => parts.includes('scaling') && engine === 'espalier');
    const scaled = measure(ours, quick ? [30, 300] : sizes.scaled);
    const sections = [
      ...(compared.length > 0
        ? ['## Comparison', comparisonTable(compared, 'espalier', qualities)]
        : []),
      ...(scaled.length > 0 ? ['## Scaling', scalingTable(scaled, {})] : []),
    ];
    return { samples: [...compared, ...scaled.flat()], sections: [...sections, METHOD] };
  };
