import { CLICK_DISTANCE } from '../camera/gestures.js';
import { isForControl } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { report } from './actions.js';
import { elementTarget, targetOf } from './target.js';

/** In milliseconds. It is a little longer than Android's, so that there the browser comes first. */
const LONG_PRESS = 600;

/**
 * The events for a context menu. Not every browser sends `contextmenu` for a long press or for the
 * keys, so the view does, and drops the browser's if that follows. `opened` is told of each.
 */
export function listenForMenus(engine: Engine, opened: (event: Event) => void): void {
  const { root } = engine.screen;
  const { signal } = engine.life;
  let sent: Event | undefined;
  let isByKey = false;
  let finger: PointerEvent | undefined;

  function send(target: Element, clientX: number, clientY: number): void {
    const spread = { bubbles: true, composed: true, cancelable: true };
    const event = new MouseEvent('contextmenu', { clientX, clientY, ...spread });
    (target.isConnected ? target : root).dispatchEvent(event);
    sent = event;
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], target: Element) => unknown,
  ): void {
    root.addEventListener(type, (event) => listener(event, event.composedPath()[0] as Element), {
      signal,
      // Content may keep a menu to itself, but not the end of a press.
      capture: type !== 'contextmenu',
    });
  }

  on('pointerdown', (event, target) => {
    sent = finger = undefined;
    isByKey = false;
    if (event.pointerType === 'mouse' || !event.isPrimary || isForControl(event, root)) return;
    finger = event;
    setTimeout(
      () => finger === event && !signal.aborted && send(target, event.x, event.y),
      LONG_PRESS,
    );
  });
  on('pointermove', ({ x, y }) => {
    if (finger && Math.hypot(x - finger.x, y - finger.y) > 2 * CLICK_DISTANCE) finger = undefined;
  });
  on('pointerout', () => (finger = undefined));
  on('pointerup', () => (finger = undefined));
  on('keydown', (event, target) => {
    sent = undefined;
    isByKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!isByKey || isForControl(event, root)) return;
    const { x, y, width, height } = target.getBoundingClientRect();
    send(target, x + width / 2, y + height / 2);
  });
  on('contextmenu', (event) => {
    finger = undefined;
    if (isForControl(event, root)) return;
    if (sent) {
      if (sent.defaultPrevented) event.preventDefault();
      return event.stopPropagation();
    }
    report(engine, 'context-menu', (isByKey ? elementTarget : targetOf)(engine, event), event);
    opened(event);
  });
}
