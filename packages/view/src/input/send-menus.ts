// Loaded at the first touch or focus. It imports no values, so that it is a chunk of its own.

/** In milliseconds. It is a little longer than Android's, so that there the browser comes first. */
const LONG_PRESS = 600;
/** How far a finger that rests may slip, in pixels. */
const SLIP = 8;

/**
 * Not every browser sends `contextmenu` for a long press or for the keys, so this does, and drops the
 * browser's if that follows. `held` is the press that is going on, if any. A menu that a key asks for
 * has a `detail` of -1, which no pointer's has.
 */
export function sendMenus(
  root: HTMLElement,
  signal: AbortSignal,
  isForControl: (event: Event, root: Element) => boolean,
  held?: { event: PointerEvent; element: Node },
): void {
  let sent: Event | undefined;
  let finger: PointerEvent | undefined;

  function send(target: Node, init: MouseEventInit): void {
    const event = new MouseEvent('contextmenu', {
      ...init,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    (target.isConnected ? target : root).dispatchEvent(event);
    sent = event;
  }

  function wait(event: PointerEvent, target: Node): void {
    if (event.pointerType === 'mouse' || !event.isPrimary) return;
    finger = event;
    const { clientX, clientY } = event;
    setTimeout(
      () => finger === event && !signal.aborted && send(target, { clientX, clientY }),
      LONG_PRESS,
    );
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], target: Element) => unknown,
  ): void {
    root.addEventListener(type, (event) => listener(event, event.composedPath()[0] as Element), {
      signal,
      capture: true,
    });
  }

  if (held) wait(held.event, held.element);
  on('pointerdown', (event, target) => {
    sent = finger = undefined;
    if (!isForControl(event, root)) wait(event, target);
  });
  on('pointermove', ({ x, y }) => {
    if (finger && Math.hypot(x - finger.x, y - finger.y) > SLIP) finger = undefined;
  });
  on('pointerout', () => (finger = undefined));
  on('pointerup', () => (finger = undefined));
  on('keydown', (event, target) => {
    sent = undefined;
    const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!asks || isForControl(event, root)) return;
    const { x, y, width, height } = target.getBoundingClientRect();
    send(target, { clientX: x + width / 2, clientY: y + height / 2, detail: -1 });
  });
  on('contextmenu', (event) => {
    finger = undefined;
    if (!sent) return;
    if (sent.defaultPrevented) event.preventDefault();
    event.stopPropagation();
  });
}
