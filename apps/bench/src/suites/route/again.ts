// Routing again with `previous` after one node has moved.
import type { Drawing } from '@espalier/core';
import { route } from '@espalier/route';
import { median } from '../../median.js';
import { count, digits, duration, table } from '../../report/format.js';
import type { Sample, Trial } from '../../suite.js';
import { TERMS, type SceneRouting } from './engines.js';
import type { Scene } from './scenes.js';

const MOVED_NODES = 10;
/** Each is shorter than the gaps between nodes, so none makes an overlap. */
const MOVES = [
  { x: 5, y: 0 },
  { x: 0, y: -10 },
  { x: -15, y: 15 },
  { x: 24, y: 18 },
];
const WARM_UP_ROUNDS = 3;
/** The most that routing again should take, as a share of routing every edge. */
const TARGET = 1 / 20;

/** How the figures are taken, for the report. */
export const AGAIN_METHOD =
  `Each of ${MOVED_NODES} nodes makes each of ${MOVES.length} moves of 5 to 30 pixels, always from` +
  ` the same drawing. *Again* is the median of those calls, after ${WARM_UP_ROUNDS} rounds of them` +
  ' to warm up, and *all* the median of later calls without `previous` in the same process. Both' +
  ` include reading the input and \`toJSON\`. At full size the target is ${100 * TARGET}% or less.`;

/** The scene after each move. */
export const movedScenes = ({ nodes, edges }: Scene): Scene[] =>
  Array.from({ length: MOVED_NODES }, (_, at) =>
    Math.floor(((at + 0.5) * nodes.length) / MOVED_NODES),
  ).flatMap((moved) =>
    MOVES.map(({ x, y }) => ({
      nodes: nodes.map((node) =>
        node.id === moved ? { ...node, x: node.x + x, y: node.y + y } : node,
      ),
      edges,
    })),
  );

/** Its time is that of routing every edge. Judging makes the moves, and times them itself. */
export function againTrial(scene: Scene, routing: SceneRouting): Trial<Drawing> {
  return {
    run: () => route(scene, { ...TERMS, routing }).toJSON(),
    judge(previous) {
      const scenes = movedScenes(scene);
      const round = (): { time: number; routed: number }[] =>
        scenes.map((moved) => {
          const start = performance.now();
          const result = route(moved, { ...TERMS, routing, previous });
          result.toJSON();
          return { time: performance.now() - start, routed: result.info.routedEdges.length };
        });
      for (let done = 0; done < WARM_UP_ROUNDS; done++) round();
      const calls = round();
      const times = calls.map(({ time }) => time);
      return {
        again: median(times),
        slowest: Math.max(...times),
        routed: median(calls.map(({ routed }) => routed)),
      };
    },
  };
}

/** The times of `againTrial`, with the shares that miss the target marked if there is one. */
export function againTable(samples: Sample[], hasTarget: boolean): string {
  const rows = samples.map((sample) => {
    const job = [sample.graph, count(sample.nodes)];
    if (!sample.figures) return [...job, sample.failure];
    const { milliseconds, quality } = sample.figures;
    const { again = NaN, slowest = NaN, routed = NaN } = quality;
    const share = `${digits((100 * again) / milliseconds)}%`;
    const isOver = hasTarget && again > TARGET * milliseconds;
    return [
      ...job,
      duration(milliseconds),
      duration(again),
      isOver ? `**${share}** (over)` : share,
      duration(slowest),
      count(routed),
    ];
  });
  return table(['graph', 'nodes', 'all', 'again', 'share', 'slowest', 'edges routed'], rows, 1);
}
