import type { Box, Point, Rect } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { center, clamp, toRect } from '@espalier/core/internal/view';
import { animationOf, MAX_ZOOM } from '../options.js';
import { contains } from '../picture/picture.js';
import type { State } from '../state.js';
import { prefersNoMotion, Tween } from '../tween.js';
import type { Animation } from '../types/options.js';
import { areaOf, blendCameras, centredOn, fittingZoom, middleOf } from './framing.js';

export const AT_ONCE: Animation = { duration: 0 };
/** The factor of one press of a key or a button. */
export const ZOOM_STEP = 1.25;

const easeOut = (time: number): number => 1 - (1 - time) ** 3;

/** The camera: where it is, where it is going, and its limits. */
export class Rig {
  camera: Camera = { x: 0, y: 0, zoom: 1 };
  /** It keeps to the drawing, as nobody has moved it. */
  isFollowing = true;
  bounds?: Rect;
  private flight?: { from: Camera; to: Camera; tween: Tween };

  constructor(
    private readonly element: HTMLElement,
    private readonly state: State,
    private readonly changed: () => void,
  ) {
    this.shareTouch();
  }

  get canPan(): boolean {
    return this.state.options.pannable ?? true;
  }

  get canZoom(): boolean {
    return this.state.options.zoomable ?? true;
  }

  get wheel(): 'zoom' | 'pan' | 'scroll' {
    return this.state.options.wheel ?? 'zoom';
  }

  get isHeld(): boolean {
    return this.state.isPressTaken;
  }

  get isMoving(): boolean {
    return !!this.flight;
  }

  /** Where it will come to rest. */
  get goal(): Camera {
    return this.flight?.to ?? this.camera;
  }

  private fittingZoom(bounds = this.bounds): number {
    const { size, options } = this.state;
    return bounds ? fittingZoom(bounds, size, options.padding ?? 24) : 1;
  }

  /** The nearest zoom that is within the limits. */
  limited(zoom: number): number {
    const { maxZoom = MAX_ZOOM, minZoom = Math.min(0.1, this.fittingZoom(), maxZoom) } =
      this.state.options;
    return clamp(zoom, minZoom, maxZoom);
  }

  /** Lets a finger scroll the page if the options say so, or give it nothing else to do. */
  shareTouch(): void {
    const isUsed = this.wheel !== 'scroll' && (this.canPan || this.state.options.draggable);
    this.element.style.touchAction = isUsed ? '' : 'pan-x pan-y';
  }

  centredOn(point: Point, zoom = this.goal.zoom): Camera {
    return centredOn(point, this.limited(zoom), this.state.size);
  }

  /** A pan that is not given keeps `middle` in the middle. */
  completed(
    { x, y, zoom }: Partial<Camera>,
    middle = middleOf(this.goal, this.state.size),
  ): Camera {
    const centred = this.centredOn(middle, zoom);
    return { x: x ?? centred.x, y: y ?? centred.y, zoom: centred.zoom };
  }

  fittedTo(bounds: Rect | undefined): Camera {
    return bounds ? this.centredOn(center(bounds), this.fittingZoom(bounds)) : this.goal;
  }

  get fitted(): Camera {
    return this.fittedTo(this.bounds);
  }

  /** Where the options put it. `start` is the place of `initialNode`. */
  home(start: Point | undefined): Camera {
    const { autoFit = true, autoCenter = true, initialCamera } = this.state.options;
    const middle = start ?? (this.bounds && center(this.bounds));
    if (start || initialCamera)
      return this.completed({ ...initialCamera, zoom: initialCamera?.zoom ?? 1 }, middle);
    if (autoFit) return this.fitted;
    return this.completed(autoCenter ? { zoom: 1 } : { x: 0, y: 0, zoom: 1 }, middle);
  }

  goTo(to: Camera, animation?: Animation): void {
    const timing = animationOf(animation, this.state.options.cameraAnimation);
    this.flight = undefined;
    if (timing.duration === 0 || prefersNoMotion(this.element)) return this.set(to);
    this.flight = { from: this.camera, to, tween: new Tween(timing) };
    this.changed();
  }

  /** Zooms about the middle, from where the camera is going, so that quick steps add up. */
  zoomBy(factor: number, animation?: Animation): void {
    // Steps that each began slowly would hardly move while a key is held.
    const easing = animation?.easing ?? this.state.options.cameraAnimation?.easing ?? easeOut;
    this.isFollowing = false;
    this.goTo(this.completed({ zoom: this.goal.zoom * factor }), { ...animation, easing });
  }

  moveByHand(camera: Camera): void {
    [this.flight, this.isFollowing] = [undefined, false];
    this.set(camera);
  }

  /** Moves so that the drawing can move by `shift` and look the same. */
  track(shift: Point): void {
    const moved = ({ x, y, zoom }: Camera): Camera => ({
      x: x - shift.x * zoom,
      y: y - shift.y * zoom,
      zoom,
    });
    if (this.flight)
      this.flight = { ...this.flight, from: moved(this.flight.from), to: moved(this.flight.to) };
    this.set(moved(this.camera));
  }

  /** Centres a box unless it is on screen. */
  reveal(box: Box): void {
    if (contains(areaOf(this.goal, this.state.size), toRect(box))) return;
    this.isFollowing = false;
    this.goTo(this.centredOn(box));
  }

  advance(now: number): void {
    if (!this.flight) return;
    const { from, to, tween } = this.flight;
    const share = tween.shareAt(now);
    if (share === undefined) this.flight = undefined;
    this.set(share === undefined ? to : blendCameras(from, to, share));
  }

  private set(camera: Camera): void {
    this.camera = camera;
    this.changed();
  }

  destroy(): void {
    this.flight = undefined;
  }
}
