// What a click and a key have in common.
import type { Engine } from '../engine.js';
import { NodeSprite, type Sprite } from '../picture/sprites.js';
import type { NodeEvent } from '../types/view.js';
import { placeOf } from './target.js';

export const nodeEvent = ({ item, data }: NodeSprite, event: Event): NodeEvent<unknown> => ({
  node: item,
  id: data.id,
  position: { x: data.x, y: data.y },
  event,
});

/** Emits the event of a kind for a node, an edge or the background. */
export function report(
  engine: Engine,
  kind: 'double-click' | 'context-menu',
  sprite: Sprite | undefined,
  event: MouseEvent,
): void {
  const { emitter, screen, stage, rig } = engine;
  if (!stage.picture) return;
  // A click's focus is given as the view is drawn, which later would take it from what a listener opens.
  screen.draw(stage.picture, rig.camera);
  const where = { position: placeOf(engine, event), event };
  if (sprite instanceof NodeSprite) emitter.emit(`node-${kind}`, nodeEvent(sprite, event));
  else if (sprite) emitter.emit(`edge-${kind}`, { edge: sprite.item, ...where });
  else emitter.emit(`background-${kind}`, where);
}

/** With `adds`, the node joins or leaves the selection; else it replaces it. */
export function choose(engine: Engine, node: NodeSprite | undefined, adds: boolean): void {
  const { options, selection } = engine.state;
  if (options.selectable === false) return;
  const keys = new Set(adds ? selection.keys : []);
  if (node && !keys.delete(node.key)) keys.add(node.key);
  engine.setSelection(keys);
}

export const addsToSelection = (event: MouseEvent | KeyboardEvent): boolean =>
  event.shiftKey || event.ctrlKey || event.metaKey;

export function activate(
  engine: Engine,
  node: NodeSprite,
  event: MouseEvent | KeyboardEvent,
): void {
  const adds = addsToSelection(event);
  const isCollapsible = engine.stage.picture?.basis.source.isCollapsible(node.sourceIndex);
  choose(engine, node, adds);
  if (engine.state.options.toggleOnClick && isCollapsible && !adds) engine.setCollapsed(node.key);
  engine.emitter.emit('node-click', nodeEvent(node, event));
}
