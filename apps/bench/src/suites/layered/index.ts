import { linkedGroups } from '@espalier/testing';
import { memoryTable, scalingTable } from '../../report/tables.js';
import { METHOD } from '../../run/job.js';
import { compareOnSets } from '../../sets/compare.js';
import { generateSets, KINDS, withGroups } from '../../sets/generate.js';
import { judgePicture } from '../../sets/judge.js';
import { flatten, readSet } from '../../sets/read.js';
import type { SetGraph } from '../../sets/types.js';
import { isOurs, type Bench, type Findings, type Suite } from '../../suite.js';
import { SPACING } from './adapter.js';
import { ENGINES, loadAdapter } from './engines.js';
import { smallFlowcharts } from './flowcharts.js';
import { compareLegibility, isRival, judgeLegibility } from './legibility.js';

const TERMS =
  `Every engine draws downwards, with nodes ${SPACING.nodeSpacing} apart in layers` +
  ` ${SPACING.layerSpacing} apart, and otherwise at its defaults: splines for ours and dot,` +
  ' orthogonal edges for elk and espalier-orthogonal, polylines for dagre.' +
  ' dot is the WebAssembly build. elk and dagre take diamonds for boxes.' +
  ' Crossings, area and edge length are measured in the drawn geometry, in the same way for all.';

const LINKED = 'linked groups';

const generate = (kind: string, nodes: number): SetGraph =>
  kind === LINKED
    ? withGroups(kind, linkedGroups(nodes))
    : flatten(kind, KINDS[kind as keyof typeof KINDS](nodes));

function scale({ quick, engines, files, series, stored }: Bench): Findings {
  const ours = engines.filter(isOurs);
  if (files.length > 0) {
    const samples = files.flatMap((file) => ours.flatMap((engine) => stored(engine, file, 600)));
    const sections = ['## Time and memory', memoryTable(samples), METHOD];
    return { samples: [], sections: samples.length > 0 ? sections : [] };
  }
  const sizes = quick ? [20, 200] : [200, 2_000, 20_000];
  const linkedSizes = quick ? [10, 100] : [100, 1_000, 10_000];
  const all = ours.flatMap((engine) => [
    ...Object.keys(KINDS).map((graph) => series(engine, graph, sizes, 600)),
    series(engine, LINKED, linkedSizes, 600),
  ]);
  const samples = all.flat();
  const note =
    'A step is the time as a multiple of that for a tenth of the nodes.' +
    ' Linked groups have five nodes each, and one or two edges from earlier groups.';
  const sections = ['## Scaling', note, scalingTable(all, {}), METHOD];
  return { samples, sections: samples.length > 0 ? sections : [] };
}

/** The layered layout beside Graphviz dot, ELK and dagre, and alone up to 20,000 nodes. */
export const layeredSuite: Suite = {
  name: 'layered',
  engines: Object.keys(ENGINES),

  async prepare({ engine, graph, nodes, stored }) {
    const input = stored ? readSet(stored.file).graphs[stored.index] : generate(graph, nodes);
    if (!input) throw new Error(`${graph} is no longer in its file`);
    // Counting the crossings of a large drawing takes far longer than making it.
    return { run: (await loadAdapter(engine))(input).run, judge: () => ({}) };
  },

  async load(engine) {
    const adapter = await loadAdapter(engine);
    return (graph) => {
      const { run, read } = adapter(graph);
      const judge = (result: unknown): Record<string, number> => {
        const picture = read(result);
        return {
          ...judgePicture(picture),
          ...(isRival(engine) && judgeLegibility(graph, picture)),
        };
      };
      return { run, judge };
    };
  },

  async run(bench) {
    const { quick, parts } = bench;
    const seconds = quick ? 5 : 60;
    const compared = parts.includes('comparison')
      ? await compareOnSets(bench, {
          generate: () => [smallFlowcharts(quick), ...generateSets(KINDS, quick ? 30 : 200)],
          terms: TERMS,
          base: 'dot',
          qualities: ['crossings', 'area', 'length'],
          seconds,
          further: (scored) => compareLegibility(bench, scored, seconds),
        })
      : [];
    const scaled = parts.includes('scaling') ? scale(bench) : { samples: [], sections: [] };
    return { samples: scaled.samples, sections: [...compared, ...scaled.sections] };
  },
};
