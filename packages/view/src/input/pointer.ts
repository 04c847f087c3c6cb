import type { Point } from '@espalier/core';
import { distance } from '@espalier/core/internal/view';
import { CLICK_DISTANCE, Gestures } from '../camera/gestures.js';
import { isForControl, withAttributes } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { loadedExtras } from '../loading.js';
import { EdgeSprite, NodeSprite, type Sprite } from '../picture/sprites.js';
import { activate, addsToSelection, choose, nodeEvent, report } from './actions.js';
import { elementTarget, placeOf, targetOf } from './target.js';

/** From when the main button or the first finger goes down until it is lifted. */
interface Press {
  event: PointerEvent;
  /** What was under the pointer. */
  element: Node;
  /** It has brought up a context menu, and so is no click. */
  isSpent?: boolean;
  /** The node, if it can be dragged. `grip` leads from the pointer to its centre. */
  held?: { node: NodeSprite; grip: Point; isDragging: boolean };
}

/** The most milliseconds and pixels between the two taps of a double tap. */
const DOUBLE_TIME = 400;
const DOUBLE_DISTANCE = 24;

/** Whether the pointer is too far from where it went down to make a click. */
const hasSlipped = (press: Press, event: MouseEvent): boolean =>
  distance(press.event, event) > CLICK_DISTANCE;

/** Clicks, double clicks, hovering and the dragging of nodes. */
export class Pointer {
  private press?: Press;
  private hovered?: Sprite;
  private ignoresClick = false;
  /** The last press began in a control. Released outside it, it clicks what is around both places. */
  private isInControl = false;
  private isMouse = true;
  private menus?: Promise<void>;
  /** The last click, unless it was the second of two. */
  private first?: { sprite?: Sprite; event: MouseEvent };
  /** The last press has made a double click, or must make none. */
  private ignoresDouble = false;
  private readonly root: HTMLElement;

  constructor(private readonly engine: Engine) {
    const root = (this.root = engine.screen.root);
    const until = { signal: engine.life.signal };
    root.addEventListener(
      'pointerdown',
      (event) => {
        this.ignoresDouble = this.isInControl = isForControl(event, root);
        this.isMouse = event.pointerType === 'mouse';
        if (!this.isMouse) this.loadMenus();
      },
      { ...until, capture: true },
    );
    root.addEventListener('pointerdown', (event) => this.down(event), until);
    root.addEventListener('pointermove', (event) => this.move(event), until);
    root.addEventListener('pointerup', (event) => this.release(event), until);
    root.addEventListener('pointercancel', (event) => this.up(event), until);
    root.addEventListener('pointerleave', (event) => this.leave(event), until);
    root.addEventListener('click', (event) => this.click(event), until);
    root.addEventListener(
      'dblclick',
      (event) => {
        if (!(this.ignoresDouble && event.isTrusted) && !isForControl(event, root))
          report(engine, 'double-click', targetOf(engine, event), event);
      },
      until,
    );
    root.addEventListener('contextmenu', (event) => this.menu(event), until);
    root.addEventListener('focusin', () => this.loadMenus(), until);
    // Made last, so that it hears of a press once it is known whether that holds a node.
    new Gestures(root, engine.rig, () => !!this.press?.held, until.signal);
  }

  /** In a simulation a group only follows its members. */
  private canDrag(sprite: Sprite | undefined): sprite is NodeSprite {
    const { draggable = false, simulation } = this.engine.state.options;
    if (!(sprite instanceof NodeSprite) || (simulation && sprite.isGroup)) return false;
    return typeof draggable === 'function' ? draggable(sprite.item) : draggable;
  }

  private down(event: PointerEvent): void {
    if (this.press?.held?.isDragging) return;
    [this.press, this.ignoresClick] = [undefined, false];
    if (!event.isPrimary || event.button !== 0 || this.isInControl) return;
    const element = event.composedPath()[0] as Node;
    this.press = { event, element };
    const node = targetOf(this.engine, event);
    if (!this.canDrag(node) || this.engine.state.isPressTaken) return;
    const at = placeOf(this.engine, event);
    const grip = { x: node.box.x - at.x, y: node.box.y - at.y };
    this.press.held = { node, grip, isDragging: false };
  }

  private move(event: PointerEvent): void {
    const { press, engine } = this;
    const held = press?.held;
    if (!held || press.event.pointerId !== event.pointerId)
      return event.buttons
        ? undefined
        : this.hover(targetOf(this.engine, event), placeOf(this.engine, event));
    if (!held.isDragging) {
      if (!hasSlipped(press, event)) return;
      [held.isDragging, engine.rig.isFollowing] = [true, false];
      this.root.setPointerCapture(event.pointerId);
      engine.emitter.emit('node-drag-start', nodeEvent(held.node, event));
    }
    const at = placeOf(this.engine, event);
    const position = { x: at.x + held.grip.x, y: at.y + held.grip.y };
    engine.chores.set('drag', () => {
      engine.stage.finish();
      engine.director.dragTo([held.node.key], position);
      held.node = engine.stage.picture?.node(held.node.key) ?? held.node;
      engine.emitter.emit('node-drag', { ...nodeEvent(held.node, event), position });
    });
    engine.wake();
  }

  /** A browser sends no click if the pressed element is gone, as it is when drawn anew. */
  private release(event: PointerEvent): void {
    const { press } = this;
    this.up(event);
    if (press?.event.pointerId !== event.pointerId || press.element.isConnected) return;
    if (hasSlipped(press, event)) return;
    this.click(event);
    this.ignoresClick = true;
  }

  private up(event: PointerEvent): void {
    const { press, engine } = this;
    if (press?.event.pointerId !== event.pointerId) return;
    const { held } = press;
    [this.press, this.ignoresClick] = [undefined, !!(held?.isDragging || press.isSpent)];
    this.ignoresDouble = this.ignoresClick;
    if (!held?.isDragging) return;
    const { key } = held.node;
    const last = engine.chores.get('drag');
    engine.chores.delete('drag');
    engine.chores.set(`drop ${key}`, () => {
      last?.();
      engine.director.drop([key]);
      engine.emitter.emit(
        'node-drag-end',
        nodeEvent(engine.stage.picture?.node(key) ?? held.node, event),
      );
    });
    engine.wake();
  }

  private leave(event: PointerEvent): void {
    if (!this.press?.held?.isDragging) this.up(event);
    this.hover(undefined);
  }

  private hover(sprite: Sprite | undefined, point?: Point): void {
    const { hovered, engine, root } = this;
    // A canvas has no elements that could carry tooltips.
    const { link, tooltip } =
      (sprite && loadedExtras()?.targetAt(sprite, point)) ?? sprite?.scene.paint ?? {};
    withAttributes(root, { title: tooltip });
    const toggles =
      sprite instanceof NodeSprite &&
      engine.state.options.toggleOnClick &&
      engine.stage.picture?.basis.source.isCollapsible(sprite.sourceIndex);
    root.style.cursor = toggles || link ? 'pointer' : this.canDrag(sprite) ? 'grab' : '';
    if (hovered?.key === sprite?.key && hovered?.constructor === sprite?.constructor) return;
    this.hovered = sprite;
    engine.emitter.emit(
      'hover',
      sprite ? { [sprite instanceof EdgeSprite ? 'edge' : 'node']: sprite.item } : {},
    );
  }

  private click(event: MouseEvent): void {
    const { engine, ignoresClick } = this;
    this.ignoresClick = false;
    if (ignoresClick || (this.isInControl && event.isTrusted && event.detail)) return;
    if (!engine.stage.picture || isForControl(event, this.root)) return;
    const sprite = targetOf(this.engine, event);
    if (sprite instanceof NodeSprite) {
      engine.screen.focus(sprite.key);
      engine.wake();
      activate(engine, sprite, event);
    } else if (sprite) engine.emitter.emit('edge-click', { edge: sprite.item, event });
    if (sprite) loadedExtras()?.follow(sprite, event, placeOf(engine, event));
    else {
      choose(engine, undefined, addsToSelection(event));
      engine.emitter.emit('background-click', { position: placeOf(engine, event), event });
    }
    this.count(sprite, event);
  }

  /** If that fails, the browser's own `contextmenu` still serves. */
  private loadMenus(): void {
    this.menus ??= import('./send-menus.js').then(
      ({ sendMenus }) => sendMenus(this.root, this.engine.life.signal, isForControl, this.press),
      () => {},
    );
  }

  private menu(event: MouseEvent): void {
    const { engine, press } = this;
    if (isForControl(event, this.root)) return;
    const isByKey = event.detail < 0;
    report(engine, 'context-menu', (isByKey ? elementTarget : targetOf)(engine, event), event);
    if (!press) return;
    press.isSpent = true;
    if (event.defaultPrevented && !press.held?.isDragging) press.held = undefined;
  }

  /** A browser need send no `dblclick` for a finger, and sends none if the pressed element is gone. */
  private count(sprite: Sprite | undefined, event: MouseEvent): void {
    const { first, isMouse } = this;
    const isSecond =
      first &&
      first.sprite?.key === sprite?.key &&
      event.timeStamp - first.event.timeStamp < DOUBLE_TIME &&
      distance(first.event, event) < (isMouse ? CLICK_DISTANCE : DOUBLE_DISTANCE);
    this.first = isSecond ? undefined : { sprite, event };
    if (!isSecond || (isMouse && event.type === 'click')) return;
    this.ignoresDouble = true;
    report(this.engine, 'double-click', sprite, event);
  }
}
