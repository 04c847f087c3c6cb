// Chooses where to cut. For each of some row lengths, a shortest path over the gaps between blocks
// weighs even rows against cut edges. Of those proposals, the one that a screen shows largest wins.
import type { Size } from '@espalier/core';
import type { Steps } from '@espalier/core/toolkit';
import type { Block } from './blocks.js';
import type { Style } from './types.js';

export interface Task {
  blocks: Block[];
  /** By block: how many edges a cut before it would part. */
  counts: Int32Array;
  /** Width over height, in the frame. */
  ratio: number;
  /** The area of the other parts, with which this one will be packed. */
  others: number;
  /** The first block of each row of an earlier drawing. */
  earlier?: number[];
  style: Style;
}

/** A drawing within this factor of the ratio is near enough. */
const NEAR = 1.5;
/** What a row that is twice as long as it should be costs, where twice the edges cost 0.7. */
const EVENNESS = [40, 8, 2];
/** No more gaps than this are tried in the length of a row. */
const CHOICES = 24;
/** In the logarithm of the scale: the cost of cutting at all and of not coming near, and the worth of the earlier cuts. */
const [CUT_COST, FAR_COST, KEPT_WORTH] = [0.08, 0.25, 0.15];

/** Ways to cut that are worth drawing, the likeliest first. Each is the first block of each row. */
export function* proposeCuts(task: Task, whole: Size): Steps<number[][]> {
  const { blocks } = task;
  const uncut = shapeOf(task, whole);
  if (!(uncut < 1 / NEAR)) return [];
  /** By the number of rows: the best, and its cost. */
  const best = new Map<number, [number[], number]>();
  // Rows are no broader than the whole, so it takes well over this many to reach the ratio.
  let count = Math.max(2, Math.floor(Math.min(Math.sqrt(1 / uncut) / 4, blocks.length / 2)));
  for (let shape = 0; shape < 3 && count <= blocks.length;) {
    for (const evenness of EVENNESS) {
      const starts = propose(task, count, evenness);
      const size = estimate(task, starts);
      const cost = costOf(task, starts, size);
      if (starts.length > 1 && !((best.get(starts.length)?.[1] as number) <= cost + 1e-9))
        best.set(starts.length, [starts, cost]);
      shape = shapeOf(task, size);
    }
    // The shape grows with about the square of the count, so far from the ratio it takes long strides.
    count = Math.ceil(count * (shape < 0.15 ? 1.4 : 1.06));
    yield;
  }
  return [...best.values()].sort((a, b) => a[1] - b[1]).map(([starts]) => starts);
}

function propose({ blocks, counts, style }: Task, count: number, evenness: number): number[] {
  // Each row has its runs, which take about as much as the gap that is cut.
  const lengthOf = (from: number, to: number): number =>
    blocks[to - 1].bottom - blocks[from].top + 2 * style.margin;
  const wanted = lengthOf(0, blocks.length) / count;
  const slotOf = (block: number): number =>
    Math.floor(((blocks[block].top - blocks[0].top) * CHOICES) / wanted);
  const stops = [0];
  for (let block = 1; block < blocks.length; block++) {
    const last = stops[stops.length - 1];
    if (last === 0 || slotOf(block) > slotOf(last)) stops.push(block);
    else if (counts[block] < counts[last]) stops[stops.length - 1] = block;
  }
  stops.push(blocks.length);
  const [costs, before] = [stops.map((stop) => stop && Infinity), stops.map(() => 0)];
  stops.forEach((stop, to) => {
    for (let from = Math.max(0, to - 2 * CHOICES); from < to; from++) {
      const length = lengthOf(stops[from], stop);
      const cost =
        costs[from] + evenness * (length / wanted - 1) ** 2 + Math.log(counts[stop] || 1);
      // Of equals, the longer rows come first.
      if (cost < costs[to] + 1e-9) [costs[to], before[to]] = [cost, from];
    }
  });
  const starts: number[] = [];
  for (let at = stops.length - 1; at > 0;) starts.push(stops[(at = before[at])]);
  return starts.reverse();
}

/** Width over height as a share of the ratio, if the other parts stand beside this one and are as long. */
const shapeOf = ({ ratio, others }: Task, { width, height }: Size): number =>
  (width + others / (height || 1)) / (height || 1) / ratio;

const lengthsOf = (blocks: Block[], starts: number[]): number[] =>
  starts.map(
    (start, row) => blocks[(starts[row + 1] ?? blocks.length) - 1].bottom - blocks[start].top,
  );

const sumOf = (counts: Int32Array, starts: number[]): number =>
  starts.reduce((sum, start) => sum + counts[start], 0);

const meanOf = (counts: Int32Array, starts: number[]): number =>
  Math.max(1, sumOf(counts, starts) / (starts.length - 1));

/** What it costs to cut more edges than need be: two for one are worse than ten for nine. */
export function wasteOf({ counts }: Task, starts: number[]): number {
  const mean = meanOf(counts, starts);
  const fewest = counts.subarray(1, -1).reduce((a, b) => Math.min(a, b), mean);
  return 0.6 * (1 - Math.max(1, fewest) / mean);
}

/** The size of a drawing with these rows, going by their blocks alone. */
function estimate({ blocks, counts, style }: Task, starts: number[]): Size {
  const { margin, edgeSpacing } = style;
  const strands = sumOf(counts, starts);
  const width = starts.reduce(
    (sum, start, row) => {
      const own = blocks.slice(start, starts[row + 1]);
      return (
        sum +
        own.reduce((right, block) => Math.max(right, block.right), -Infinity) -
        own.reduce((left, block) => Math.min(left, block.left), Infinity)
      );
    },
    (starts.length - 1) * (2 * margin - edgeSpacing) + strands * edgeSpacing,
  );
  const runs = 2 * margin + (strands / starts.length) * edgeSpacing;
  return { width, height: Math.max(...lengthsOf(blocks, starts)) + runs };
}

/** What a drawing of some rows costs, in the logarithm of the screen that it needs. */
export function costOf(task: Task, starts: number[], size: Size): number {
  const { blocks, counts, earlier } = task;
  const shape = shapeOf(task, size);
  const screen = (size.height || 1) * Math.max(1, shape);
  const miss = Math.abs(Math.log(shape || 1));
  const lengths = lengthsOf(blocks, starts);
  const cutting =
    CUT_COST +
    0.2 * Math.log(meanOf(counts, starts)) +
    wasteOf(task, starts) +
    0.3 * (1 - Math.min(...lengths) / Math.max(1, ...lengths)) ** 2;
  return (
    Math.log(screen) +
    0.15 * miss +
    (miss > Math.log(NEAR) ? FAR_COST : 0) +
    (starts.length > 1 ? cutting : 0) -
    (`${starts}` === `${earlier}` ? KEPT_WORTH : 0)
  );
}
