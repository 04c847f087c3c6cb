import type { Box, Point } from '@espalier/core';
import { between, overlaps, toRect } from '@espalier/core/internal/view';
import { contains } from '../../picture/picture.js';
import type { EdgeSprite, NodeSprite } from '../../picture/sprites.js';
import type { Context } from '../context.js';
import type { Gesture } from './gesture.js';
import type { Sketch } from '../sketch.js';

/** Selects the nodes that a rectangle touches, and the groups and edges that it holds whole. */
export class Marquee implements Gesture {
  private box: Box;
  private readonly before: [NodeSprite[], EdgeSprite[]];

  constructor(
    private readonly context: Context,
    private readonly start: Point,
    private readonly adds: boolean,
  ) {
    this.box = { ...start, width: 0, height: 0 };
    this.before = [context.selection.nodes, context.selection.edges];
  }

  moveTo(point: Point): void {
    const { context, start } = this;
    const [width, height] = [Math.abs(point.x - start.x), Math.abs(point.y - start.y)];
    const area = toRect((this.box = { ...between(start, point), width, height }));
    const found = context.picture?.within(area);
    if (!found) return;
    const [nodes, edges] = this.adds ? this.before : [[], []];
    const caught = [
      ...found.groups.filter(({ box }) => contains(area, toRect(box))),
      ...found.nodes.filter(({ box }) => overlaps(area, box)),
    ];
    context.selection.set(
      [...nodes, ...caught.filter((node) => context.isShown(node))],
      [...edges, ...found.edges.filter(({ extent }) => contains(area, extent))],
    );
  }

  finish(): void {}

  cancel(): void {
    this.context.selection.set(...this.before);
  }

  draw(sketch: Sketch): void {
    const { box } = this;
    // A finger that has been held still is shown that it may start.
    if (box.width + box.height === 0) sketch.circle('marquee', box, 36);
    else sketch.box('marquee', box);
  }
}
