// Where a pointer is, and what is under it.
import type { Point } from '@espalier/core';
import { toDrawing } from '../camera/framing.js';
import { placeIn } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { spriteAt } from '../picture/hit.js';
import type { Sprite } from '../picture/sprites.js';

/** How near the pointer must be to an edge, in screen pixels. */
const REACH = 5;

/** In the drawing. */
export const placeOf = (engine: Engine, event: Pick<MouseEvent, 'clientX' | 'clientY'>): Point =>
  toDrawing(engine.rig.camera, placeIn(engine.screen.root, event));

/** The item whose content an event has come from. */
export function elementTarget(
  { stage: { picture }, screen: { overlay } }: Engine,
  event: Event,
): Sprite | undefined {
  for (const target of event.composedPath()) {
    const node = overlay.cards.keyOf(target) ?? overlay.marks.keyOf(target);
    const edge = overlay.labels.keyOf(target) ?? overlay.edges.keyOf(target);
    const found =
      node === undefined ? edge !== undefined && picture?.edge(edge) : picture?.node(node);
    if (found) return found;
  }
  return undefined;
}

/** The item at a point of the drawing. */
export const targetNear = (
  { stage: { picture }, rig }: Engine,
  point: Point,
  reach = REACH,
): Sprite | undefined => picture && spriteAt(picture, point, reach / rig.camera.zoom);

/** The item whose content the event has come from, else the one at its place. */
export const targetOf = (engine: Engine, event: MouseEvent): Sprite | undefined =>
  elementTarget(engine, event) ?? targetNear(engine, placeOf(engine, event));
