import type { Camera } from '@espalier/core/scene';
import { between, distance } from '@espalier/core/internal/view';
import PointerTracker, { type InputEvent, type Pointer } from 'pointer-tracker';
import { placeIn } from '../dom/elements.js';
import { carried } from './framing.js';

/** The camera, as the gestures see it. */
export interface GestureHost {
  readonly camera: Camera;
  readonly canPan: boolean;
  readonly canZoom: boolean;
  /** The pointer that is down is doing something else for now. */
  readonly isHeld: boolean;
  /** The nearest zoom that is within the limits. */
  limited(zoom: number): number;
  moveByHand(camera: Camera): void;
}

/** How far the pointer may slip during a click, in pixels. */
export const CLICK_DISTANCE = 4;

/** How far the wheel turns to double the zoom, by `deltaMode`: in pixels, lines and pages. */
const TURN_TO_DOUBLE = [500, 20, 1];
/** A pinch on a touchpad comes as the wheel with Ctrl, in steps this many times smaller. */
const TOUCHPAD_GAIN = 10;
/** Wheel events that are less than this many milliseconds apart are one turn. */
const WHEEL_PAUSE = 150;

/** Keeps an event from the browser and from the page around the view. */
function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Moves the camera by dragging, pinching and the wheel, until `signal` aborts. */
export class Gestures {
  private readonly tracker: PointerTracker;
  private wheeledAt = -Infinity;
  /** The pointer has panned, so the click that its release makes is none. */
  private hasPanned = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly host: GestureHost,
    /** Whether a press or the wheel is for something else, such as a button or a node to drag. */
    private readonly isTaken: (event: Event) => boolean,
    signal: AbortSignal,
  ) {
    const page = element.ownerDocument.defaultView ?? window;
    this.tracker = new PointerTracker(element, {
      // With pointer events the tracker captures the pointer, which the caller's content would
      // notice. Without them it follows the mouse only in the window that runs this script.
      avoidPointerEvents: page === window,
      start: (pointer, event) => this.start(pointer, event),
      move: (previous) => this.move(previous),
      end: (_, event) => this.end(event),
    });
    signal.addEventListener('abort', () => this.tracker.stop());
    const until = { signal, passive: false };
    element.addEventListener('wheel', (event) => this.wheel(event), until);
    // Left to the browser, these would scroll the page, drag a picture or select text.
    for (const type of ['touchmove', 'dragstart', 'selectstart'])
      element.addEventListener(type, (event) => this.isActive && consume(event), until);
    page.addEventListener('click', (event) => this.hasPanned && consume(event), {
      signal,
      capture: true,
    });
  }

  /** Without panning, one finger is left to scroll the page. */
  private get isActive(): boolean {
    return this.tracker.currentPointers.length > (this.host.canPan ? 0 : 1);
  }

  private start(pointer: Pointer, event: InputEvent): boolean {
    const { currentPointers, startPointers } = this.tracker;
    const { canPan, canZoom } = this.host;
    // No end is heard of a finger whose element was removed, so each first finger starts afresh.
    const isFirst = 'touches' in event && event.touches.length === event.changedTouches.length;
    if (isFirst && pointer.nativePointer === event.changedTouches[0])
      currentPointers.length = startPointers.length = 0;
    if (currentPointers.length === 0) this.hasPanned = false;
    if (this.isTaken(event) || !(canPan || canZoom)) return false;
    if (canPan || currentPointers.length > 0) event.stopPropagation();
    return true;
  }

  /** What was between the first two pointers stays between them. */
  private move(previous: Pointer[]): void {
    if (!this.isActive || this.host.isHeld) return;
    const { host, tracker } = this;
    const [from, to] = [previous, tracker.currentPointers].map((pointers) => {
      const [one, other = one] = pointers.map((pointer) => placeIn(this.element, pointer));
      return { middle: between(one, other, 0.5), span: distance(one, other) };
    });
    const { camera } = host;
    const isPinch = host.canZoom && from.span > 0 && to.span > 0;
    const zoom = isPinch ? host.limited((camera.zoom * to.span) / from.span) : camera.zoom;
    if (host.canPan || zoom !== camera.zoom)
      host.moveByHand(carried(camera, from.middle, to.middle, zoom));
    // A browser itself makes no click of a finger that has moved.
    if ('identifier' in previous[0].nativePointer) return;
    const start = placeIn(this.element, tracker.startPointers[0]);
    this.hasPanned ||= distance(start, to.middle) > CLICK_DISTANCE;
  }

  private end(event: InputEvent): void {
    if ('touches' in event && this.host.canPan) event.stopPropagation();
    // The click, if there is one, comes in the same task as the release.
    if (this.hasPanned) setTimeout(() => (this.hasPanned = false));
  }

  private wheel(event: WheelEvent): void {
    const { host } = this;
    if (!host.canZoom || this.isTaken(event)) return;
    const turn = event.deltaY * (event.ctrlKey ? TOUCHPAD_GAIN : 1);
    const zoom = host.limited(host.camera.zoom / 2 ** (turn / TURN_TO_DOUBLE[event.deltaMode]));
    // A turn that begins at a limit scrolls the page, and one that runs into a limit does not.
    if (zoom === host.camera.zoom && event.timeStamp - this.wheeledAt > WHEEL_PAUSE) return;
    this.wheeledAt = event.timeStamp;
    consume(event);
    const at = placeIn(this.element, event);
    host.moveByHand(carried(host.camera, at, at, zoom));
  }
}
