import type { Point } from '@espalier/core';
import { distance } from '@espalier/core/internal/view';
import { isForControl, placeIn } from '../../dom/elements.js';
import { addsToSelection } from '../../input/actions.js';
import { placeOf, targetOf } from '../../input/target.js';
import { shifted } from '../../picture/blend.js';
import { NodeSprite } from '../../picture/sprites.js';
import { addBeyond, askForNode } from '../gestures/adding.js';
import { borderPan } from './border-pan.js';
import { Connecting } from '../gestures/connecting.js';
import type { Context } from '../context.js';
import type { Gesture } from '../gestures/gesture.js';
import { originsOf, type Handle, type Handles } from './handles.js';
import { Marquee } from '../gestures/marquee.js';
import { Moving, pickUp } from '../gestures/moving.js';

/** How far a mouse, and a finger, may slip before a press becomes a drag. */
const [SLIP, FINGER_SLIP] = [4, 8];
/** How long a finger rests on the background before it draws a marquee, in milliseconds. */
const LONG_PRESS = 400;

/** From when the main button or the first finger goes down until it is lifted. */
interface Press {
  first: PointerEvent;
  last: PointerEvent;
  /** Makes the gesture that a drag would be. Without it, a drag pans. */
  start?: (event: PointerEvent) => Gesture | undefined;
  handle?: Handle;
  timer?: number;
  hasStarted: boolean;
  /** Aborted at the end of the press. */
  life: AbortController;
}

const onScreen = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Turns presses of a mouse, pen or finger into gestures. It hears them before the view does. */
export class EditingPointer {
  private press?: Press;
  /** The press has been a gesture, so the click that its release makes is none. */
  private ignoresClick = false;
  /** What the gesture last saw. When one of them changes, the pointer is somewhere else in the drawing. */
  private seen: unknown[] = [];
  private readonly root: HTMLElement;

  constructor(
    private readonly context: Context,
    private readonly handles: Handles,
    signal: AbortSignal,
  ) {
    const root = (this.root = context.engine.screen.root);
    const until = { signal, capture: true };
    root.addEventListener('pointerdown', (event) => this.down(event), until);
    root.addEventListener('pointermove', (event) => this.hover(event), until);
    root.addEventListener('pointerleave', () => handles.hover(undefined), { signal });
    root.addEventListener('click', (event) => this.click(event), until);
    root.addEventListener('dblclick', (event) => this.click(event), until);
    signal.addEventListener('abort', () => this.release());
  }

  get isDown(): boolean {
    return !!this.press;
  }

  private hover(event: PointerEvent): void {
    const { engine } = this.context;
    if (event.buttons || event.pointerType === 'touch') return;
    if (!this.handles.isDrawn(event.composedPath()[0]))
      this.handles.hover(targetOf(engine, event), placeOf(engine, event));
  }

  private down(event: PointerEvent): void {
    const { context, root } = this;
    const { engine } = context;
    // A second finger pinches, unless the first is already at work.
    if (this.press?.hasStarted && !event.isPrimary) return;
    this.stop('cancel', event);
    [this.ignoresClick, context.heirKey] = [false, undefined];
    context.isTouch = event.pointerType === 'touch';
    if (context.isTouch) this.handles.hover(undefined);
    if (!event.isPrimary || event.button !== 0 || !context.picture) return;
    const handle = this.handles.at(event, targetOf(engine, event));
    if (!handle && isForControl(event, root)) return;
    const press: Press = {
      first: event,
      last: event,
      handle,
      hasStarted: false,
      life: new AbortController(),
    };
    press.start = handle
      ? () => new Connecting(context, handle.origin, handle.edge)
      : this.starter(event);
    if (!press.start && !(context.isTouch && this.hasMarquee)) return;
    this.press = press;
    engine.state.isPressTaken = !!press.start;
    if (!press.start) press.timer = window.setTimeout(() => this.held(press), LONG_PRESS);
    this.listen(press);
  }

  private get hasMarquee(): boolean {
    return this.context.selection.isEnabled && this.context.options.marquee !== 'none';
  }

  /** What a drag from anywhere but a handle would be. */
  private starter(event: PointerEvent): Press['start'] {
    const { context } = this;
    const { engine, options, selection } = context;
    const [sprite, at] = [targetOf(engine, event), placeOf(engine, event)];
    const adds = addsToSelection(event);
    const isHeld =
      sprite instanceof NodeSprite &&
      (!sprite.isGroup ||
        context.isOnFrame(sprite, at) ||
        (!adds && selection.nodes.includes(sprite)));
    if (isHeld && pickUp(context, sprite).length > 0) {
      return (now) => {
        const node = context.picture?.node(sprite.key);
        const nodes = node ? pickUp(context, node) : [];
        return nodes.length > 0 ? new Moving(context, nodes, at, now) : undefined;
      };
    }
    // Where nodes cannot be moved, the whole of each is a handle.
    if (isHeld && options.canMove === false && options.canConnect !== false && context.picture) {
      const origins = originsOf(context, context.picture, sprite);
      const origin = origins.find(({ end }) => end === 'source') ?? origins[0];
      return () => new Connecting(context, origin);
    }
    const isAsked = !context.isTouch && (event.shiftKey || options.marquee === 'drag');
    return isAsked && this.hasMarquee ? () => new Marquee(context, at, adds) : undefined;
  }

  /** On the page, since the pointer may leave the view before it is captured. */
  private listen(press: Press): void {
    const { first, life } = press;
    const until = { signal: life.signal, capture: true, passive: false };
    const on = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      act: (event: PointerEvent) => void,
    ): void =>
      this.root.ownerDocument.addEventListener(
        type,
        (event) => event.pointerId === first.pointerId && act(event),
        until,
      );
    on('pointermove', (event) => this.move(press, event));
    on('pointerup', (event) => this.up(press, event));
    on('pointercancel', (event) => this.stop('cancel', event));
    const keepFromBrowser = (event: Event): void => {
      if (press.start && event.cancelable) event.preventDefault();
    };
    // The pressed element gets these even after it has been drawn anew.
    for (const type of ['touchmove', 'dragstart', 'selectstart'])
      for (const target of [first.composedPath()[0], this.root])
        target.addEventListener(type, keepFromBrowser, until);
    this.root.addEventListener(
      'contextmenu',
      (event) => press.hasStarted && event.preventDefault(),
      until,
    );
  }

  private held(press: Press): void {
    const { context } = this;
    press.start = () => new Marquee(context, placeOf(context.engine, press.last), false);
    context.engine.state.isPressTaken = true;
    this.begin(press, press.last);
  }

  private begin(press: Press, event: PointerEvent): void {
    press.hasStarted = this.ignoresClick = true;
    this.context.begin(press.start?.(event));
    this.root.setPointerCapture(event.pointerId);
  }

  private move(press: Press, event: PointerEvent): void {
    const { context } = this;
    press.last = event;
    if (!press.hasStarted) {
      const slip = context.isTouch ? FINGER_SLIP : SLIP;
      if (distance(onScreen(press.first), onScreen(event)) <= slip) return;
      if (!press.start) return this.release();
      this.begin(press, event);
    }
    this.schedule(press);
  }

  private schedule(press: Press): void {
    const { engine } = this.context;
    engine.chores.set('gesture', () => {
      const { rig, state } = engine;
      const { camera, bounds } = rig;
      const pan =
        bounds &&
        rig.canPan &&
        borderPan(placeIn(this.root, press.last), state.size, camera, bounds);
      if (pan && (pan.x || pan.y)) rig.moveByHand(shifted(camera, pan));
      this.context.gesture?.moveTo(placeOf(engine, press.last), press.last);
      this.seen = [camera, this.context.picture?.basis];
    });
    engine.wake();
  }

  /** After each frame: a gesture follows a camera or a picture that moves under a still pointer. */
  follow(): void {
    const { press, context, seen } = this;
    if (!press?.hasStarted || !context.gesture || seen.length === 0) return;
    if (seen[0] !== context.engine.rig.camera || seen[1] !== context.picture?.basis)
      this.schedule(press);
  }

  private up(press: Press, event: PointerEvent): void {
    const { context } = this;
    const { size } = context.engine.state;
    const { x, y } = placeIn(this.root, event);
    const isInside = x >= 0 && y >= 0 && x <= size.width && y <= size.height;
    if (context.engine.chores.has('gesture'))
      context.gesture?.moveTo(placeOf(context.engine, event), event);
    // What is outside the view cannot be seen, so nothing is dropped there.
    this.stop(isInside || context.gesture instanceof Marquee ? 'finish' : 'cancel', event);
    const { handle, hasStarted } = press;
    if (hasStarted || !handle) return;
    this.ignoresClick = !!handle.adds || !!handle.edge;
    if (handle.adds) askForNode(context, addBeyond(context, handle.origin), handle.origin);
  }

  private stop(how: 'finish' | 'cancel', event: Event): void {
    this.release();
    this.context.end(how, event);
  }

  private release(): void {
    const { state, chores } = this.context.engine;
    window.clearTimeout(this.press?.timer);
    this.press?.life.abort();
    [this.press, this.seen, state.isPressTaken] = [undefined, [], false];
    chores.delete('gesture');
  }

  private click(event: MouseEvent): void {
    if (this.ignoresClick && event.detail > 0) event.stopPropagation();
  }
}
