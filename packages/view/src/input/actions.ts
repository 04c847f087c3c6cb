// What a click and a key have in common.
import type { Engine } from '../engine.js';
import type { NodeSprite } from '../picture/sprites.js';
import type { NodeEvent } from '../types/view.js';

export const nodeEvent = ({ item, data }: NodeSprite, event: Event): NodeEvent<unknown> => ({
  node: item,
  id: data.id,
  position: { x: data.x, y: data.y },
  event,
});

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
