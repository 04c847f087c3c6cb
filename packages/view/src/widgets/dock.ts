// The corners of a view, and what the widgets in them have in common.
import { withAttributes } from '../dom/elements.js';
import { addStyles } from '../dom/styles.js';
import { tinter } from '../dom/tint.js';
import type { Engine } from '../engine.js';

/** A corner of the view. Left is left in right-to-left text too. */
export type Corner = 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

export const CORNERS: readonly Corner[] = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

/** Between the view's sides and a widget, in pixels. The rules below repeat it. */
export const INSET = 12;

const STYLES = `
.espalier-corner { position: absolute; z-index: 2; display: flex; gap: 8px; direction: ltr; pointer-events: none }
.espalier-corner[data-corner^=top] { top: 12px; align-items: start }
.espalier-corner[data-corner^=bottom] { bottom: 12px; align-items: end }
.espalier-corner[data-corner$=left] { left: 12px }
.espalier-corner[data-corner$=right] { right: 12px; flex-direction: row-reverse }
.espalier-widget { position: relative; flex: none; overflow: hidden; pointer-events: auto; border-radius: 6px;
  --espalier-paper: var(--espalier-widget-fill, var(--espalier-theme-paper));
  --espalier-rule: color-mix(in srgb, currentColor 20%, var(--espalier-paper));
  color: var(--espalier-widget-text, var(--espalier-theme-ink)); background: var(--espalier-paper);
  box-shadow: 0 0 0 1px var(--espalier-rule), 0 2px 6px #0002; outline: 1px solid transparent }
@media print { .espalier-corner { display: none !important } }`;

/** A widget's box. */
export interface Panel {
  element: HTMLElement;
  moveTo(corner: Corner): void;
  /** Takes the colours of the view's theme. */
  tint(): void;
}

export const create = (
  { screen }: Engine,
  tag: string,
  attributes: Parameters<typeof withAttributes>[1] = {},
): HTMLElement => withAttributes(screen.root.ownerDocument.createElement(tag), attributes);

/** Makes a box that shares a corner with others, until `signal` aborts. `name` is its part. */
export function createPanel(
  engine: Engine,
  name: string,
  styles: string,
  signal: AbortSignal,
): Panel {
  const { root } = engine.screen;
  const element = create(engine, 'div', {
    id: `espalier-${Math.random().toString(36).slice(2)}`,
    class: `espalier-widget espalier-${name}`,
    part: name,
    'data-espalier-ignore': '',
  });
  // A tree may hold only its items, so for screen readers the widget is beside it.
  const owner = create(engine, 'div', { 'aria-owns': element.id });
  owner.style.position = 'absolute';
  root.after(owner);
  addStyles(root, STYLES + styles, signal);
  shield(root, element, signal);

  function leave(): void {
    const dock = element.parentElement;
    element.remove();
    if (!dock?.firstChild) dock?.remove();
  }
  signal.addEventListener('abort', () => {
    leave();
    owner.remove();
  });
  return {
    element,
    moveTo(corner) {
      if (element.parentElement?.dataset.corner === corner) return;
      leave();
      const dock =
        root.querySelector(`:scope > [data-corner=${corner}]`) ??
        root.appendChild(
          create(engine, 'div', { class: 'espalier-corner', 'data-corner': corner }),
        );
      dock.append(element);
    },
    tint: tinter(engine.state, element),
  };
}

/** Keeps the view from taking a widget for a part of the drawing. */
function shield(root: HTMLElement, element: HTMLElement, signal: AbortSignal): void {
  const until = { signal, passive: false };
  // The view stops being a stop for Tab while the focus is in it, but Shift+Tab must lead back.
  root.addEventListener(
    'focusin',
    ({ target }) => element.contains(target as Node) && (root.tabIndex = 0),
    until,
  );
  // The nodes under a widget are not hovered.
  element.addEventListener(
    'pointerenter',
    ({ buttons }) => buttons || root.dispatchEvent(new PointerEvent('pointerleave')),
    until,
  );
  element.addEventListener(
    'pointermove',
    (event) => event.buttons || event.stopPropagation(),
    until,
  );
  // The wheel does what it does in the middle of the view.
  element.addEventListener(
    'wheel',
    (event) => {
      const { deltaX, deltaY, deltaMode, ctrlKey, metaKey, shiftKey } = event;
      const { x, y, width, height } = root.getBoundingClientRect();
      const turn = new WheelEvent('wheel', {
        ...{ deltaX, deltaY, deltaMode, ctrlKey, metaKey, shiftKey },
        clientX: x + width / 2,
        clientY: y + height / 2,
        cancelable: true,
      });
      if (!root.dispatchEvent(turn)) event.preventDefault();
    },
    until,
  );
}
