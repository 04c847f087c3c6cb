import { distance, type Point } from '@espalier/core';
import { toDrawing } from '../camera/framing.js';
import { CLICK_DISTANCE } from '../camera/gestures.js';
import { isForControl } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { spriteAt } from '../picture/hit.js';
import { EdgeSprite, NodeSprite, type Sprite } from '../picture/sprites.js';
import { activate, addsToSelection, choose, nodeEvent } from './actions.js';

/** How near the pointer must be to an edge, in screen pixels. */
const REACH = 5;

/** A press on a node that can be dragged. `grip` leads from the pointer to the node's centre. */
interface Press {
  pointerId: number;
  node: NodeSprite;
  start: Point;
  grip: Point;
  isDragging: boolean;
}

const onScreen = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Clicks, hovering and the dragging of nodes. */
export class Pointer {
  private press?: Press;
  private hovered?: Sprite;
  /** What was under the pointer when it went down, and where on the screen. */
  private pressed?: { element: Node; at: Point };
  private ignoresClick = false;
  private readonly root: HTMLElement;

  constructor(private readonly engine: Engine) {
    const root = (this.root = engine.screen.root);
    const until = { signal: engine.life.signal };
    engine.isTaken = (event) =>
      (!!this.press && event.type !== 'wheel') || isForControl(event, root);
    root.addEventListener('pointerdown', (event) => this.down(event), until);
    root.addEventListener('pointermove', (event) => this.move(event), until);
    root.addEventListener('pointerup', (event) => this.release(event), until);
    root.addEventListener('pointercancel', (event) => this.up(event), until);
    root.addEventListener('pointerleave', (event) => this.leave(event), until);
    root.addEventListener('click', (event) => this.click(event), until);
    root.addEventListener('dragstart', (event) => this.press && event.preventDefault(), until);
  }

  /** In the drawing. A transform of the page around the view may scale it. */
  private placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width } = this.root.getBoundingClientRect();
    const scale = width / this.root.offsetWidth || 1;
    return toDrawing(this.engine.rig.camera, {
      x: (clientX - left) / scale,
      y: (clientY - top) / scale,
    });
  }

  private targetOf(event: MouseEvent): Sprite | undefined {
    const {
      stage: { picture },
      screen: { overlay },
      rig,
    } = this.engine;
    if (!picture) return undefined;
    for (const target of event.composedPath()) {
      const node = overlay.cards.keyOf(target) ?? overlay.marks.keyOf(target);
      const edge = overlay.labels.keyOf(target) ?? overlay.edges.keyOf(target);
      const found =
        node === undefined ? edge !== undefined && picture.edge(edge) : picture.node(node);
      if (found) return found;
    }
    return spriteAt(picture, this.placeOf(event), REACH / rig.camera.zoom);
  }

  /** In a simulation a group only follows its members. */
  private canDrag(sprite: Sprite | undefined): sprite is NodeSprite {
    const { draggable = false, simulation } = this.engine.state.options;
    if (!(sprite instanceof NodeSprite) || (simulation && sprite.isGroup)) return false;
    return typeof draggable === 'function' ? draggable(sprite.item) : draggable;
  }

  private down(event: PointerEvent): void {
    if (this.press?.isDragging) return;
    [this.press, this.pressed, this.ignoresClick] = [undefined, undefined, false];
    if (!event.isPrimary || event.button !== 0 || isForControl(event, this.root)) return;
    const start = onScreen(event);
    this.pressed = { element: event.composedPath()[0] as Node, at: start };
    const node = this.targetOf(event);
    if (!this.canDrag(node)) return;
    const at = this.placeOf(event);
    const grip = { x: node.box.x - at.x, y: node.box.y - at.y };
    this.press = { pointerId: event.pointerId, node, start, grip, isDragging: false };
  }

  private move(event: PointerEvent): void {
    const { press, engine } = this;
    if (press?.pointerId !== event.pointerId)
      return event.buttons ? undefined : this.hover(this.targetOf(event));
    if (!press.isDragging) {
      if (distance(press.start, onScreen(event)) <= CLICK_DISTANCE) return;
      [press.isDragging, engine.rig.isFollowing] = [true, false];
      this.root.setPointerCapture(event.pointerId);
      engine.emitter.emit('node-drag-start', nodeEvent(press.node, event));
    }
    const at = this.placeOf(event);
    const position = { x: at.x + press.grip.x, y: at.y + press.grip.y };
    engine.chores.set('drag', () => {
      engine.stage.finish();
      engine.director.dragTo(press.node.key, position);
      engine.emitter.emit('node-drag', { ...nodeEvent(press.node, event), position });
    });
    engine.wake();
  }

  /** A browser sends no click if the pressed element is gone, as it is when drawn anew. */
  private release(event: PointerEvent): void {
    const { pressed } = this;
    this.pressed = undefined;
    this.up(event);
    if (!pressed || pressed.element.isConnected) return;
    if (!event.isPrimary || distance(pressed.at, onScreen(event)) > CLICK_DISTANCE) return;
    this.click(event);
    this.ignoresClick = true;
  }

  private up(event: PointerEvent): void {
    const { press, engine } = this;
    if (press?.pointerId !== event.pointerId) return;
    [this.press, this.ignoresClick] = [undefined, press.isDragging];
    if (!press.isDragging) return;
    const { key } = press.node;
    const last = engine.chores.get('drag');
    engine.chores.delete('drag');
    engine.chores.set(`drop ${key}`, () => {
      last?.();
      engine.director.drop(key);
      engine.emitter.emit(
        'node-drag-end',
        nodeEvent(engine.stage.picture?.node(key) ?? press.node, event),
      );
    });
    engine.wake();
  }

  private leave(event: PointerEvent): void {
    if (!this.press?.isDragging) this.up(event);
    this.hover(undefined);
  }

  private hover(sprite: Sprite | undefined): void {
    const { hovered, engine } = this;
    if (hovered?.key === sprite?.key && hovered?.constructor === sprite?.constructor) return;
    this.hovered = sprite;
    const toggles =
      sprite instanceof NodeSprite &&
      engine.state.options.toggleOnClick &&
      engine.stage.picture?.basis.source.isCollapsible(sprite.sourceIndex);
    this.root.style.cursor = toggles ? 'pointer' : this.canDrag(sprite) ? 'grab' : '';
    engine.emitter.emit(
      'hover',
      sprite ? { [sprite instanceof EdgeSprite ? 'edge' : 'node']: sprite.item } : {},
    );
  }

  private click(event: MouseEvent): void {
    const { engine, ignoresClick } = this;
    this.ignoresClick = false;
    if (ignoresClick || !engine.stage.picture || isForControl(event, this.root)) return;
    const sprite = this.targetOf(event);
    if (sprite instanceof NodeSprite) {
      engine.screen.focus(sprite.key);
      engine.wake();
      return activate(engine, sprite, event);
    }
    if (sprite) return engine.emitter.emit('edge-click', { edge: sprite.item, event });
    choose(engine, undefined, addsToSelection(event));
    engine.emitter.emit('background-click', { position: this.placeOf(event), event });
  }
}
