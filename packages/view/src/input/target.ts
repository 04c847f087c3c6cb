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

/** The item whose content the event has come from, else the one at its place. */
export function targetOf(engine: Engine, event: MouseEvent): Sprite | undefined {
  const {
    stage: { picture },
    screen: { overlay },
    rig,
  } = engine;
  if (!picture) return undefined;
  for (const target of event.composedPath()) {
    const node = overlay.cards.keyOf(target) ?? overlay.marks.keyOf(target);
    const edge = overlay.labels.keyOf(target) ?? overlay.edges.keyOf(target);
    const found =
      node === undefined ? edge !== undefined && picture.edge(edge) : picture.node(node);
    if (found) return found;
  }
  return spriteAt(picture, placeOf(engine, event), REACH / rig.camera.zoom);
}
