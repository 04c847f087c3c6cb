import { median } from '../../median.js';
import { failureOf } from '../../errors.js';
import { count, digits, duration, table } from '../../report/format.js';
import { isOurs, type Bench, type Suite } from '../../suite.js';
import { prepareBrowser, type InBrowser } from './browser.js';
import { measureGesture, photograph, remainsAfter, type Frames } from './measure.js';
import { SCREEN, type Contender, type Gesture } from './protocol.js';

const ENGINES = ['espalier', 'cytoscape', 'cytoscape-texture'] as const;
/** The most that ours should take, as a share of a peer's time. */
const TARGET = { first: 1 / 3, frame: 1 / 2 };
const FULL = { nodes: 20_000, cards: 100_000, frames: 60, openings: 3, cycles: 200 };
const QUICK = { nodes: 500, cards: 2000, frames: 6, openings: 1, cycles: 10 };
/** Graphs smaller than this have too few rows for their edges. */
const FEWEST_NODES = 50;

type Sizes = typeof FULL;

/** What came of one contender: its first picture, and its frames in the order of the gestures. */
type Outcome = { first: number; frames: Frames[]; failure?: undefined } | { failure: string };

const gesturesAt = (zooms: Gesture['zoom'][], frames: number): Gesture[] =>
  zooms.flatMap((zoom) => (['pan', 'zoom'] as const).map((kind) => ({ kind, zoom, frames })));

const nameOf = ({ kind, zoom }: Gesture): string =>
  `${kind} ${kind === 'pan' ? 'at' : 'from'} ${zoom}`;

async function measure(
  inBrowser: InBrowser,
  { seconds = 600 }: Bench,
  job: { contender: Contender; nodes: number; openings: number; gestures: Gesture[] },
): Promise<Outcome> {
  const { contender, nodes, openings, gestures } = job;
  const firsts: number[] = [];
  const frames: Frames[] = [];
  try {
    while (firsts.length < openings) {
      await inBrowser(seconds, async (session) => {
        firsts.push(await session.call('open', contender, nodes));
        console.error(`${contender}, first picture: ${duration(firsts.at(-1) ?? NaN)}`);
        for (const gesture of firsts.length === openings ? gestures : []) {
          await session.call('aim', gesture);
          if (gesture.kind === 'pan') await photograph(session, contender, `${gesture.zoom}`);
          frames.push(await measureGesture(session, gesture));
          console.error(
            `${contender}, ${nameOf(gesture)}: ${duration(frames.at(-1)?.mean ?? NaN)}`,
          );
        }
      });
    }
  } catch (error) {
    if (!contender.startsWith('cytoscape')) process.exitCode = 1;
    return { failure: failureOf(error) };
  }
  return { first: median(firsts), frames };
}

/** A table of outcomes. Beside each peer's time is ours as a share of it. */
function outcomeTable(
  outcomes: Map<string, Outcome>,
  gestures: Gesture[],
  hasTargets: boolean,
): string {
  const found = outcomes.get('espalier');
  const ours = found?.failure === undefined ? found : undefined;
  const share = (engine: string, own: number | undefined, time: number, target: number): string => {
    if (own === undefined || isOurs(engine)) return '';
    const text = `${digits((100 * own) / time)}%`;
    return hasTargets && own > target * time ? `**${text}** (over)` : text;
  };
  const firsts = [...outcomes].map(([engine, outcome]) =>
    outcome.failure === undefined
      ? [
          'first picture',
          engine,
          duration(outcome.first),
          share(engine, ours?.first, outcome.first, TARGET.first),
        ]
      : ['first picture', engine, outcome.failure],
  );
  const moves = gestures.flatMap((gesture, at) =>
    [...outcomes].flatMap(([engine, outcome]) => {
      const frames = outcome.failure === undefined && outcome.frames[at];
      if (!frames) return [];
      const { mean, slowest, processor } = frames;
      const processorPart = share(engine, ours?.frames[at]?.processor, processor, TARGET.frame);
      const part = share(engine, ours?.frames[at]?.mean, mean, TARGET.frame);
      return [
        [
          nameOf(gesture),
          engine,
          duration(mean),
          part,
          duration(slowest),
          duration(processor),
          processorPart,
        ],
      ];
    }),
  );
  return table(
    ['what', 'engine', 'time', 'ours ÷ it', 'slowest', 'processor', 'ours ÷ it'],
    [...firsts, ...moves],
    2,
  );
}

async function compare(inBrowser: InBrowser, bench: Bench, sizes: Sizes): Promise<string[]> {
  const nodes = Math.min(sizes.nodes, bench.maxNodes);
  const gestures = gesturesAt(['fit', 0.4, 1], sizes.frames);
  const outcomes = new Map<string, Outcome>();
  for (const contender of ENGINES.filter((engine) => bench.engines.includes(engine))) {
    const job = { contender, nodes, openings: sizes.openings, gestures };
    outcomes.set(contender, await measure(inBrowser, bench, job));
  }
  return [
    '## Beside Cytoscape.js',
    `${count(nodes)} nodes and as many edges, with labels and arrowheads on both. Ours has \`canvasRenderer\`.`,
    outcomeTable(outcomes, gestures, nodes === FULL.nodes),
  ];
}

async function cardTree(inBrowser: InBrowser, bench: Bench, sizes: Sizes): Promise<string[]> {
  const nodes = Math.min(sizes.cards, bench.maxNodes);
  const gestures = gesturesAt([0.1, 1], sizes.frames);
  const job = { contender: 'cards', nodes, openings: sizes.openings, gestures } as const;
  const outcomes = new Map([['espalier', await measure(inBrowser, bench, job)]]);
  return [
    '## HTML cards',
    `A tree of ${count(nodes)} nodes of a given size, in the SVG renderer. The first picture includes the layout.`,
    outcomeTable(outcomes, gestures, false),
  ];
}

async function leaks(
  inBrowser: InBrowser,
  { seconds = 600 }: Bench,
  { cycles }: Sizes,
): Promise<string[]> {
  const rows: string[][] = [];
  for (const renderer of ['svg', 'canvas'] as const) {
    await inBrowser(seconds, async (session) => {
      // The first round compiles the code, so only the second can show a leak in the heap.
      let views = 0;
      for (const times of [0, cycles, cycles]) {
        const { listeners, observers, nodes, bytes } = await remainsAfter(session, renderer, times);
        views += times;
        rows.push([renderer, ...[views, listeners, observers, nodes, bytes / 1024].map(count)]);
      }
    });
  }
  const head = ['renderer', 'views so far', 'listeners', 'observers', 'DOM nodes', 'heap KiB'];
  return ['## Mounting and destroying', table(head, rows, 1)];
}

/** The view in Chromium: beside Cytoscape.js, with HTML cards, and what it leaves behind. */
export const viewSuite: Suite = {
  name: 'view',
  engines: ENGINES,

  prepare() {
    throw new Error('The view suite runs in a browser, and has no jobs.');
  },

  async run(bench) {
    const sections: string[] = [];
    if (bench.maxNodes < FEWEST_NODES) return { samples: [], sections };
    const sizes = bench.quick ? QUICK : FULL;
    const inBrowser = await prepareBrowser();
    if (bench.parts.includes('comparison'))
      sections.push(...(await compare(inBrowser, bench, sizes)));
    if (bench.parts.includes('scaling') && bench.engines.some(isOurs)) {
      sections.push(...(await cardTree(inBrowser, bench, sizes)));
      sections.push(...(await leaks(inBrowser, bench, sizes)));
    }
    const version = await inBrowser(60, async (session) => session.version);
    const method =
      `Headless Chromium ${version} at ${SCREEN.width} × ${SCREEN.height}. The first picture is the median` +
      ` of ${sizes.openings}, each in a fresh browser. A gesture's *time* is the mean from one frame to the next` +
      ` over ${sizes.frames} frames, and is never below the screen's 16.7 ms. *Processor* is the time of all the` +
      " browser's processes for each frame. The pictures are in `view/`, beside this report.";
    return { samples: [], sections: [...sections, '## Method', method] };
  },
};
