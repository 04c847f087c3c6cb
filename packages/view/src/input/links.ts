// The view finds and follows links itself, since a canvas has no elements for them.
import type { Point } from '@espalier/core';
import type { ItemStyle, SceneEdge, SceneNode, SceneTarget } from '@espalier/core/scene';
import { overlaps } from '@espalier/core/internal/view';

/** A node or an edge as it is shown. */
type Shown = { scene: SceneNode; offset: Point } | { scene: SceneEdge };

/** The link and tooltip at a point of a sprite: a cell's, else its own. */
export function targetAt(sprite: Shown, point?: Point): Pick<ItemStyle, 'link' | 'tooltip'> {
  const { parts, paint } = sprite.scene;
  const { x, y } = 'offset' in sprite ? sprite.offset : { x: 0, y: 0 };
  const spot = point && { x: point.x - x, y: point.y - y, width: 0, height: 0 };
  const cell = parts?.findLast(
    (part): part is SceneTarget => part.kind === 'target' && !!spot && overlaps(part.box, spot),
  );
  return { link: cell?.link ?? paint.link, tooltip: cell?.tooltip ?? paint.tooltip };
}

/** Follows a link, unless a listener has prevented that. With a modifier key it opens a new tab. */
export function follow(sprite: Shown, event: MouseEvent | KeyboardEvent, point?: Point): void {
  const { link } = targetAt(sprite, point);
  if (!link || event.defaultPrevented) return;
  const isNew = event.shiftKey || event.ctrlKey || event.metaKey;
  (event.view ?? window).open(link, isNew ? '_blank' : '_self', 'noopener');
}
