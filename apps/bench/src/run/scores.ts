import { fork } from 'node:child_process';
import { randomDag } from '@espalier/testing';
import { failureOf } from '../errors.js';
import { median } from '../median.js';
import { flatten } from '../sets/read.js';
import type { SetGraph } from '../sets/types.js';
import type { Score, Suite, Trial } from '../suite.js';
import { crashOf, NODE_FLAGS } from './isolate.js';

/** One engine, to be sent graphs one at a time. */
export interface Scorer {
  suite: string;
  engine: string;
  quick: boolean;
  /** The calls on each graph. */
  runs: number;
}

/** The child says when the timed call is over, so that judging does not count against the limit. */
type Message = 'ready' | 'laid out' | Score;

const WARM_UP = { graphs: 40, quickGraphs: 2, nodes: 40 };

/** How the figures of a set are taken, for the report. */
export const SET_METHOD =
  'Each engine has a process of its own for each set, one at a time. It warms up on' +
  ` ${WARM_UP.graphs} generated graphs (${WARM_UP.quickGraphs} under \`--quick\`), and then lays out` +
  ' each graph once, unless the set says otherwise.' +
  ' Totals are over the graphs that the engine finished, and a ratio is that of' +
  ' the totals over the graphs that both engines finished.';

/** Scores every graph by starting `script` with `--scorer`, and again after a stop or a crash. */
export async function scoreAll(
  script: string,
  scorer: Scorer,
  graphs: readonly SetGraph[],
  seconds: number,
): Promise<Score[]> {
  let scores: Score[] = [];
  while (scores.length < graphs.length) {
    scores = scores.concat(
      await scoreInChild(script, scorer, graphs.slice(scores.length), seconds),
    );
  }
  return scores;
}

/** Gives the scores up to and including the graph on which the process ended. */
function scoreInChild(
  script: string,
  scorer: Scorer,
  graphs: readonly SetGraph[],
  seconds: number,
): Promise<Score[]> {
  const child = fork(script, ['--scorer', JSON.stringify(scorer)], {
    execArgv: NODE_FLAGS,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const scores: Score[] = [];
  let [stderr, isReady, isLate] = ['', false, false];
  let timer: NodeJS.Timeout | undefined;
  child.stderr?.on('data', (text) => (stderr += text));
  child.on('message', (message: Message) => {
    clearTimeout(timer);
    if (message === 'laid out' || isLate) return;
    if (message === 'ready') isReady = true;
    else scores.push(message);
    const next = graphs[scores.length];
    if (!next) return void child.kill();
    child.send(next);
    timer = setTimeout(() => (isLate = child.kill('SIGKILL')), seconds * 1000);
  });
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      clearTimeout(timer);
      if (!isReady) return reject(new Error(`${scorer.engine} did not start: ${stderr}`));
      if (scores.length < graphs.length) {
        const failure = isLate ? `stopped after ${seconds} s` : crashOf(stderr, signal ?? status);
        scores.push({ failure });
      }
      resolve(scores);
    });
  });
}

/** The child's side: warms the engine up, then answers each graph with its score. */
export async function serveScores(suite: Suite, { engine, quick, runs }: Scorer): Promise<void> {
  const trialOf = await suite.load?.(engine);
  if (!trialOf) throw new Error(`The ${suite.name} suite runs on no sets.`);
  for (let seed = quick ? WARM_UP.quickGraphs : WARM_UP.graphs; seed > 0; seed--) {
    await trialOf(flatten('warm-up', randomDag(WARM_UP.nodes, { seed }))).run();
  }
  process.on('message', async (graph: SetGraph) => {
    try {
      const times: number[] = [];
      let [trial, result]: [Trial?, unknown?] = [];
      while (times.length < runs) {
        // A peer may write to its input, so each call gets its own.
        trial = trialOf(graph);
        const start = performance.now();
        result = await trial.run();
        times.push(performance.now() - start);
      }
      await send('laid out');
      await send({ figures: { time: median(times), ...trial?.judge(result) } });
    } catch (error) {
      await send({ failure: failureOf(error) });
    }
  });
  await send('ready');
}

const send = (message: Message): Promise<unknown> =>
  new Promise((resolve) => process.send?.(message, resolve));
