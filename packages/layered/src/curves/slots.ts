// A label that finds no place beside its curve is *fixed* in its row, where placement has kept room
// for it. But edges can give way where nodes cannot. So each is taken for an elastic string with its
// label threaded on it, and the rows are relaxed in turn until the strings are as straight as can be.
import { clamp } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { isLabel } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { isUpright } from './goals.js';
import type { Rows } from './rows.js';
import { fits, spreadOut, type Claim } from './spread.js';

/** How many cells the sweeps may visit in all, and the most sweeps. */
const [WORK, SWEEPS] = [3e5, 12];
/** The most that a label moves aside to let its edge slant past it. */
const MOST_SHIFT = 14;
/** A label of this depth doubles its pull towards the less crowded end, where its edge will be straight. */
const DEPTH = 25;

/** Where a chain passes a level: its x, and by how much more it slants in the half of its label. */
export interface Slot {
  level: number;
  x: number;
  shift: number;
}

export interface Slots {
  /** The edges whose labels are fixed. */
  fixed: Set<number>;
  /** By chain that must pass a slot, its own or that of a parallel edge. */
  pins: Map<number, Slot>;
}

/** By cell. */
export type Relaxed = Record<'x' | 'shift', Float64Array>;

/** Only the `chains` may move. */
export function relaxRows(layout: Layout, rows: Rows, chains: Int32Array): Relaxed {
  const { graph, skeleton, ordered, levels, pins } = layout;
  const { levelCount, edgeOf, isTurn, top, bottom } = skeleton;
  const x = Float64Array.from(rows.pieceAt, (piece) => layout.x[piece]);
  const shift = new Float64Array(x.length);
  const isFitted = new Uint8Array(skeleton.chainCount);
  for (const chain of chains) isFitted[chain] = 1;
  const upright = edgeOf.map((_, chain) => +isUpright(layout, chain));
  const isStill = (chain: number): boolean =>
    chain === NONE ||
    edgeOf[chain] === NONE ||
    !isFitted[chain] ||
    // The course of a long edge runs straight on from its label, which is calmer than a taut string.
    skeleton.layerAt[skeleton.labelLevel[chain]] >= 0 ||
    !!(upright[chain] || isTurn[top[chain]] || isTurn[bottom[chain]]);
  const crowdAt = (face: number): number => pins.faces[face]?.length ?? 1;

  const claimOf = (cell: number, level: number): Claim => {
    const piece = rows.pieceAt[cell];
    const chain = ordered.chainOf[piece];
    if (isStill(chain))
      return { wish: x[cell], weight: 1e9, least: x[cell] - 1e-4, most: x[cell] + 1e-4, gap: 0 };
    const depth = isLabel(skeleton, ordered, piece)
      ? (graph.label?.[edgeOf[chain]]?.height ?? 0)
      : 0;
    const quiet = Math.sign(crowdAt(2 * top[chain]) - crowdAt(2 * bottom[chain] + 1));
    const [above, below] = [-1, 1].map((step) => {
      const rise = Math.max(1, Math.abs(middleOf(levels, level + step) - middleOf(levels, level)));
      const at = x[rows.cellOf(chain, level + step)];
      return {
        at,
        slope: (step * (at - x[cell])) / rise,
        pull: (1 + +(step === quiet) * (depth / DEPTH) ** 3) / rise,
      };
    });
    const slope =
      above.slope * below.slope > 0
        ? Math.sign(above.slope) * Math.min(Math.abs(above.slope), Math.abs(below.slope))
        : 0;
    shift[cell] = pins.labelSides[edgeOf[chain]]
      ? clamp((slope * depth) / 2, -MOST_SHIFT, MOST_SHIFT)
      : 0;
    const weight = above.pull + below.pull;
    return {
      wish: (above.pull * above.at + below.pull * below.at) / weight,
      weight,
      least: -Infinity,
      most: Infinity,
      gap: 0,
    };
  };

  const isLoose = Array.from({ length: levelCount }, (_, level) =>
    rows.pieceAt
      .subarray(rows.start[level], rows.start[level + 1])
      .some((piece) => !isStill(ordered.chainOf[piece])),
  );
  const sweeps = clamp(Math.floor(WORK / x.length), 1, SWEEPS);
  for (let step = 0; step < sweeps * levelCount; step++) {
    const level =
      Math.floor(step / levelCount) % 2 ? levelCount - 1 - (step % levelCount) : step % levelCount;
    if (!isLoose[level]) continue;
    const start = rows.start[level];
    const claims = Array.from({ length: rows.start[level + 1] - start }, (_, at) =>
      claimOf(start + at, level),
    );
    /** What a cell's label adds on one side by moving aside. */
    const more = (cell: number, sign: number): number =>
      shift[cell] && pins.labelSides[edgeOf[ordered.chainOf[rows.pieceAt[cell]]]] === sign
        ? 2 * Math.abs(shift[cell])
        : 0;
    for (let round = 0; round < 3; round++) {
      for (let at = 1, cell = start + 1; at < claims.length; at++, cell++)
        claims[at].gap =
          rows.packed[cell] - rows.packed[cell - 1] + more(cell - 1, 1) + more(cell, -1);
      if (round === 2 || fits(claims)) break;
      claims.forEach((_, at) => (shift[start + at] *= round ? 0 : 0.5));
    }
    if (fits(claims))
      spreadOut(claims).forEach(
        (place, at) => claims[at].most === Infinity && (x[start + at] = place),
      );
  }
  return { x, shift };
}

export function findSlots(
  { skeleton }: Layout,
  rows: Rows,
  fixed: Set<number>,
  relaxed: () => Relaxed,
): Slots {
  const { labelLevel, edgeOf, flow } = skeleton;
  const bundles = new Map<number, number>();
  labelLevel.forEach(
    (level, chain) =>
      level !== NONE &&
      fixed.has(edgeOf[chain]) &&
      bundles.set(flow.leaderOf[edgeOf[chain]], level),
  );
  const pins: Slots['pins'] = new Map();
  edgeOf.forEach((edge, chain) => {
    const level = fixed.has(edge) ? labelLevel[chain] : (bundles.get(flow.leaderOf[edge]) ?? NONE);
    if (level <= rows.firstLevel(chain) || level >= rows.lastLevel(chain)) return;
    const cell = rows.cellOf(chain, level);
    pins.set(chain, {
      level,
      x: relaxed().x[cell],
      shift: fixed.has(edge) ? relaxed().shift[cell] : 0,
    });
  });
  return { fixed, pins };
}

/** The x from which a chain's fixed label keeps its gap, if that has moved from where placement put it. */
export function slotX({ skeleton, pins }: Layout, slots: Slots, chain: number): number | undefined {
  const slot = slots.pins.get(chain);
  return slot && slot.x + pins.labelSides[skeleton.edgeOf[chain]] * Math.abs(slot.shift);
}
