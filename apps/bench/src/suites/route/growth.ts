// How the time grows with the edges, and how long the router holds the thread.
import type { Drawing } from '@espalier/core';
import { route, type RouteOptions } from '@espalier/route';
import { median } from '../../median.js';
import { count, duration, multiple, table } from '../../report/format.js';
import type { Sample, Trial } from '../../suite.js';
import { SHAPES, type Placed } from './shapes.js';

/** Counts of edges. */
export const GROWTH_SIZES = [360, 3600];
export const QUICK_GROWTH_SIZES = [30];
/** The most that ten times the edges should multiply the time by, and the longest slice in milliseconds. */
const TARGETS = { step: 20, slice: 50 };
const CALLS = 3;

/** Every shape in every routing. */
export const GROWTH_CASES = Object.entries(SHAPES).flatMap(([shape, generate]) =>
  (['orthogonal', 'polyline', 'spline'] as const).map((routing) => ({
    name: `${shape}, ${routing}`,
    generate,
    routing,
  })),
);

/** How the figures are taken, for the report. */
export const GROWTH_METHOD =
  'Each shape has about that many edges, and is placed before the clock starts. *Again* is one call' +
  ' with `previous` after the first node of the first edge has moved by 3 pixels. *Slice* is the' +
  ' longest stretch between two pauses that `layoutAsync` could make, in one call without `previous`' +
  ` and in that one, each stretch being the median of ${CALLS} calls.` +
  ` The targets are a step of ${TARGETS.step}× and a slice of ${TARGETS.slice} ms.`;

/** Routes as `layoutAsync` does, and gives the time of each slice with the drawing. */
export function inSlices(input: Placed, options: RouteOptions): [number[], Drawing] {
  type Stepped = Record<
    symbol,
    (...given: unknown[]) => Generator<unknown, ReturnType<typeof route>>
  >;
  const steps = (route as unknown as Stepped)[Symbol.for('espalier.steps')]?.(input, options);
  if (!steps) throw new Error('route cannot be run in steps');
  const slices: number[] = [];
  for (;;) {
    const start = performance.now();
    const step = steps.next();
    slices.push(performance.now() - start);
    if (step.done) return [slices, step.value.toJSON()];
  }
}

/** The median time of each slice. Every call has the same slices. */
function sliceTimes(input: Placed, options: RouteOptions): number[] {
  const calls = Array.from({ length: CALLS }, () => inSlices(input, options)[0]);
  return (calls[0] ?? []).map((_, slice) => median(calls.map((times) => times[slice] ?? NaN)));
}

/** The input after a small move of a node that has edges. */
export const nudged = ({ nodes, edges }: Placed): Placed => ({
  nodes: nodes.map((node) =>
    node.id === edges[0]?.source ? { ...node, x: (node.x ?? 0) + 3 } : node,
  ),
  edges,
});

/** Its time is that of routing every edge. Judging times the slices, and routing again. */
export function growthTrial(input: Placed, routing: RouteOptions['routing']): Trial<Drawing> {
  return {
    run: () => route(input, { routing }).toJSON(),
    judge(previous) {
      const fresh = sliceTimes(input, { routing });
      const again = sliceTimes(nudged(input), { routing, previous });
      return {
        again: again.reduce((sum, time) => sum + time, 0),
        slice: Math.max(...fresh, ...again),
      };
    },
  };
}

/** The times of `growthTrial` along each series, with the figures that miss a target marked. */
export function growthTable(allSeries: Sample[][]): string {
  const mark = (text: string, isOver: boolean): string => (isOver ? `**${text}** (over)` : text);
  const withStep = (time: number, before: number | undefined): string[] => [
    duration(time),
    mark(multiple(time, before), time > TARGETS.step * (before ?? Infinity)),
  ];
  const rows = allSeries.flatMap((series) =>
    series.map((sample, at) => {
      const job = [sample.graph, count(sample.nodes)];
      if (!sample.figures) return [...job, sample.failure];
      const before = series[at - 1]?.figures;
      const { again = NaN, slice = NaN } = sample.figures.quality;
      return [
        ...job,
        ...withStep(sample.figures.milliseconds, before?.milliseconds),
        ...withStep(again, before?.quality.again),
        mark(duration(slice), slice > TARGETS.slice),
      ];
    }),
  );
  return table(['graph', 'edges', 'time', 'step', 'again', 'step', 'slice'], rows, 1);
}
