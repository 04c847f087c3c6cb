import type { EdgeData, NodeData, Point } from '@espalier/core';
import {
  isObject,
  LayoutError,
  refuse,
  refuseOption,
  show,
  toRect,
  union,
} from '@espalier/core/internal/view';
import { toDrawing, toScreen } from './camera/framing.js';
import { AT_ONCE } from './camera/rig.js';
import { placeIn } from './dom/elements.js';
import { listenToPrinting } from './dom/print.js';
import { Engine } from './engine.js';
import { focusNode, listenToKeys } from './input/keyboard.js';
import { Pointer } from './input/pointer.js';
import { targetNear } from './input/target.js';
import { Cause } from './layout/director.js';
import { checkAnimation, checkCamera, checkFactor, checkNodes, mergeOptions } from './options.js';
import { EdgeSprite, NodeSprite, type Sprite } from './picture/sprites.js';
import { PLUGINS } from './plugins.js';
import type { Animation, ViewOptions } from './types/options.js';
import type { CameraTarget, View, ViewPoint } from './types/view.js';
import { update } from './update.js';

/**
 * Shows a graph in an element, which it fills. It measures the nodes, lays them out and fits the
 * camera in the next animation frames, so listeners that are added straight away miss nothing.
 * A bad option throws a `LayoutError`; a bad graph or layout option is a `layout-error` event.
 *
 * @example
 * const view = createView(element, { graph, layout: tree, options: { direction: 'right' } });
 */
export function createView<N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []>(
  element: HTMLElement,
  options: ViewOptions<N, E, O, Rest>,
): View<N, E, O> {
  if (element?.nodeType !== 1)
    refuse('invalid-input', "The view's element", element, 'an element of the page');
  const engine = new Engine(element, mergeOptions({}, options));
  new Pointer(engine);
  listenToKeys(engine);
  listenToPrinting(engine);
  engine.plugins.sync(engine.state.options.plugins);
  const view = Object.defineProperty(controllerOf(engine), PLUGINS, { value: engine.plugins });
  return view as unknown as View<N, E, O>;
}

function controllerOf(engine: Engine): View<unknown, unknown, Record<string, unknown>> {
  const { state, stage, rig } = engine;
  let zooms = 0;

  function spriteOf(key: string, node: unknown): NodeSprite {
    const sprite = stage.picture?.node(key);
    if (sprite) return sprite;
    throw new LayoutError(
      'unknown-node',
      `Node ${show(isObject(node) ? (node.id ?? node) : node)} is hidden; expand what hides it first.`,
    );
  }

  function moveCamera(animation: Animation | undefined, move: () => void): void {
    checkAnimation(animation);
    engine.whenShown('camera', () => {
      rig.isFollowing = false;
      move();
    });
  }

  function animateTo(target: CameraTarget<unknown>, animation?: Animation): void {
    if (!isObject(target)) refuseOption('target', target, '{ node, zoom } or { x, y, zoom }');
    const { node, ...camera } = target as CameraTarget<unknown> & { node?: unknown };
    checkCamera(camera);
    const key = node === undefined ? undefined : state.source.keyOf(node);
    moveCamera(animation, () =>
      rig.goTo(
        rig.completed(camera, key === undefined ? undefined : spriteOf(key, node).data),
        animation,
      ),
    );
  }

  function fitTo(nodes: Iterable<unknown>, animation?: Animation): void {
    checkAnimation(animation);
    const keys = keysOf(nodes);
    engine.whenShown('camera', () => {
      const boxes = keys.flatMap((key) => stage.picture?.node(key)?.data ?? []);
      if (boxes.length === 0) return;
      rig.isFollowing = false;
      rig.goTo(rig.fittedTo(boxes.reduce(union, toRect(boxes[0]))), animation);
    });
  }

  function zoomBy(factor: number, animation?: Animation): void {
    checkFactor(factor);
    checkAnimation(animation);
    // Each has a name of its own, since steps add up.
    engine.whenShown(`zoom ${zooms++}`, () => rig.zoomBy(factor, animation));
  }

  function keysOf(nodes: Iterable<unknown>): string[] {
    checkNodes(nodes);
    return Array.from(nodes, (node) => state.source.keyOf(node));
  }

  /** What is cut off by the view's border is not under a pointer. */
  function spriteAt(point: ViewPoint, reach?: number): Sprite | undefined {
    const isClient = isObject(point) && 'clientX' in point;
    const at = isClient ? placeIn(engine.screen.root, point) : (point as Point);
    if (!Number.isFinite(at?.x + at?.y))
      refuseOption('point', point, '{ x, y } or { clientX, clientY }');
    if (!isClient) return targetNear(engine, at, reach);
    const isInside = Math.min(at.x, at.y, state.size.width - at.x, state.size.height - at.y) >= 0;
    return isInside ? targetNear(engine, toDrawing(rig.camera, at), reach) : undefined;
  }

  return {
    get result() {
      return stage.picture?.result;
    },
    get camera() {
      return { ...rig.camera };
    },
    get collapsed() {
      return state.collapsed.ids;
    },
    get selection() {
      return state.selection.ids;
    },
    update: (changes) => update(engine, changes),
    relayout() {
      state.expireGraph();
      engine.request(Cause.forced);
    },
    settled: () => engine.settled(),
    on: (name, listener) => engine.emitter.on(name, listener),
    fit: (animation) => moveCamera(animation, () => rig.goTo(rig.fitted, animation)),
    fitTo,
    zoomBy,
    jumpTo: (target) => animateTo(target, AT_ONCE),
    animateTo,
    reset: (animation) => moveCamera(animation, () => stage.goHome(animation)),
    toDrawing: (point) => toDrawing(rig.camera, point),
    toScreen: (point) => toScreen(rig.camera, point),
    nodeAt(point) {
      const sprite = spriteAt(point, 0);
      return sprite instanceof NodeSprite ? sprite.item : undefined;
    },
    edgeAt(point) {
      const sprite = spriteAt(point);
      return sprite instanceof EdgeSprite ? sprite.item : undefined;
    },
    collapse: (node) => engine.setCollapsed(state.source.keyOf(node), true),
    expand: (node) => engine.setCollapsed(state.source.keyOf(node), false),
    toggle: (node) => engine.setCollapsed(state.source.keyOf(node)),
    isCollapsed: (node) => state.collapsed.keys.has(state.source.keyOf(node)),
    select: (nodes) => engine.setSelection(keysOf(nodes)),
    focus(node) {
      const key = state.source.keyOf(node);
      engine.whenShown('focus', () => focusNode(engine, spriteOf(key, node)));
    },
    exportSvg: async () => (await import('./on-demand.js')).exportSvg(engine),
    exportPng: async (options) => (await import('./on-demand.js')).exportPng(engine, options),
    destroy: () => engine.destroy(),
  };
}
