import type { Camera } from '@espalier/core/scene';
import { between, clamp, distance } from '@espalier/core/internal/view';
import PointerTracker, { type InputEvent, type Pointer } from 'pointer-tracker';
import { isForControl, placeIn } from '../dom/elements.js';
import { carried } from './framing.js';

/** The camera, as the gestures see it. */
export interface GestureHost {
  readonly camera: Camera;
  readonly canPan: boolean;
  readonly canZoom: boolean;
  readonly wheel: 'zoom' | 'pan' | 'scroll';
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
/** A mouse's wheel with Ctrl looks the same, so the gain adds up to no more doublings than this. */
const MOST_GAINED = 1 / 3;
/** How many pixels the wheel pans, by `deltaMode`. */
const PAN_STEP = [1, 25, 500];
/** Wheel events that are less than this many milliseconds apart are one turn. */
const WHEEL_PAUSE = 150;

/** Keeps an event from the browser and from the page around the view. */
function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

const isFinger = ({ nativePointer: own }: Pointer): boolean =>
  'identifier' in own || (own as PointerEvent).pointerType === 'touch';

/** Who has each press. The page hears of it too, but a view around this one must not pan. */
const owners = new WeakMap<Event, Gestures>();

/** Moves the camera by dragging, pinching and the wheel, until `signal` aborts. */
export class Gestures {
  private tracker!: PointerTracker;
  private page?: { window: Window; life: AbortController };
  private wheeledAt = -Infinity;
  /** The pointer has panned, so the click that its release makes is none. */
  private hasPanned = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly host: GestureHost,
    /** Whether the pointer that is down is on a node to drag. */
    private readonly holdsNode: () => boolean,
    signal: AbortSignal,
  ) {
    this.track();
    signal.addEventListener('abort', () => this.page?.life.abort());
    const until = { signal, passive: false };
    element.addEventListener('pointerdown', () => this.track(), { signal, capture: true });
    element.addEventListener('wheel', (event) => this.wheel(event), until);
    element.addEventListener('touchmove', this.keep, until);
    // The page hears a press and its end, but a carousel around the view must not follow a pan.
    for (const type of ['touchmove', 'selectstart'])
      element.addEventListener(type, (event) => this.isActive && consume(event), until);
    // A finger's events go to its first element, even once that is drawn anew and out of the page.
    element.addEventListener(
      'touchstart',
      (event) => {
        const [target] = event.composedPath();
        if (target === element) return;
        target.addEventListener('touchmove', this.keep, { passive: false });
        for (const type of ['touchend', 'touchcancel'])
          target.addEventListener(type, () => target.removeEventListener('touchmove', this.keep), {
            once: true,
          });
      },
      { signal, passive: true },
    );
  }

  /** Left to the browser, a press would scroll the page or drag an element, even one around the view. */
  private readonly keep = (event: Event): void => {
    if (event.cancelable && (this.isActive || this.holdsNode() || this.host.isHeld))
      event.preventDefault();
  };

  /** Follows the pointers in the window that the view is in now. */
  private track(): void {
    const page = this.element.ownerDocument.defaultView ?? window;
    if (page === this.page?.window) return;
    this.page?.life.abort();
    this.page = { window: page, life: new AbortController() };
    const tracker = (this.tracker = new PointerTracker(this.element, {
      // With pointer events the tracker captures the pointer, which the caller's content would
      // notice. Without them it follows the mouse only in the window that runs this script.
      avoidPointerEvents: page === window,
      start: (pointer, event) => this.start(pointer, event),
      move: (previous) => this.move(previous),
      // The click, if there is one, comes in the same task as the release.
      end: () => this.hasPanned && setTimeout(() => (this.hasPanned = false)),
    }));
    const until = { signal: this.page.life.signal, capture: true };
    until.signal.addEventListener('abort', () => tracker.stop());
    page.addEventListener('dragstart', this.keep, until);
    page.addEventListener('click', (event) => this.hasPanned && consume(event), until);
  }

  /** Where it does not pan, one finger is left to scroll the page. */
  private get isActive(): boolean {
    const [one, other] = this.tracker.currentPointers;
    const { canPan, wheel } = this.host;
    return !!(other || (one && canPan && !(wheel === 'scroll' && isFinger(one))));
  }

  private start(pointer: Pointer, event: InputEvent): boolean {
    const { currentPointers, startPointers } = this.tracker;
    const { canPan, canZoom } = this.host;
    // No end is heard of a finger whose element was removed, so each first finger starts afresh.
    const isFirst = 'touches' in event && event.touches.length === event.changedTouches.length;
    if (isFirst && pointer.nativePointer === event.changedTouches[0])
      currentPointers.length = startPointers.length = 0;
    if (currentPointers.length === 0) this.hasPanned = false;
    if ((owners.get(event) ?? this) !== this || isForControl(event, this.element)) return false;
    if (canPan || this.holdsNode()) owners.set(event, this);
    return !this.holdsNode() && (canPan || canZoom);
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
    if (isFinger(previous[0])) return;
    const start = placeIn(this.element, tracker.startPointers[0]);
    this.hasPanned ||= distance(start, to.middle) > CLICK_DISTANCE;
  }

  private wheel(event: WheelEvent): void {
    const { host } = this;
    const { camera } = host;
    const { deltaX, deltaY, deltaMode, ctrlKey } = event;
    const action = ctrlKey || event.metaKey ? 'zoom' : host.wheel;
    if (isForControl(event, this.element)) return;
    if (action === 'pan' && host.canPan) {
      // Only some systems turn the wheel sideways for Shift themselves.
      const [x, y] = event.shiftKey && !deltaX ? [deltaY, 0] : [deltaX, deltaY];
      const step = PAN_STEP[deltaMode];
      consume(event);
      host.moveByHand({ ...camera, x: camera.x - x * step, y: camera.y - y * step });
    }
    if (action !== 'zoom' || !host.canZoom) return;
    const turn = deltaY / TURN_TO_DOUBLE[deltaMode];
    const most = Math.max(Math.abs(turn), MOST_GAINED);
    const zoom = host.limited(
      camera.zoom / 2 ** (ctrlKey ? clamp(turn * TOUCHPAD_GAIN, -most, most) : turn),
    );
    // A turn that begins at a limit scrolls the page, and one that runs into a limit does not.
    // With Ctrl it would zoom the page.
    if (zoom === camera.zoom && !ctrlKey && event.timeStamp - this.wheeledAt > WHEEL_PAUSE) return;
    this.wheeledAt = event.timeStamp;
    consume(event);
    const at = placeIn(this.element, event);
    host.moveByHand(carried(camera, at, at, zoom));
  }
}
