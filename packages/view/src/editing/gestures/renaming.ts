import type { Box } from '@espalier/core';
import { clamp, flatten, pointAlong, toRect } from '@espalier/core/internal/view';
import { toScreen } from '../../camera/framing.js';
import { placeIn, withAttributes } from '../../dom/elements.js';
import { EdgeSprite, NodeSprite, type Sprite } from '../../picture/sprites.js';
import { itemOf, TITLE, type Asked, type Context } from '../context.js';

/** The least size of the text on the screen. Phones zoom the page in on a field with less than 16. */
const [LEAST_TEXT, LEAST_TEXT_ON_TOUCH] = [13, 16];
const USUAL_TEXT = 14;
const LEAST_WIDTH = 60;
/** For how long a node that was asked for is still expected, in milliseconds. */
const PATIENCE = 2000;

/** What is renamed: an item that is shown, or a node that is about to come. */
type Subject = Sprite | Asked;
const isAsked = (subject: Subject): subject is Asked => 'time' in subject;
const nodeOf = (sprite: Sprite): NodeSprite =>
  sprite instanceof EdgeSprite ? sprite.source : sprite;

/** A text field over a node's or an edge's label. Enter, or leaving it, reports the new text. */
export class Renaming {
  private open?: { subject: Subject; field: HTMLTextAreaElement; before: string };

  constructor(private readonly context: Context) {}

  get isOpen(): boolean {
    return !!this.open;
  }

  allows(sprite: Sprite): boolean {
    return this.context.allows(this.context.options.canRename, itemOf(sprite));
  }

  /** Returns whether the item may be renamed. */
  start(sprite: Sprite): boolean {
    if (!this.allows(sprite)) return false;
    const label = sprite instanceof EdgeSprite ? sprite.data.label?.text : sprite.data.label;
    const shown = label ?? (sprite instanceof EdgeSprite || sprite.isGroup ? '' : sprite.data.id);
    this.show(sprite, `${this.context.options.labelOf?.(itemOf(sprite)) ?? shown}`);
    this.context.engine.rig.reveal(this.boxOf(sprite));
    return true;
  }

  /** Opens the field for a node that was just asked for, as fingers are quicker than a server. */
  startAhead(): boolean {
    const { asked, options } = this.context;
    if (!asked || performance.now() - asked.time > PATIENCE || options.canRename === false)
      return false;
    this.show(asked, '');
    return true;
  }

  /** Hands what has been typed ahead to the node that it was for. */
  welcome(node: NodeSprite, asked: Asked): void {
    const { open } = this;
    if (open?.subject !== asked) {
      if (asked.label && this.allows(node)) this.report(node, asked.label);
    } else {
      open.subject = node;
      if (!this.allows(node)) this.close(false);
    }
  }

  private show(subject: Subject, text: string): void {
    const { context } = this;
    const { screen } = context.engine;
    this.close(true);
    const field = withAttributes(screen.root.ownerDocument.createElement('textarea'), {
      class: 'espalier-rename',
      part: 'rename',
      'aria-label': context.label('rename'),
      dir: 'auto',
      enterkeyhint: 'done',
    });
    field.value = text;
    field.addEventListener('keydown', (event) => this.press(event));
    field.addEventListener('input', () => this.draw());
    // A change of window is no end of typing.
    field.addEventListener('blur', () => field.ownerDocument.hasFocus() && this.close(true));
    this.open = { subject, field, before: field.value };
    screen.root.append(field);
    screen.wantsFocus = false;
    this.draw();
    field.focus({ preventScroll: true });
    field.select();
    context.engine.wake();
  }

  private press(event: KeyboardEvent): void {
    const isEnd = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey);
    if (!isEnd || event.isComposing || !this.open) return;
    const { subject } = this.open;
    event.preventDefault();
    event.stopPropagation();
    if (!isAsked(subject)) this.context.focus(nodeOf(subject));
    this.close(event.key === 'Enter');
  }

  /** The item as the picture has it now. */
  private current(subject: Subject): Subject | undefined {
    if (isAsked(subject)) return subject;
    const { picture } = this.context;
    return subject instanceof EdgeSprite ? picture?.edge(subject.key) : picture?.node(subject.key);
  }

  close(reports: boolean): void {
    const { open, context } = this;
    if (!open) return;
    this.open = undefined;
    // Keys that come before the next frame are still the view's.
    if (open.field.matches(':focus')) context.engine.screen.root.focus({ preventScroll: true });
    open.field.remove();
    context.engine.wake();
    const [subject, label] = [this.current(open.subject), open.field.value];
    if (!reports || !subject || label === open.before) return;
    if (isAsked(subject)) subject.label = label;
    else this.report(subject, label);
  }

  private report(sprite: Sprite, label: string): void {
    // Edges and groups do without a text, but a node would be left as an empty box.
    if (label.trim() || sprite instanceof EdgeSprite || sprite.isGroup)
      this.context.report({ type: 'rename', ...itemOf(sprite), label }, nodeOf(sprite));
  }

  /** Where the text is, in the drawing. */
  private boxOf(sprite: Subject): Box {
    if (isAsked(sprite)) return { ...sprite.position, width: 0, height: 0 };
    if (sprite instanceof EdgeSprite) {
      const { route, source } = sprite;
      const middle = route.points.length > 0 ? pointAlong(flatten(route), 0.5)[0] : source.box;
      return route.label ?? { x: middle.x, y: middle.y, width: 0, height: 0 };
    }
    const { box, data, isGroup } = sprite;
    if (isGroup) return { ...box, y: toRect(box).top + TITLE / 2, height: TITLE };
    return data.outsideLabel ?? box;
  }

  /** Keeps the field over the text, and as large as what is typed. */
  draw(): void {
    if (!this.open) return;
    const { context } = this;
    const { rig, screen, state } = context.engine;
    const [{ field }, sprite] = [this.open, this.current(this.open.subject)];
    if (!sprite) return this.close(false);
    const { zoom } = rig.camera;
    const box = this.boxOf(sprite);
    let [middle, least] = [toScreen(rig.camera, box), box.width * zoom];
    const card =
      sprite instanceof NodeSprite ? screen.overlay.cards.elementOf(sprite.key) : undefined;
    const text = card?.querySelector('[data-espalier-label]')?.getBoundingClientRect();
    if (text) {
      const at = (clientX: number): ReturnType<typeof placeIn> =>
        placeIn(screen.root, { clientX, clientY: text.y + text.height / 2 });
      [middle, least] = [at(text.x + text.width / 2), at(text.right).x - at(text.left).x];
    }
    const fontSize = Math.max(
      ((isAsked(sprite) ? undefined : sprite.style.fontSize) ?? USUAL_TEXT) * zoom,
      context.isTouch ? LEAST_TEXT_ON_TOUCH : LEAST_TEXT,
    );
    const { style } = field;
    style.fontFamily = state.painter.fontFamily;
    style.fontSize = `${fontSize}px`;
    [style.width, style.height, style.whiteSpace] = ['0', '0', ''];
    const border = 2 * field.clientLeft;
    const wanted = Math.max(least, LEAST_WIDTH, field.scrollWidth + fontSize + border);
    const width = Math.min(wanted, state.size.width);
    style.width = `${width}px`;
    if (width < wanted) style.whiteSpace = 'pre-wrap';
    const height = field.scrollHeight + border;
    style.height = `${height}px`;
    const left = clamp(middle.x - width / 2, 0, state.size.width - width);
    const top = clamp(middle.y - height / 2, 0, Math.max(0, state.size.height - height));
    style.transform = `translate(${left}px,${top}px)`;
  }
}
