// Walker's tidy tree in linear time, after Buchheim, Jünger and Leipert. Each parent sets its
// children's finished subtrees side by side, following only their facing outlines:
//
//        a     b     c         To place c, walk down the right outline of a and b together and
//       / \         / \        the left outline of c. Leaf b has a *thread* to e, where that
//      d   e ⋯⋯⋯⋯⋯ f   g       outline goes on. If e pushes f away, b gets half of the new room.
//
// Every position is relative to the node above it, so moving a subtree changes one number.
import { inSlices, stage, type Steps } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import type { Room } from '../hierarchy/room.js';
import type { Breadths } from './breadths.js';

/** All arrays are by place. */
interface Walk {
  firstChild: Int32Array;
  left: Float64Array;
  right: Float64Array;
  /** From its parent's centre to its own. Until the parent is done, from its left sibling's. */
  offset: Float64Array;
  /** For a leaf on an outline: the outline's next node, and the way across to it. */
  thread: Int32Array;
  threadOffset: Float64Array;
  /** The number of depths below it. */
  heightOf: Int32Array;
  /** How much more room each gap gets from this sibling on, as a difference to the one before. */
  widening: Float64Array;
  /** The siblings so far that show on the right outline, the deepest first. */
  visible: number[];
  siblingGap: number;
  cousinGap: number;
}

/** Gives each node's x. */
export function* placeAcross(
  forest: Forest,
  { left, right }: Breadths,
  settings: { nodeSpacing: number; subtreeSpacing: number | undefined },
  room: Room,
): Steps<Float64Array> {
  const count = forest.nodeAt.length;
  const { x, y: widening, middle: offset, thread, heightOf } = room;
  const threadOffset = x;
  const walk: Walk = {
    firstChild: forest.firstChild,
    left,
    right,
    offset,
    thread,
    threadOffset,
    heightOf,
    widening,
    visible: [],
    siblingGap: settings.nodeSpacing,
    cousinGap: settings.subtreeSpacing ?? settings.nodeSpacing,
  };
  const upwards = inSlices(count, (from, to) => joinRange(walk, count - to, count - from));
  yield* stage(upwards, 0, 0.8);
  joinSiblings(walk, 0, forest.rootCount);
  yield* stage(
    inSlices(count, (from, to) => addOffsets(forest, walk.offset, x, from, to)),
    0.8,
    1,
  );
  return x;
}

function joinRange(walk: Walk, from: number, to: number): void {
  const { firstChild, heightOf } = walk;
  for (let place = to - 1; place >= from; place--) {
    const first = firstChild[place];
    const end = firstChild[place + 1];
    if (end - first === 1) heightOf[place] = heightOf[first] + 1;
    else if (end > first) heightOf[place] = joinSiblings(walk, first, end) + 1;
  }
}

/** Sets the subtrees side by side, centred on their parent, and returns the greatest height. */
function joinSiblings(walk: Walk, first: number, end: number): number {
  const { firstChild, left, right, offset, thread, threadOffset, heightOf, widening, visible } =
    walk;
  const { siblingGap, cousinGap } = walk;
  let top = 0;
  visible[0] = first;
  // Positions here are from the first sibling's centre, or from the new one's for its own outlines.
  let at = 0;
  for (let place = first + 1; place < end; place++) {
    let inner = place - 1;
    let innerX = at;
    let outer = first;
    let outerX = 0;
    let near = place;
    let nearX = 0;
    let far = place;
    let farX = 0;
    offset[place] = right[inner] + siblingGap + left[place];
    at += offset[place];
    const height = heightOf[place];
    const heightBefore = heightOf[visible[0]];
    const shared = Math.min(height, heightBefore);
    let owner = top;
    for (let depth = 1; ; depth++) {
      // One step down the facing outlines: to the last or first child, or along a leaf's thread.
      let isLeaf = firstChild[inner] === firstChild[inner + 1];
      const nextInner = isLeaf ? thread[inner] : firstChild[inner + 1] - 1;
      innerX += isLeaf ? threadOffset[inner] : offset[nextInner];
      isLeaf = firstChild[near] === firstChild[near + 1];
      const nextNear = isLeaf ? thread[near] : firstChild[near];
      nearX += isLeaf ? threadOffset[near] : offset[nextNear];
      inner = nextInner;
      near = nextNear;
      if (depth > shared) break;

      isLeaf = firstChild[outer] === firstChild[outer + 1];
      outerX += isLeaf ? threadOffset[outer] : offset[firstChild[outer]];
      outer = isLeaf ? thread[outer] : firstChild[outer];
      isLeaf = firstChild[far] === firstChild[far + 1];
      farX += isLeaf ? threadOffset[far] : offset[firstChild[far + 1] - 1];
      far = isLeaf ? thread[far] : firstChild[far + 1] - 1;

      if (heightOf[visible[owner]] < depth) owner--;
      const push = innerX + right[inner] + cousinGap + left[near] - (at + nearX);
      if (push > 0) {
        const share = push / (place - visible[owner]);
        widening[visible[owner] + 1] += share;
        if (place + 1 < end) widening[place + 1] -= share;
        at += push;
      }
    }
    if (height < heightBefore) {
      thread[far] = inner;
      threadOffset[far] = innerX - (at + farX);
    } else if (height > heightBefore) {
      thread[outer] = near;
      threadOffset[outer] = at + nearX - outerX;
    }
    while (top >= 0 && heightOf[visible[top]] <= height) top--;
    visible[++top] = place;
  }
  offset[first] = -at / 2;
  for (let place = first + 1, extra = 0; place < end; place++) {
    extra += widening[place];
    offset[place] += offset[place - 1] + extra;
  }
  return heightOf[visible[0]];
}

function addOffsets(
  { nodeAt, firstChild }: Forest,
  offset: Float64Array,
  x: Float64Array,
  from: number,
  to: number,
): void {
  for (let place = from; place < to; place++) {
    const at = offset[place];
    x[nodeAt[place]] = at;
    for (let child = firstChild[place]; child < firstChild[place + 1]; child++) offset[child] += at;
  }
}
