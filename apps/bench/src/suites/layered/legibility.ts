// How well the drawings read: our curves beside dot's, and our right angles beside ELK's.
import { legibility, type Legibility } from '@espalier/testing';
import { amount, count, table } from '../../report/format.js';
import { failures, total } from '../../report/totals.js';
import { scoreSets, type Scored } from '../../sets/compare.js';
import type { Picture } from '../../sets/judge.js';
import type { SetGraph } from '../../sets/types.js';
import type { Bench } from '../../suite.js';
import { flowcharts } from './flowcharts.js';

const RIVALS = {
  Curves: ['espalier', 'dot'],
  'Right angles': ['espalier-orthogonal', 'elk'],
};

const FIGURES = [
  'turning',
  'wiggles',
  'kinks',
  'crowded',
  'shallow',
  'clashes',
  'stray',
  'crooked',
] satisfies (keyof Legibility)[];

/** Larger drawings take far longer to measure than to make. */
const MOST_NODES = 100;

const TERMS =
  'Less is better in each figure; docs/benchmarks.md defines them. Turning is in degrees and' +
  ` crowded in pixels. Totals are over the graphs of up to ${MOST_NODES} nodes that every engine of` +
  ' the table finished.';

/** Whether an engine is in a table of legibility. */
export const isRival = (engine: string): boolean => Object.values(RIVALS).flat().includes(engine);

/** The figures of one drawing, unless it is too large. */
export function judgeLegibility({ nodes, edges }: SetGraph, picture: Picture): Partial<Legibility> {
  if (nodes.length > MOST_NODES) return {};
  return legibility({
    edges: edges.map(({ source, target }, at) => ({
      curve: 'line',
      points: [],
      ...picture.edges[at],
      source,
      target,
    })),
  });
}

/** A heading and a table for each pair of rivals of which at least one ran. */
export function legibilityTables(scored: readonly Scored[]): string[] {
  return Object.entries(RIVALS).flatMap(([title, pair]) => {
    const rows = scored.flatMap(({ set, scores }) =>
      pair.flatMap((engine) => {
        const own = scores.get(engine);
        if (!own) return [];
        const other = scores.get(pair.find((rival) => rival !== engine) ?? engine) ?? own;
        const both = own.filter(
          ({ figures }, graph) => figures?.turning !== undefined && other[graph]?.figures,
        );
        if (both.length === 0) return [];
        const sums = FIGURES.map((name) => amount(total(own, name, other)));
        return [[set.name, engine, count(both.length), ...sums]];
      }),
    );
    const head = ['set', 'engine', 'graphs', ...FIGURES];
    return rows.length > 0 ? [`### ${title}`, table(head, rows, 2)] : [];
  });
}

/** The report's sections, on the sets that are `scored` and, without files, on the flowcharts. */
export async function compareLegibility(
  bench: Bench,
  scored: Scored[],
  seconds: number,
): Promise<string[]> {
  const sets = bench.files.length > 0 ? [] : [flowcharts(bench.quick)];
  const own = await scoreSets({ ...bench, engines: bench.engines.filter(isRival) }, sets, seconds);
  const tables = legibilityTables([...own, ...scored]);
  const failed = own.flatMap(({ set, scores }) => failures(set, scores));
  return tables.length > 0 ? ['## Legibility', TERMS, ...tables, ...failed] : [];
}
