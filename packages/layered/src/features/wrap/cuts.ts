// Chooses where to cut. For each of some row lengths, a shortest path over the gaps between blocks
// weighs even rows against cut edges. Of those proposals, the one that a screen shows largest wins.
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
/** In the logarithm of the scale: the cost of cutting at all, and the worth of the earlier cuts. */
const [CUT_COST, KEPT_WORTH] = [0.08, 0.15];

/** The first block of each row. */
export function* chooseCuts(task: Task): Steps<number[]> {
  const { blocks, earlier } = task;
  let [best, least] = [[0], Infinity];
  /** Gives the drawing's width over its height, as a share of the ratio. */
  const consider = (starts: number[], worth = 0): number => {
    const [cost, shape] = judge(task, starts);
    if (cost - worth < least - 1e-9) [best, least] = [starts, cost - worth];
    return shape;
  };
  const uncut = consider(best);
  if (uncut > 1 / NEAR) return best;
  if (earlier) consider(earlier, KEPT_WORTH);
  const length = blocks[blocks.length - 1].bottom - blocks[0].top;
  // Rows are no broader than the whole, so it takes at least this many to reach the ratio.
  let count = Math.max(2, Math.floor(Math.min(Math.sqrt(1 / uncut) / 4, blocks.length / 2)));
  for (let shape = 0; shape < 3 && count <= blocks.length; count = Math.ceil(count * 1.06)) {
    for (const evenness of EVENNESS) shape = consider(propose(task, length / count, evenness));
    yield;
  }
  return best;
}

function propose({ blocks, counts }: Task, wanted: number, evenness: number): number[] {
  const placeOf = (block: number): number =>
    blocks[block]?.top ?? 2 * blocks[block - 1].bottom - blocks[block - 1].top;
  const slotOf = (block: number): number =>
    Math.floor(((placeOf(block) - placeOf(0)) * CHOICES) / wanted);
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
      const length = blocks[stop - 1].bottom - blocks[stops[from]].top;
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

/** What some rows cost, and their shape as a share of the ratio. */
function judge({ blocks, counts, ratio, others, style }: Task, starts: number[]): number[] {
  const cutCount = starts.length - 1;
  let [width, longest, shortest, strands, most] = [0, 1, Infinity, 0, 0];
  starts.forEach((start, row) => {
    const own = blocks.slice(start, starts[row + 1]);
    const length = own[own.length - 1].bottom - own[0].top;
    width +=
      own.reduce((right, block) => Math.max(right, block.right), -Infinity) -
      own.reduce((left, block) => Math.min(left, block.left), Infinity);
    [longest, shortest] = [Math.max(longest, length), Math.min(shortest, length)];
    strands += counts[start];
    most = Math.max(most, counts[start]);
  });
  const roomFor = (count: number, channels: number): number =>
    2 * style.margin * channels + style.edgeSpacing * Math.max(0, count - channels);
  width = Math.max(1, width + roomFor(strands, cutCount));
  const height = longest + (cutCount && roomFor(2 * most - 1, 1));
  const own = Math.max(height, width / ratio);
  const shared = Math.sqrt((width * height + others) / ratio);
  const shape = width / height / ratio;
  // Among other parts, its own shape matters little.
  const miss = Math.abs(Math.log(shape)) * Math.max(0, 1 - (4 * others) / (width * height));
  const cost =
    Math.log(Math.max(own, shared)) +
    (miss > Math.log(NEAR) ? 0.25 : 0) +
    0.15 * miss +
    (cutCount &&
      CUT_COST +
        0.3 * Math.log(Math.max(1, strands / cutCount)) +
        0.3 * (1 - shortest / longest) ** 2);
  return [cost, shape];
}
