import type { Point } from '@espalier/core';
import { distance } from '@espalier/core/internal/view';
import { middleOf } from '../camera/framing.js';
import { ZOOM_STEP } from '../camera/rig.js';
import { isForControl } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { loadedExtras } from '../loading.js';
import { cheapest, nodeTowards } from '../picture/neighbours.js';
import type { Picture } from '../picture/picture.js';
import type { NodeSprite } from '../picture/sprites.js';
import { activate, choose } from './actions.js';

export const WAYS = new Map<string, Point>([
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowDown', { x: 0, y: 1 }],
  ['ArrowLeft', { x: -1, y: 0 }],
]);

const ZOOMS = new Map([
  ['+', ZOOM_STEP],
  ['=', ZOOM_STEP],
  ['-', 1 / ZOOM_STEP],
]);

export function focusNode(engine: Engine, node: NodeSprite | undefined): void {
  if (!node) return;
  engine.screen.focus(node.key);
  engine.rig.reveal(node.data);
  engine.wake();
}

/** The node that had the focus last, else the first of a fitted drawing, else that in the middle. */
function current(
  { screen: { focusKey }, rig, state }: Engine,
  picture: Picture,
): NodeSprite | undefined {
  const known = focusKey === undefined ? undefined : picture.node(focusKey);
  const middle = middleOf(rig.goal, state.size);
  return (
    known ??
    (rig.isFollowing
      ? picture.nodes[0]
      : cheapest(picture.nodes, ({ data }) => distance(data, middle)))
  );
}

/** Returns whether the key meant anything. */
function press(engine: Engine, picture: Picture, event: KeyboardEvent): boolean {
  const { rig, state } = engine;
  const [node, { nodes }, { key }] = [current(engine, picture), picture, event];
  if (!node) return false;
  const [way, factor] = [WAYS.get(key), ZOOMS.get(key)];
  const place = new Map([
    ['Home', 0],
    ['End', nodes.length - 1],
    ['PageUp', node.index - 1],
    ['PageDown', node.index + 1],
  ]).get(key);
  const zooms = state.options.zoomable !== false && !event.ctrlKey && !event.metaKey;
  if (way)
    focusNode(
      engine,
      engine.screen.focusKey === node.key ? (nodeTowards(picture, node, way) ?? node) : node,
    );
  else if (place !== undefined) focusNode(engine, nodes[place]);
  else if (key === 'Enter') {
    activate(engine, node, event);
    loadedExtras()?.follow(node, event);
  } else if (key === ' ') choose(engine, node, true);
  else if (key === 'Escape' && state.selection.keys.size > 0) choose(engine, undefined, false);
  else if (key === '0' && zooms) rig.goTo(rig.fitted);
  else if (factor && zooms) rig.zoomBy(factor);
  else return false;
  return true;
}

/** The view is one stop for the Tab key, and other keys move between its nodes. */
export function listenToKeys(engine: Engine): void {
  const { root, overlay } = engine.screen;
  const until = { signal: engine.life.signal };
  root.addEventListener(
    'keydown',
    (event) => {
      const { picture } = engine.stage;
      if (!picture || event.altKey || event.defaultPrevented || isForControl(event, root)) return;
      if (press(engine, picture, event)) event.preventDefault();
    },
    until,
  );
  root.addEventListener(
    'focusin',
    (event) => {
      const { picture } = engine.stage;
      const path = event.composedPath();
      const isByKeys = (path[0] as Element).matches(':focus-visible');
      // So that Shift+Tab leaves the view, and does not stop at its frame.
      root.tabIndex = -1;
      if (path[0] === root)
        return isByKeys && picture ? focusNode(engine, current(engine, picture)) : undefined;
      const key = path
        .map((target) => overlay.cards.keyOf(target) ?? overlay.marks.keyOf(target))
        .find((own) => own !== undefined);
      const node = key === undefined ? undefined : picture?.node(key);
      if (!node || key === engine.screen.focusKey) return;
      engine.screen.focusKey = key;
      if (isByKeys) engine.rig.reveal(node.data);
    },
    until,
  );
  root.addEventListener('focusout', () => (root.tabIndex = 0), until);
}
