import type { Sample } from '../suite.js';
import { amount, count, digits, duration, multiple, table } from './format.js';

/** Every sample's time and quality, also as multiples of those of `ours` on the same graph. */
export function comparisonTable(samples: Sample[], ours: string, qualities: string[]): string {
  const graphs = samples.map(({ graph }) => graph);
  const rows = samples
    .toSorted((a, b) => graphs.indexOf(a.graph) - graphs.indexOf(b.graph) || a.nodes - b.nodes)
    .map((sample) => {
      const { graph, nodes, engine, figures } = sample;
      const job = [graph, engine, count(nodes)];
      if (!figures) return [...job, sample.failure];
      const base = samples.find(
        (other) => other.engine === ours && other.graph === graph && other.nodes === nodes,
      )?.figures;
      return [
        ...job,
        duration(figures.milliseconds),
        multiple(figures.milliseconds, base?.milliseconds),
        ...qualities.flatMap((name) => {
          const value = figures.quality[name];
          if (value === undefined) return ['', ''];
          return [amount(value), multiple(value, base?.quality[name])];
        }),
      ];
    });
  const measures = ['time', ...qualities].flatMap((name) => [name, '÷ ours']);
  return table(['graph', 'engine', 'nodes', ...measures], rows, 2);
}

/** What an engine must stay within as its input grows. */
export interface ScalingTargets {
  /** The time at one size as a multiple of the time at the size before. */
  step: number;
  /** The larger of resident and allocated bytes a node, at the largest size. */
  bytes: number;
}

/** How time and memory grow along each series, with the figures that miss a target marked. */
export function scalingTable(allSeries: Sample[][], targets: Partial<ScalingTargets>): string {
  const mark = (text: string, value: number, target = Infinity): string =>
    value > target ? `**${text}** (over)` : text;
  const rows = allSeries.flatMap((series) =>
    series.map((sample, at) => {
      const { graph, engine, nodes, figures } = sample;
      const job = [graph, engine, count(nodes)];
      if (!figures) return [...job, sample.failure];
      const before = series[at - 1]?.figures?.milliseconds;
      const step = figures.milliseconds / (before ?? NaN);
      const limit = at === series.length - 1 ? targets.bytes : undefined;
      const { resident, allocated, kept } = figures.memory;
      return [
        ...job,
        duration(figures.milliseconds),
        mark(multiple(figures.milliseconds, before), step, targets.step),
        ...[resident, allocated].map((bytes) => mark(count(bytes / nodes), bytes / nodes, limit)),
        count(kept / nodes),
      ];
    }),
  );
  const memory = ['resident', 'allocated', 'kept'].map((name) => `${name} B/node`);
  return table(['graph', 'engine', 'nodes', 'time', 'step', ...memory], rows, 2);
}

/** Time and memory on graphs that form no series. */
export function memoryTable(samples: Sample[]): string {
  const kinds = ['resident', 'allocated', 'kept'] as const;
  const rows = samples.map((sample) => {
    const { graph, engine, nodes, figures } = sample;
    const job = [graph, engine, count(nodes)];
    if (!figures) return [...job, sample.failure];
    const memory = kinds.map((kind) => digits(figures.memory[kind] / 2 ** 20));
    return [...job, duration(figures.milliseconds), ...memory];
  });
  return table(
    ['graph', 'engine', 'nodes', 'time', ...kinds.map((kind) => `${kind} MiB`)],
    rows,
    2,
  );
}
