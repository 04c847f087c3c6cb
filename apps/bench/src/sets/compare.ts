import { setTables } from '../report/totals.js';
import { SET_METHOD } from '../run/scores.js';
import type { Bench, Score } from '../suite.js';
import { readSet } from './read.js';
import type { GraphSet } from './types.js';

/** How a suite compares engines on sets of graphs. */
export interface Comparison {
  /** The sets to use when no files are given. */
  generate(): GraphSet[];
  /** What every engine is asked for, as Markdown. */
  terms: string;
  /** The engine that the others' totals are divided by. */
  base: string;
  qualities: string[];
  seconds: number;
}

/** Runs the chosen engines on every set, and gives the sections of the report. */
export async function compareOnSets(bench: Bench, comparison: Comparison): Promise<string[]> {
  const { files, maxNodes, engines } = bench;
  const { terms, base, qualities, seconds } = comparison;
  const sets = files.length > 0 ? files.map((file) => readSet(file)) : comparison.generate();
  const sections: string[] = [];
  for (const { name, graphs } of sets) {
    const set = { name, graphs: graphs.filter(({ nodes }) => nodes.length <= maxNodes) };
    if (set.graphs.length === 0) continue;
    const scores = new Map<string, Score[]>();
    for (const engine of engines) scores.set(engine, await bench.scores(engine, set, seconds));
    sections.push(`### ${name}`, setTables(set, scores, base, qualities));
  }
  return sections.length > 0 ? ['## Beside the peers', terms, SET_METHOD, ...sections] : [];
}
