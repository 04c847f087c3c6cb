// A *block* is a stretch of the flow that cannot be cut: a layer with the labels after it, or all the
// layers that groups hold together.
import type { Rect } from '@espalier/core';
import { EPSILON } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';

/** A node with the room for its loops, or with `NONE` anything else that a cut must spare. */
export interface Solid extends Rect {
  node: number;
  /** Of a label. */
  edge?: number;
}

export interface Block {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The top of its first node. */
  start: number;
  solids: Solid[];
}

export function findBlocks(solids: Solid[]): Block[] {
  const stretches: Solid[][] = [];
  let end = -Infinity;
  for (const solid of solids.toSorted((a, b) => a.top - b.top || b.bottom - a.bottom)) {
    if (solid.top > end - EPSILON && solid.bottom > end + EPSILON) stretches.push([]);
    stretches[stretches.length - 1].push(solid);
    end = Math.max(end, solid.bottom);
  }
  const blocks: Block[] = [];
  let block: Block | undefined;
  for (const stretch of stretches) {
    const first = stretch.find(({ node }) => node !== NONE);
    if (!block || (first && block.start < Infinity))
      blocks.push((block = { ...stretch[0], start: Infinity, solids: [] }));
    block.start = Math.min(block.start, first?.top ?? Infinity);
    for (const solid of stretch) {
      block.solids.push(solid);
      block.left = Math.min(block.left, solid.left);
      block.right = Math.max(block.right, solid.right);
      block.bottom = Math.max(block.bottom, solid.bottom);
    }
  }
  return blocks;
}
