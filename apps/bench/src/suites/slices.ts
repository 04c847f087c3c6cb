// How long `layoutAsync` holds the thread, for every layout on the shapes that make that hard.
import { layoutAsync, type GraphData, type LayoutInput, type LayoutResult } from '@espalier/core';
import { LAYOUTS } from '@espalier/layouts';
import { nestedGroups, separateTrees, star } from '@espalier/testing';
import { duration, table } from '../report/format.js';
import type { Suite } from '../suite.js';

/** The longest slice that is aimed for, in milliseconds. */
const TARGET = 50;

/** Each shape with its size, which a quick run divides by 100. */
const SHAPES: Record<string, [(size: number) => GraphData, number]> = {
  'levels of nesting': [nestedGroups, 1000],
  'nodes round a hub': [star, 10_000],
  components: [separateTrees, 5000],
};

type AnyLayout = (input: LayoutInput) => LayoutResult;

/** The longest time from one report of progress to the next, which is one slice and its pause. */
async function longestSlice(layout: AnyLayout, input: GraphData): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const onProgress = (): void => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  };
  await layoutAsync(layout, input, { onProgress } as never);
  return longest;
}

/** The longest slice of each layout. The router's are in its own suite. */
export const slicesSuite: Suite = {
  name: 'slices',
  engines: Object.keys(LAYOUTS).map((name) => `espalier-${name}`),

  prepare({ engine, graph, nodes }) {
    const layout = LAYOUTS[engine.replace('espalier-', '') as keyof typeof LAYOUTS]
      .run as AnyLayout;
    const input = SHAPES[graph]?.[0](nodes) ?? {};
    return { run: () => longestSlice(layout, input), judge: (slice: number) => ({ slice }) };
  },

  run({ quick, parts, engines, files, series }) {
    if (!parts.includes('scaling') || files.length > 0) return { samples: [], sections: [] };
    const shapes = Object.entries(SHAPES).map(
      ([name, [, size]]) => [name, quick ? size / 100 : size] as const,
    );
    const rows = engines.map((engine) => [
      engine.replace('espalier-', ''),
      ...shapes.map(([name, size]) => {
        const [sample] = series(engine, name, [size], 120);
        if (!sample?.figures) return sample?.failure ?? '';
        const { slice = NaN } = sample.figures.quality;
        const text = `${duration(slice)} of ${duration(sample.figures.milliseconds)}`;
        return slice > TARGET ? `**${text}** (over)` : text;
      }),
    ]);
    const heads = ['layout', ...shapes.map(([name, size]) => `${size} ${name}`)];
    const method =
      'The longest slice of `layoutAsync` at default options, in the first call of a new process, and' +
      ` the whole time of a later call. The target is ${TARGET} ms.`;
    return { samples: [], sections: ['## Slices', method, table(heads, rows, 1)] };
  },
};
