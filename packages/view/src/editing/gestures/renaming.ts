import type { Box } from '@espalier/core';
import { clamp, flatten, pointAlong, toRect } from '@espalier/core/internal/view';
import { toScreen } from '../../camera/framing.js';
import { placeIn, withAttributes } from '../../dom/elements.js';
import { EdgeSprite, type Sprite } from '../../picture/sprites.js';
import { itemOf, TITLE, type Context } from '../context.js';

/** The least size of the text on the screen. Phones zoom the page in on a field with less than 16. */
const [LEAST_TEXT, LEAST_TEXT_ON_TOUCH] = [13, 16];
const USUAL_TEXT = 14;
const LEAST_WIDTH = 60;

/** A text field over a node's or an edge's label. Enter, or leaving it, reports the new text. */
export class Renaming {
  private open?: { sprite: Sprite; field: HTMLTextAreaElement; before: string };

  constructor(private readonly context: Context) {}

  get isOpen(): boolean {
    return !!this.open;
  }

  allows(sprite: Sprite): boolean {
    return this.context.allows(this.context.options.canRename, itemOf(sprite));
  }

  /** Returns whether the item may be renamed. */
  start(sprite: Sprite): boolean {
    const { context } = this;
    const { screen, rig } = context.engine;
    if (!this.allows(sprite)) return false;
    this.close(true);
    const label = sprite instanceof EdgeSprite ? sprite.data.label?.text : sprite.data.label;
    const shown = label ?? (sprite instanceof EdgeSprite || sprite.isGroup ? '' : sprite.data.id);
    const field = withAttributes(screen.root.ownerDocument.createElement('textarea'), {
      class: 'espalier-rename',
      part: 'rename',
      'aria-label': context.label('rename'),
      dir: 'auto',
      enterkeyhint: 'done',
    });
    field.value = `${context.options.labelOf?.(itemOf(sprite)) ?? shown}`;
    field.addEventListener('keydown', (event) => this.press(event));
    field.addEventListener('input', () => this.draw());
    // A change of window is no end of typing.
    field.addEventListener('blur', () => field.ownerDocument.hasFocus() && this.close(true));
    this.open = { sprite, field, before: field.value };
    screen.root.append(field);
    this.draw();
    field.focus({ preventScroll: true });
    field.select();
    rig.reveal(this.boxOf(sprite));
    context.engine.wake();
    return true;
  }

  private press(event: KeyboardEvent): void {
    const isEnd = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey);
    if (!isEnd || event.isComposing || !this.open) return;
    const { sprite } = this.open;
    event.preventDefault();
    event.stopPropagation();
    this.context.focus(sprite instanceof EdgeSprite ? sprite.source : sprite);
    this.close(event.key === 'Enter');
  }

  /** The item as the picture has it now. */
  private current({ key, constructor }: Sprite): Sprite | undefined {
    const { picture } = this.context;
    return constructor === EdgeSprite ? picture?.edge(key) : picture?.node(key);
  }

  close(reports: boolean): void {
    const { open, context } = this;
    if (!open) return;
    this.open = undefined;
    open.field.remove();
    context.engine.wake();
    const [sprite, label] = [this.current(open.sprite), open.field.value];
    if (!reports || !sprite || label === open.before) return;
    const still = sprite instanceof EdgeSprite ? sprite.source : sprite;
    context.report({ type: 'rename', ...itemOf(sprite), label }, still);
  }

  /** Where the text is, in the drawing. */
  private boxOf(sprite: Sprite): Box {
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
    const [{ field }, sprite] = [this.open, this.current(this.open.sprite)];
    if (!sprite) return this.close(false);
    const { zoom } = rig.camera;
    const box = this.boxOf(sprite);
    let [middle, least] = [toScreen(rig.camera, box), box.width * zoom];
    const card =
      sprite instanceof EdgeSprite ? undefined : screen.overlay.cards.elementOf(sprite.key);
    const text = card?.querySelector('[data-espalier-label]')?.getBoundingClientRect();
    if (text) {
      const at = (clientX: number): ReturnType<typeof placeIn> =>
        placeIn(screen.root, { clientX, clientY: text.y + text.height / 2 });
      [middle, least] = [at(text.x + text.width / 2), at(text.right).x - at(text.left).x];
    }
    const fontSize = Math.max(
      (sprite.style.fontSize ?? USUAL_TEXT) * zoom,
      context.isTouch ? LEAST_TEXT_ON_TOUCH : LEAST_TEXT,
    );
    const { style } = field;
    style.fontFamily = state.painter.fontFamily;
    style.fontSize = `${fontSize}px`;
    style.width = style.height = '0';
    const border = 2 * field.clientLeft;
    const width = Math.max(least, LEAST_WIDTH, field.scrollWidth + fontSize + border);
    const height = field.scrollHeight + border;
    const left = clamp(middle.x - width / 2, 0, Math.max(0, state.size.width - width));
    [style.width, style.height] = [`${width}px`, `${height}px`];
    style.transform = `translate(${left}px,${middle.y - height / 2}px)`;
  }
}
