import type { Point } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { between, clamp, distance } from '@espalier/core/internal/view';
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

/** The mouse's number among the fingers. */
const MOUSE = -1;
const FOLLOWED = ['touchmove', 'touchend', 'touchcancel', 'mousemove', 'mouseup'];

/** The presses that a view has. The page hears of them too, but a view around this one must not pan. */
const taken = new WeakSet<Event>();

/**
 * Moves the camera by dragging, pinching and the wheel, until `signal` aborts. It uses mouse and touch
 * events, since only those can keep a scroll from a finger that is already down.
 */
export class Gestures {
  /** Where each pointer that it follows is, in the view. */
  private points = new Map<number, Point>();
  /** Aborted when the last of them is lifted. */
  private press?: AbortController;
  private origin!: Point;
  private wheeledAt = -Infinity;
  /** The mouse has panned, so the click that its release makes is none. */
  private hasPanned = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly host: GestureHost,
    /** Whether the pointer that is down is on a node to drag. */
    private readonly holdsNode: () => boolean,
    private readonly signal: AbortSignal,
  ) {
    const until = { signal, passive: false };
    signal.addEventListener('abort', () => this.stop());
    element.addEventListener('mousedown', (event) => event.button || this.start(event), until);
    element.addEventListener('touchstart', (event) => this.start(event), until);
    element.addEventListener('wheel', (event) => this.wheel(event), until);
    // The page hears a press and its end, but a carousel around the view must not follow a pan.
    for (const type of ['touchmove', 'selectstart'])
      element.addEventListener(type, (event) => this.isActive && consume(event), until);
  }

  /** Where it does not pan, one finger is left to scroll the page. */
  private get isActive(): boolean {
    const { points, host } = this;
    if (this.holdsNode() || !(host.canPan || host.canZoom)) return false;
    return points.size > (host.canPan && (host.wheel !== 'scroll' || points.has(MOUSE)) ? 0 : 1);
  }

  private start(event: MouseEvent | TouchEvent): void {
    const { element, host } = this;
    const { touches, changedTouches } = event as Partial<TouchEvent>;
    if (touches?.length === changedTouches?.length) this.stop();
    if (taken.has(event) || isForControl(event, element)) return;
    if (host.canPan || this.holdsNode()) taken.add(event);
    for (const [id, point] of this.placesOf(event, changedTouches))
      this.points.set(id, (this.origin = point));
    const { signal } = (this.press ??= new AbortController());
    const until = { signal, passive: false, capture: true };
    const page = element.ownerDocument.defaultView ?? window;
    // A finger's events go to its first element, even once that is drawn anew and out of the page.
    const target = touches ? event.composedPath()[0] : page;
    for (const type of FOLLOWED) target.addEventListener(type, this.follow, until);
    page.addEventListener('dragstart', this.keep, until);
  }

  private stop(): void {
    this.press?.abort();
    [this.press, this.hasPanned] = [undefined, false];
    this.points.clear();
  }

  private placesOf(event: Event, touches?: TouchList): [number, Point][] {
    return Array.from(touches ?? [event as MouseEvent], (own: Touch | MouseEvent) => [
      (own as Touch).identifier ?? MOUSE,
      placeIn(this.element, own),
    ]);
  }

  /** Left to the browser, a press would scroll the page or drag an element, even one around the view. */
  private readonly keep = (event: Event): void => {
    if (this.isActive || this.holdsNode() || this.host.isHeld) event.preventDefault();
  };

  private readonly follow = (event: Event): void => {
    const { touches, buttons = 0 } = event as Partial<TouchEvent & MouseEvent>;
    const before = this.points;
    if (!(touches ? touches.length : buttons & 1)) {
      if (this.hasPanned) {
        // The click, if there is one, comes in the same task as the release.
        const page = event.currentTarget as Window;
        page.addEventListener('click', consume, { capture: true, signal: this.signal });
        setTimeout(() => page.removeEventListener('click', consume, true));
      }
      return this.stop();
    }
    this.points = new Map(this.placesOf(event, touches).filter(([id]) => before.has(id)));
    if (event.type === 'touchmove' && event.cancelable) this.keep(event);
    if (this.points.size === before.size && this.isActive && !this.host.isHeld) this.move(before);
  };

  /** What was between the first two pointers stays between them. */
  private move(before: Map<number, Point>): void {
    const { host, points } = this;
    const [from, to] = [before, points].map((places) => {
      const [one, other = one] = Array.from(points.keys(), (id) => places.get(id) as Point);
      return { middle: between(one, other, 0.5), span: distance(one, other) };
    });
    const { camera } = host;
    const isPinch = host.canZoom && from.span > 0 && to.span > 0;
    const zoom = isPinch ? host.limited((camera.zoom * to.span) / from.span) : camera.zoom;
    if (host.canPan || zoom !== camera.zoom)
      host.moveByHand(carried(camera, from.middle, to.middle, zoom));
    // A browser itself makes no click of a finger that has moved.
    this.hasPanned ||= points.has(MOUSE) && distance(this.origin, to.middle) > CLICK_DISTANCE;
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
