// Sets out a map that grows to the left and right.
import { allocate } from '@espalier/core/internal';
import { indices, inSlices, stage, type Graph, type Steps } from '@espalier/core/toolkit';
import { Contours } from '../hierarchy/contours.js';
import type { Forest } from '../hierarchy/forest.js';

/** By node: where it is, its side, and the room before it for the labels of its siblings' edges and its own. */
export interface Branches {
  x: Float64Array;
  y: Float64Array;
  side: Int8Array;
  lead: Float64Array;
}

/** What an earlier drawing tells. Both take places. */
export interface EarlierBranches {
  /** −1 or 1 for a branch that had a side. */
  sideOf(branch: number): number;
  sort?(siblings: Int32Array): void;
}

interface BranchSettings {
  nodeSpacing: number;
  subtreeSpacing: number | undefined;
  layerSpacing: number;
  /** By node: −1 or 1 if a side is asked for. */
  side: number[] | undefined;
  /** The side that is filled first. */
  growth: { sign: number };
}

export const LABEL_GAP = 4;

export function* growBranches(
  graph: Graph,
  forest: Forest,
  settings: BranchSettings,
  { x, y, side, lead }: Branches,
  earlier?: EarlierBranches,
): Steps<void> {
  const { nodeCount: count, width, height, label } = graph;
  const { nodeAt, firstChild, edgeTo } = forest;
  const { nodeSpacing, subtreeSpacing = nodeSpacing, layerSpacing, growth } = settings;
  const contours = new Contours(forest);
  // By place: how far its subtree reaches above and below it.
  const [above, below] = allocate(count, 2, 0)[0];
  /** Stacks some children, centred on their parent. Their `y` is then from the parent's. */
  const stack = (parent: number, childAt: (rank: number) => number, size: number): void => {
    let room = 0;
    for (let rank = 0; label && rank < size; rank++)
      room = Math.max(
        room,
        (label[edgeTo[nodeAt[childAt(rank)]]]?.width ?? -2 * LABEL_GAP) + 2 * LABEL_GAP,
      );
    contours.startRow();
    for (let rank = 0, before = 0; rank < size; rank++) {
      const child = childAt(rank);
      lead[nodeAt[child]] = room;
      if (room)
        contours.prepend(
          child,
          room,
          -(label?.[edgeTo[nodeAt[child]]]?.height ?? 0) - LABEL_GAP,
          0,
        );
      // Two siblings count as such up to where the children of one of them start.
      const own = room + width[nodeAt[child]] + Math.max(layerSpacing, 0);
      contours.add(child, nodeSpacing, subtreeSpacing, Math.min(before, own));
      before = own;
    }
    contours.finishRow();
    const half = contours.places[size - 1] / 2;
    for (let rank = 0; rank < size; rank++) {
      const child = childAt(rank);
      const at = (y[nodeAt[child]] = contours.places[rank] - half);
      above[parent] = Math.max(above[parent], above[child] - at);
      below[parent] = Math.max(below[parent], below[child] + at);
    }
    contours.adoptRow(parent, -half);
    // An outline changes its gap only at a step, so there must be one where cousins start.
    const step = subtreeSpacing === nodeSpacing ? 0 : 1e-9;
    const reach = Math.max(half, height[nodeAt[parent]] / 2) + step;
    contours.prepend(parent, Math.max(layerSpacing, 0), -reach, reach);
  };
  let first = 0;
  const order = indices(count);
  const inRange = (rank: number): number => order[first + rank];
  const upwards = inSlices(count - 1, (from, to) => {
    for (let place = count - 1 - from; place >= count - to; place--) {
      const node = nodeAt[place];
      const half = (above[place] = below[place] = height[node] / 2);
      const size = firstChild[place + 1] - (first = firstChild[place]);
      contours.clear(place);
      if (size > 1) earlier?.sort?.(order.subarray(first, first + size));
      if (size > 0) stack(place, inRange, size);
      contours.prepend(
        place,
        width[node] + (size > 0 ? 0 : Math.max(Math.min(nodeSpacing, layerSpacing), 0)),
        -half,
        half,
      );
    }
  });
  yield* stage(upwards, 0, 0.8);

  // The largest branches choose first, each the side that has less so far.
  const branches = indices(firstChild[1]).subarray(1);
  const sizeOf = (place: number): number => above[place] + below[place] + nodeSpacing;
  const asked = (place: number): number =>
    settings.side?.[nodeAt[place]] || (earlier?.sideOf(place) ?? 0);
  let surplus = 0;
  yield 0.8;
  for (const place of branches.toSorted(
    (a, b) => +!asked(a) - +!asked(b) || sizeOf(b) - sizeOf(a) || a - b,
  )) {
    side[nodeAt[place]] = asked(place) || -Math.sign(surplus) || growth.sign;
    surplus += side[nodeAt[place]] * sizeOf(place);
  }
  for (const sign of [-1, 1]) {
    const own = branches.filter((place) => side[nodeAt[place]] === sign);
    earlier?.sort?.(own);
    if (own.length > 0) stack(0, (rank) => own[rank], own.length);
  }
  const downwards = inSlices(count, (from, to) => {
    for (let place = from; place < to; place++) {
      const parent = nodeAt[place];
      for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
        const node = nodeAt[child];
        side[node] ||= side[parent];
        // A leaf's outside label runs onwards, so the half of its room that lies behind it is not needed.
        const depth = 2 * (graph.looped?.[node]?.back ?? width[node] / 2);
        x[node] =
          x[parent] + side[node] * ((width[parent] + depth) / 2 + layerSpacing + lead[node]);
        y[node] += y[parent];
      }
    }
  });
  yield* stage(downwards, 0.8, 1);
}
