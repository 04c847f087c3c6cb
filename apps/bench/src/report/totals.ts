import type { GraphSet } from '../sets/types.js';
import type { Score } from '../suite.js';
import { amount, count, duration, multiple, table } from './format.js';

/** By engine: a score for each graph of a set. */
export type Scores = ReadonlyMap<string, readonly Score[]>;

/** A set of no more graphs than this is also listed graph by graph. */
const FEW = 8;
/** The failures that are named for one engine. */
const NAMED = 5;

/** Each engine's totals on a set, also as multiples of those of `base` if that ran. */
export function setTables(
  set: GraphSet,
  scores: Scores,
  base: string,
  qualities: string[],
): string {
  const { graphs } = set;
  const measures = ['time', ...qualities];
  const bases = scores.get(base);
  const head = measures.flatMap((name) => (bases ? [name, `÷ ${base}`] : name));
  const cells = (own: readonly Score[], others: readonly Score[] | undefined): string[] =>
    measures.flatMap((name) => {
      const sum = (name === 'time' ? duration : amount)(total(own, name));
      return others ? [sum, multiple(total(own, name, others), total(others, name, own))] : sum;
    });

  const totals = [...scores].map(([engine, own]) => {
    const finished = own.filter(({ figures }) => figures).length;
    return [
      engine,
      `${count(finished)} of ${count(graphs.length)}`,
      ...(finished > 0 ? cells(own, bases) : []),
    ];
  });
  const parts = [table(['engine', 'finished', ...head], totals, 1)];
  if (graphs.length > FEW) return [...parts, ...failures(set, scores)].join('\n\n');

  const rows = graphs.flatMap(({ name, nodes, edges }, at) =>
    [...scores].map(([engine, own]) => {
      const job = [name, engine, count(nodes.length), count(edges.length)];
      const score = own[at];
      if (!score?.figures) return [...job, score?.failure ?? ''];
      return [...job, ...cells([score], bases?.slice(at, at + 1))];
    }),
  );
  return [...parts, table(['graph', 'engine', 'nodes', 'edges', ...head], rows, 2)].join('\n\n');
}

/** The sum of a figure over the graphs that were finished both here and in `others`. */
export const total = (scores: readonly Score[], name: string, others = scores): number =>
  scores.reduce(
    (sum, { figures }, at) => sum + (others[at]?.figures ? (figures?.[name] ?? 0) : 0),
    0,
  );

/** A sentence for each engine that did not finish every graph. */
export function failures({ graphs }: GraphSet, scores: Scores): string[] {
  return [...scores].flatMap(([engine, own]) => {
    const failed = own.flatMap((score, at) =>
      score.figures ? [] : `${graphs[at]?.name} (${score.failure})`,
    );
    if (failed.length === 0) return [];
    const rest = failed.length > NAMED ? ` and ${count(failed.length - NAMED)} more` : '';
    return `${engine} failed on ${failed.slice(0, NAMED).join(', ')}${rest}.`;
  });
}
