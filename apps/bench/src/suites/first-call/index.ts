// What a command or a page waits for: the import and the first layout, with nothing compiled yet.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../../median.js';
import { duration, multiple, table } from '../../report/format.js';
import type { Suite } from '../../suite.js';
import { ENGINES } from './engines.js';
import { edges, nodes } from './machine.js';

/** Beside the built benchmark. */
const SCRIPT = fileURLToPath(new URL('first-call.js', import.meta.url));

/** In milliseconds. */
type Times = [importing: number, layout: number, both: number];

const measure = (engine: string, seconds: number): Times =>
  JSON.parse(
    execFileSync(process.execPath, [SCRIPT, engine], {
      encoding: 'utf8',
      timeout: Math.ceil(seconds * 1000),
    }),
  ) as Times;

export const firstCallSuite: Suite = {
  name: 'first-call',
  engines: Object.keys(ENGINES),
  prepare() {
    throw new Error('The first-call suite starts processes of its own, so it has no jobs.');
  },
  run({ quick, engines, seconds = 60 }) {
    // The engines take turns, so that a busy moment of the machine falls on them all.
    const rounds = Array.from({ length: quick ? 3 : 21 }, () =>
      engines.map((engine) => measure(engine, seconds)),
    );
    const medianOf = (engine: string, part: 0 | 1 | 2): number =>
      median(rounds.flatMap((round) => round[engines.indexOf(engine)]?.[part] ?? []));
    const rows = engines.map((engine) => [
      engine,
      ...([0, 1, 2] as const).map((part) => duration(medianOf(engine, part))),
      multiple(medianOf(engine, 2), medianOf('dagre', 2)),
    ]);
    return {
      samples: [],
      sections: [
        `A new process imports a library's ES module and lays out a state machine of ${nodes.length}` +
          ` nodes and ${edges.length} labelled edges. Each figure is the median of ${rounds.length}` +
          " processes. Node's own start is left out.",
        table(['engine', 'import', 'first layout', 'both', '÷ dagre'], rows, 1),
      ],
    };
  },
};
