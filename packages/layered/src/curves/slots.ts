// A label that finds no place beside its curve is *fixed* in its row, where placement has kept room
// for it. But edges can give way where nodes cannot. So each is taken for an elastic string with its
// label threaded on it, and the rows are relaxed in turn until the strings are as straight as can be.
import type { Box } from '@espalier/core';
import { clamp } from '@espalier/core/internal/geometry';
import { NONE, sparse, type Sparse } from '@espalier/core/toolkit';
import { labelSlot } from '../route/draw-edge.js';
import type { Layout } from '../route/types.js';
import { middleOf } from '../route/ends.js';
import { isUpright } from './goals.js';
import type { Rows } from './rows.js';
import { claim, fits, spreadOut, type Claim } from './spread.js';

/** How many cells the sweeps may visit in all, and the most sweeps. */
const WORK = 3e5;
const SWEEPS = 12;
/** The sweeps end when nothing moves further than this. */
const SETTLED = 0.2;
/** The most that a label moves aside to let its edge slant past it. */
const MOST_SHIFT = 14;
/** A label of this depth doubles its pull towards the less crowded end, where its edge will be straight. */
const DEPTH = 25;

/** Where a chain must pass a level, for the sake of its own label or that of a parallel edge. */
export interface Slot {
  level: number;
  x: number;
  /** How far the chain slants in half the height of its label. */
  shift: number;
  /** Its own label, if that is fixed. */
  label: Box | undefined;
}

/** By cell. */
export type Relaxed = Record<'x' | 'shift', Float64Array>;

/** Only the `chains` may move. */
export function relaxRows(layout: Layout, rows: Rows, chains: number[]): Relaxed {
  const { graph, hierarchy, ordered, levels, pins } = layout;
  const { levelCount, edgeOf, isTurn, top, bottom, labelLevel } = hierarchy;
  const { start, pieceAt, packed, cellOf } = rows;
  const x = new Float64Array(pieceAt.length);
  const shift = new Float64Array(x.length);
  const mayMove = new Uint8Array(hierarchy.chainCount);
  for (const chain of chains)
    mayMove[chain] = +!(
      // The course of a long edge runs straight on from its label, which is calmer than a taut string.
      (labelLevel[chain] !== NONE && hierarchy.layerAt[labelLevel[chain]] !== NONE) ||
      isTurn[top[chain]] ||
      isTurn[bottom[chain]] ||
      isUpright(layout, chain)
    );
  const loose: { level: number; claims: Claim[] }[] = [];
  for (let level = 0; level < levelCount; level++) {
    const claims: Claim[] = [];
    for (let cell = start[level]; cell < start[level + 1]; cell++) {
      const chain = ordered.chainOf[pieceAt[cell]];
      const play = chain !== NONE && mayMove[chain] ? Infinity : 1e-4;
      const at = (x[cell] = layout.x[pieceAt[cell]]);
      claims.push(claim(at, 1e9, at - play, at + play, 0));
    }
    if (claims.some(({ most }) => most === Infinity)) loose.push({ level, claims });
  }
  const crowdAt = (face: number): number => pins.faces[face]?.length ?? 1;
  const sideAt = (cell: number): number => pins.labelSides[edgeOf[ordered.chainOf[pieceAt[cell]]]];

  function pull(own: Claim, cell: number, level: number): void {
    const chain = ordered.chainOf[pieceAt[cell]];
    const depth = labelLevel[chain] === level ? (graph.label?.[edgeOf[chain]]?.height ?? 0) : 0;
    const up = Math.max(1, middleOf(levels, level) - middleOf(levels, level - 1));
    const down = Math.max(1, middleOf(levels, level + 1) - middleOf(levels, level));
    const above = x[cellOf(chain, level - 1)];
    const below = x[cellOf(chain, level + 1)];
    const quiet = crowdAt(2 * top[chain]) - crowdAt(2 * bottom[chain] + 1);
    const extra = 1 + (depth * depth * depth) / DEPTH ** 3;
    const upwards = (quiet < 0 ? extra : 1) / up;
    own.weight = upwards + (quiet > 0 ? extra : 1) / down;
    own.wish = below + ((above - below) * upwards) / own.weight;
    // The lesser of the two slopes, or none if they are opposed.
    const coming = (x[cell] - above) / up;
    const slope = clamp((below - x[cell]) / down, Math.min(0, coming), Math.max(0, coming));
    shift[cell] = sideAt(cell) ? clamp((slope * depth) / 2, -MOST_SHIFT, MOST_SHIFT) : 0;
  }

  /** What a cell's label adds on one side by moving aside. */
  const more = (cell: number, sign: number): number =>
    shift[cell] && sideAt(cell) === sign ? 2 * Math.abs(shift[cell]) : 0;

  /** Returns the furthest that anything moved. */
  function relax(level: number, claims: Claim[]): number {
    const first = start[level];
    for (let at = 0; at < claims.length; at++)
      if (claims[at].most === Infinity) pull(claims[at], first + at, level);
    // If there is no room for the shifts, they are halved, and then given up.
    for (let round = 0; ; round++) {
      for (let at = 1, cell = first + 1; at < claims.length; at++, cell++)
        claims[at].gap = packed[cell] - packed[cell - 1] + more(cell - 1, 1) + more(cell, -1);
      if (fits(claims)) break;
      if (round === 2) return 0;
      for (let cell = first; cell < start[level + 1]; cell++) shift[cell] *= round ? 0 : 0.5;
    }
    spreadOut(claims);
    let moved = 0;
    for (let at = 0; at < claims.length; at++) {
      if (claims[at].most < Infinity) continue;
      moved = Math.max(moved, Math.abs(claims[at].place - x[first + at]));
      x[first + at] = claims[at].place;
    }
    return moved;
  }

  const sweeps = clamp(Math.floor(WORK / x.length), 1, SWEEPS);
  for (let sweep = 0, moved = Infinity; sweep < sweeps && moved > SETTLED; sweep++) {
    moved = 0;
    for (const { level, claims } of loose) moved = Math.max(moved, relax(level, claims));
    loose.reverse();
  }
  return { x, shift };
}

/** By chain: the slots that the labels of the `fixed` edges ask for. */
export function findSlots(
  layout: Layout,
  { levelAt, cellOf, pieceAt }: Rows,
  fixed: Set<number>,
  relaxed: () => Relaxed,
): Sparse<Slot> {
  const { hierarchy, ordered, pins } = layout;
  const { labelLevel, edgeOf, flow, chainCount } = hierarchy;
  const slots = sparse<Slot>(chainCount);
  if (fixed.size === 0) return slots;
  const bundles = new Map<number, number>();
  labelLevel.forEach((level, chain) => {
    if (level !== NONE && fixed.has(edgeOf[chain]))
      bundles.set(flow.leaderOf[edgeOf[chain]], level);
  });
  edgeOf.forEach((edge, chain) => {
    const size = fixed.has(edge) ? layout.graph.label?.[edge] : undefined;
    const level = size ? labelLevel[chain] : (bundles.get(flow.leaderOf[edge]) ?? NONE);
    const isInner = level > levelAt[2 * chain] && level < levelAt[2 * chain + 1];
    if (level === NONE || !(isInner || size) || pins.isIdle[ordered.firstLink[chain]]) return;
    const cell = cellOf(chain, level);
    const shift = isInner && size ? relaxed().shift[cell] : 0;
    const place = isInner ? relaxed().x[cell] : layout.x[pieceAt[cell]];
    const x = place + pins.labelSides[edge] * Math.abs(shift);
    slots[chain] = { level, x, shift, label: size && { ...labelSlot(layout, chain, x), ...size } };
  });
  return slots;
}
