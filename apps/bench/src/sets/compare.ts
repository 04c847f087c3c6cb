import { setTables, type Scores } from '../report/totals.js';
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
  /** Further sections, which may use the same scores. */
  further?(scored: Scored[]): Promise<string[]>;
}

/** A set, and what each engine made of it. */
export interface Scored {
  set: GraphSet;
  scores: Scores;
}

/** Runs the chosen engines on every set, without the graphs that are too large. */
export async function scoreSets(
  bench: Bench,
  sets: GraphSet[],
  seconds: number,
): Promise<Scored[]> {
  const scored: Scored[] = [];
  for (const { graphs, ...rest } of sets) {
    const set = { ...rest, graphs: graphs.filter(({ nodes }) => nodes.length <= bench.maxNodes) };
    if (set.graphs.length === 0) continue;
    const scores = new Map<string, Score[]>();
    for (const engine of bench.engines)
      scores.set(engine, await bench.scores(engine, set, seconds));
    scored.push({ set, scores });
  }
  return scored;
}

/** Scores the given files or the generated sets, and gives the sections of the report. */
export async function compareOnSets(bench: Bench, comparison: Comparison): Promise<string[]> {
  const { files } = bench;
  const { terms, base, qualities, seconds } = comparison;
  const sets = files.length > 0 ? files.map((file) => readSet(file)) : comparison.generate();
  const scored = await scoreSets(bench, sets, seconds);
  const sections = scored.flatMap(({ set, scores }) => [
    `### ${set.name}`,
    ...(set.runs ? [`A graph's time is the median of ${set.runs} calls.`] : []),
    setTables(set, scores, base, qualities),
  ]);
  if (sections.length > 0) sections.unshift('## Beside the peers', terms, SET_METHOD);
  return [...sections, ...((await comparison.further?.(scored)) ?? [])];
}
