import { parseArgs } from 'node:util';
import { isOurs, PARTS, type Plan, type Suite } from './suite.js';

/** The help. */
export const usage = (
  suites: readonly Suite[],
): string => `Usage: npm run bench -- [suite...] [flags]

  --quick          Small sizes and few runs, to see that everything works
  --engines A,B    Only these engines
  --only PART      comparison or scaling
  --graphs FILE    One JSON graph a line (.jsonl or .jsonl.gz), in place of generated graphs.
                   May be repeated. Runs the comparison, unless --only says scaling
  --max-nodes N    Leaves out larger graphs
  --seconds N      The time limit for one engine on one graph

Suites and their engines:
${suites.map(({ name, engines }) => `  ${name}: ${engines.join(', ')}`).join('\n')}

Tables and plots go to out/bench.`;

/** The suite of this name. */
export function suiteNamed(suites: readonly Suite[], name: string): Suite {
  const suite = suites.find((candidate) => candidate.name === name);
  if (!suite) throw new Error(`There is no suite "${name}".\n${usage(suites)}`);
  return suite;
}

/** Reads the command line: the suites to run, and what is asked of each. */
export function readPlans(args: string[], suites: readonly Suite[]): [Suite, Plan][] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      engines: { type: 'string' },
      only: { type: 'string' },
      graphs: { type: 'string', multiple: true, default: [] },
      'max-nodes': { type: 'string' },
      seconds: { type: 'string' },
    },
  });
  const { quick, graphs: files, only = files.length > 0 ? 'comparison' : undefined } = values;
  const parts = PARTS.filter((part) => only === undefined || part === only);
  if (parts.length === 0) throw new Error(`--only is "${only}"; give ${PARTS.join(' or ')}.`);
  const maxNodes = positive('--max-nodes', values['max-nodes']) ?? Infinity;
  const seconds = positive('--seconds', values.seconds);

  const named = positionals.map((name) => suiteNamed(suites, name));
  return (named.length > 0 ? named : suites).map((suite) => {
    if (files.length > 0 && !suite.load) {
      throw new Error(`The ${suite.name} suite takes no --graphs; name a suite that does.`);
    }
    const engines = enginesOf(suite, values.engines);
    const peer = engines.find((engine) => !isOurs(engine));
    if (only === 'scaling' && values.engines && peer) {
      throw new Error(`Scaling is measured for ours alone; leave ${peer} out of --engines.`);
    }
    return [suite, { quick, engines, parts, files, maxNodes, seconds }];
  });
}

function enginesOf({ name, engines }: Suite, list: string | undefined): string[] {
  const asked = list?.split(',') ?? engines;
  const stray = asked.find((engine) => !engines.includes(engine));
  if (stray !== undefined) {
    throw new Error(`The ${name} suite has no engine "${stray}"; it has ${engines.join(', ')}.`);
  }
  return engines.filter((engine) => asked.includes(engine));
}

function positive(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`${flag} is "${text}"; give a number above 0.`);
}
