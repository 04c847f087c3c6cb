import { comparisonTable } from '../../report/tables.js';
import { METHOD } from '../../run/job.js';
import { isOurs, type Bench, type Findings, type Suite } from '../../suite.js';
import { AGAIN_METHOD, againTable, againTrial } from './again.js';
import { ENGINES, ROUTINGS, TERMS } from './engines.js';
import {
  GROWTH_CASES,
  GROWTH_METHOD,
  GROWTH_SIZES,
  growthTable,
  growthTrial,
  QUICK_GROWTH_SIZES,
} from './growth.js';
import { judgeRoutes } from './judge.js';
import { SCENES } from './scenes.js';

const SIZES = [50, 200, 500];
const QUICK_SIZES = [20];
/** The few calls that are timed would not let the compilers settle, JavaScript's or WebAssembly's. */
const WARM_UP = { nodes: 30, seconds: 2 };

/** Every kind of scene in every routing: routed once, and again after a move. */
const CASES = ROUTINGS.flatMap((routing) =>
  Object.entries(SCENES).flatMap(([kind, generate]) => [
    { name: `${kind}, ${routing}`, generate, routing, hasMoves: false },
    { name: `${kind}, ${routing}, moved`, generate, routing, hasMoves: true },
  ]),
);

const NOTE =
  `Every engine keeps ${TERMS.margin} from nodes and ${TERMS.edgeSpacing} between edges, and pays` +
  ` ${TERMS.bendCost} for a bend. Ours and libavoid-crossings pay ${TERMS.crossingCost} for a` +
  ' crossing; libavoid pays its default of 0. Its connectors join the centres of nodes, may leave' +
  ' by any side, and have their orthogonal end segments nudged apart. It is the WebAssembly build.' +
  " Crossings, bends and length are measured in the geometry, with routes cut at the nodes' borders.";

function compare({ quick, engines, series }: Bench, sizes: number[]): Findings {
  const peerSeconds = quick ? 5 : 60;
  const samples = CASES.filter(({ hasMoves }) => !hasMoves).flatMap(({ name }) =>
    engines.flatMap((engine) => series(engine, name, sizes, isOurs(engine) ? 600 : peerSeconds)),
  );
  const figures = comparisonTable(samples, 'espalier', ['crossings', 'bends', 'length']);
  return { samples, sections: samples.length > 0 ? ['## Beside libavoid', NOTE, figures] : [] };
}

function routeAgain({ engines, series }: Bench, sizes: number[]): string[] {
  const samples = CASES.filter(({ hasMoves }) => hasMoves).flatMap(({ name }) =>
    engines.filter(isOurs).flatMap((engine) => series(engine, name, sizes.slice(-1), 600)),
  );
  if (samples.length === 0) return [];
  const figures = againTable(samples, sizes.at(-1) === SIZES.at(-1));
  return ['## After one node moves', AGAIN_METHOD, figures];
}

function grow({ quick, engines, maxNodes, series }: Bench): string[] {
  const sizes = (quick ? QUICK_GROWTH_SIZES : GROWTH_SIZES).filter((size) => size <= maxNodes);
  const allSeries = GROWTH_CASES.flatMap(({ name }) =>
    engines.filter(isOurs).map((engine) => series(engine, name, sizes, 600)),
  );
  return allSeries.flat().length > 0 ? ['## Growth', GROWTH_METHOD, growthTable(allSeries)] : [];
}

/** The router beside libavoid, and alone when one node moves and as the edges grow. */
export const routeSuite: Suite = {
  name: 'route',
  engines: Object.keys(ENGINES),

  async prepare({ engine, graph, nodes, quick }) {
    const growing = GROWTH_CASES.find(({ name }) => name === graph);
    if (growing) return growthTrial(growing.generate(nodes), growing.routing);
    const found = CASES.find(({ name }) => name === graph);
    if (!found) throw new Error(`There is no scene "${graph}".`);
    const { generate, routing, hasMoves } = found;
    const router = await ENGINES[engine as keyof typeof ENGINES]();
    const practice = generate(WARM_UP.nodes);
    const end = performance.now() + (quick ? 0 : 1000 * WARM_UP.seconds);
    while (performance.now() < end) router(practice, routing);

    const scene = generate(nodes);
    if (hasMoves) return againTrial(scene, routing);
    return {
      run: () => router(scene, routing),
      judge: (lines: ReturnType<typeof router>) => judgeRoutes(scene, lines),
    };
  },

  run(bench) {
    const { quick, parts, maxNodes } = bench;
    const sizes = (quick ? QUICK_SIZES : SIZES).filter((size) => size <= maxNodes);
    const compared = parts.includes('comparison') ? compare(bench, sizes) : undefined;
    const sections = [
      ...(compared?.sections ?? []),
      ...(parts.includes('scaling') ? [...routeAgain(bench, sizes), ...grow(bench)] : []),
    ];
    const warmUp = `Except under \`--quick\`, every engine first warms up, but for the growth series, for ${WARM_UP.seconds} s on a scene of ${WARM_UP.nodes} nodes.`;
    return {
      samples: compared?.samples ?? [],
      sections: sections.length > 0 ? [...sections, '## Method', warmUp, METHOD] : [],
    };
  },
};
