import type { Point, Size } from '@espalier/core';
import { clamp } from '@espalier/core/internal/view';
import { areaOf, centredOn, middleOf } from '../camera/framing.js';
import { placeIn, withAttributes } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { contains } from '../picture/picture.js';
import { pluginOf, type Mounted } from '../plugins.js';
import type { ViewPlugin } from '../types/options.js';
import { checked, checkName, choice, type Check } from './checks.js';
import { CORNERS, create, createPanel, INSET, type Corner } from './dock.js';
import { MapPicture } from './map-picture.js';
import { frameOf, fromMap } from './projection.js';

/** The options of `minimap`. */
export interface MinimapOptions {
  /** Default: `'bottom-right'`. */
  corner?: Corner;
  /** In pixels. Default: 200, or less in a small view. */
  width?: number;
  /** In pixels. Default: two thirds of the width. */
  height?: number;
  /** Its name for screen readers. Default: `'Minimap'`. */
  label?: string;
}

const STYLES = `
.espalier-minimap { touch-action: none; cursor: default }
.espalier-minimap[tabindex] { cursor: pointer }
.espalier-minimap:focus-visible { outline: 2px solid var(--espalier-ring); outline-offset: 1px }
.espalier-minimap canvas { position: absolute; inset: 0; width: 100% !important; height: 100% !important }
.espalier-minimap-frame { position: absolute; left: 0; top: 0; box-sizing: border-box; border-radius: 6px;
  border: 1.5px solid var(--espalier-ring);
  box-shadow: 0 0 0 1px var(--espalier-paper), 0 0 0 2000px color-mix(in srgb, currentColor 11%, transparent) }
.espalier-minimap-frame[data-whole] { border-color: transparent; box-shadow: none }
.espalier-minimap[tabindex] .espalier-minimap-frame { cursor: grab }
.espalier-minimap[tabindex]:active, .espalier-minimap[tabindex]:active * { cursor: grabbing }`;

const WAYS: Partial<Record<string, Point>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
};

/** How far an arrow key pans, as a share of the screen. */
const KEY_STEP = 0.2;

function sizeOf({ width, height }: MinimapOptions, view: Size): Size {
  const usual = Math.min(200, 0.33 * view.width, 0.5 * view.height);
  const across = width ?? (height ? 1.5 * height : usual);
  const within = (length: number, room: number): number =>
    Math.max(1, Math.round(Math.min(length, room - 2 * INSET)));
  return { width: within(across, view.width), height: within(height ?? across / 1.5, view.height) };
}

function mount(
  engine: Engine,
  options: MinimapOptions,
  signal: AbortSignal,
): Mounted<MinimapOptions> {
  const { rig, state, stage } = engine;
  const panel = createPanel(engine, 'minimap', STYLES, signal);
  const { element } = panel;
  const map = new MapPicture(engine, element, signal);
  const frame = element.appendChild(
    create(engine, 'div', { class: 'espalier-minimap-frame', part: 'minimap-frame' }),
  );
  /** `grip` leads from the pointer to the middle of the screen, in the drawing. */
  let held: { pointerId: number; grip: Point; start: Point; isInFrame: boolean } | undefined;

  const lookAt = (point: Point): void =>
    rig.moveByHand(centredOn(point, rig.camera.zoom, state.size));

  /** The place in the drawing that a pointer means. Outside the map, it is the nearest on it. */
  function placeOf(event: PointerEvent): Point | undefined {
    const [{ x, y }, { width, height }] = [placeIn(element, event), sizeOf(options, state.size)];
    const onMap = { x: clamp(x, 0, width), y: clamp(y, 0, height) };
    return map.projection && fromMap(map.projection, onMap);
  }

  function down(event: PointerEvent): void {
    const at = placeOf(event);
    if (!at || !rig.canPan || !event.isPrimary || event.button !== 0) return;
    const [area, middle] = [areaOf(rig.camera, state.size), middleOf(rig.camera, state.size)];
    const isInFrame =
      at.x > area.left && at.x < area.right && at.y > area.top && at.y < area.bottom;
    const grip = isInFrame ? { x: middle.x - at.x, y: middle.y - at.y } : { x: 0, y: 0 };
    held = { pointerId: event.pointerId, grip, start: { x: event.x, y: event.y }, isInFrame };
    element.setPointerCapture(event.pointerId);
    if (!isInFrame) lookAt(at);
  }

  function move(event: PointerEvent): void {
    const at = held?.pointerId === event.pointerId && placeOf(event);
    if (!held || !at) return;
    if (held.isInFrame && Math.hypot(event.x - held.start.x, event.y - held.start.y) < 3) return;
    held.isInFrame = false;
    lookAt({ x: at.x + held.grip.x, y: at.y + held.grip.y });
  }

  /** A press in the frame is known to be a click only when it ends. */
  function up(event: PointerEvent): void {
    if (held?.pointerId !== event.pointerId) return;
    const at = held.isInFrame && event.type === 'pointerup' && placeOf(event);
    held = undefined;
    if (at) lookAt(at);
  }

  function press(event: KeyboardEvent): void {
    const way = WAYS[event.key];
    if (!way || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [{ x, y, zoom }, { width, height }] = [rig.goal, state.size];
    rig.isFollowing = false;
    const to = { x: x - way.x * KEY_STEP * width, y: y - way.y * KEY_STEP * height, zoom };
    rig.goTo(to, { duration: 120, easing: (time) => time });
  }

  element.addEventListener('pointerdown', down, { signal });
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('pointerup', up, { signal });
  element.addEventListener('pointercancel', up, { signal });
  element.addEventListener('keydown', press, { signal });
  // Else a quick swipe starts an unseen fling, and the next tap only stops that.
  element.addEventListener('touchmove', (event) => held && event.preventDefault(), {
    signal,
    passive: false,
  });

  function update(given: MinimapOptions): void {
    options = given;
    panel.moveTo(given.corner ?? 'bottom-right');
    // With this role, a screen reader passes the arrow keys on.
    withAttributes(element, { role: 'application', 'aria-label': given.label ?? 'Minimap' });
  }
  update(options);
  return {
    update,
    draw() {
      const size = sizeOf(options, state.size);
      panel.tint();
      Object.assign(element.style, { width: `${size.width}px`, height: `${size.height}px` });
      if (element.hasAttribute('tabindex') !== rig.canPan)
        withAttributes(element, { tabindex: rig.canPan ? 0 : undefined });
      if (!stage.picture) return;
      map.draw(stage.picture, size);
      if (!map.projection) return;
      const area = areaOf(rig.camera, state.size);
      const { left, top, width, height } = frameOf(map.projection, area, size);
      frame.toggleAttribute('data-whole', contains(area, stage.picture.result.bounds));
      Object.assign(frame.style, {
        transform: `translate(${left}px,${top}px)`,
        width: `${width}px`,
        height: `${height}px`,
      });
    },
  };
}

const checkLength: Check = (value) =>
  Number.isFinite(value) && (value as number) > 0 ? undefined : 'a finite number above 0';

/**
 * A small map of the whole drawing that shows what is on screen and moves the camera, for the view's
 * option `plugins`. Throws a `LayoutError` for a bad option.
 */
export function minimap(options: MinimapOptions = {}): ViewPlugin<unknown, unknown> {
  const checks = {
    corner: choice(CORNERS),
    width: checkLength,
    height: checkLength,
    label: checkName,
  };
  return pluginOf(mount, checked('minimap', options, checks));
}
