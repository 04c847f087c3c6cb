// Loaded on its own, once a function has returned elements as content. The bindings patch theirs.
import { CONTROLS } from './elements.js';
import {
  caretOf,
  copyValue,
  elementsIn,
  isField,
  successorOf,
  valueOf,
  type Caret,
} from './fields.js';

/** What a swapper needs of its view. */
export interface SwapHost {
  /** `options` is another object after each `update`, and `revision` grows with each new graph. */
  state: { options: object; revision: number };
  /** Content that had to wait may be made again. */
  retry(): void;
}

/** The history of a field, which passes to its successors. */
interface Past {
  /** The value that the caller gave it. */
  given: string;
  /** The caller has had its value, and so has the last word on it. */
  isHandedIn?: boolean;
  /** It has been edited since its last `change` event. */
  isDirty?: boolean;
  /** A browser sends that event only for edits to the same element. */
  owesChange?: boolean;
}

const CHOICES = 'select,[type=checkbox],[type=radio]';
/** The part of these that is being edited, or their open picker, cannot be handed on. */
const PICKERS =
  'input:is([type^=date],[type=time],[type=month],[type=week],[type=color],[type=file]),:is(select:open)';
/** A component fills its shadow root within this many microtasks. */
const MOST_TURNS = 30;

const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

function focusedIn(slot: Element): HTMLElement | undefined {
  let active = (slot.getRootNode() as Document).activeElement;
  if (active === slot || !slot.contains(active)) return undefined;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement;
}

/** Replaces the content of cards and labels, and keeps the focus, the caret and what was typed. */
export class Swapper {
  private readonly pasts = new WeakMap<Element, Past>();
  /** The slots that a person has used, with the revision of their content. */
  private readonly used = new WeakMap<Element, number>();
  private pressed: EventTarget[] = [];
  private composing?: Element;
  private isSwapping = false;
  private isWaiting = false;

  constructor(
    private readonly overlay: HTMLElement,
    private readonly host: SwapHost,
    signal: AbortSignal,
  ) {
    const on = (
      names: string,
      listener: (event: Event) => void,
      target: EventTarget = overlay,
      capture = true,
    ): void => {
      for (const name of names.split(' '))
        target.addEventListener(name, listener, { capture, signal, passive: true });
    };
    // To the page the focus has not moved, and a listener that called `update` would do so for ever.
    on(
      'focus blur focusin focusout change',
      (event) => this.isSwapping && event.stopImmediatePropagation(),
    );
    on('focusin pointerdown wheel', (event) => this.use(this.slotOf(event)));
    on('pointerdown', (event) => {
      const path = event.composedPath();
      const inner = path.slice(0, path.indexOf(overlay)) as Element[];
      const isMain = (event as PointerEvent).button === 0;
      this.pressed = isMain && inner.some((own) => own.matches?.(CONTROLS)) ? inner : [];
    });
    const release = (): void => {
      this.pressed = [];
      this.resume();
    };
    // An open menu takes the release for itself.
    on('pointerup pointercancel keydown', release, overlay.ownerDocument);
    on('change', release);
    on('compositionstart', (event) => (this.composing = targetOf(event)));
    on('compositionend focusout', () => {
      this.composing = undefined;
      this.resume();
    });
    let options: object;
    on('input change', (event) => {
      const past = this.pasts.get(targetOf(event));
      const isDirty =
        event.type === 'input' && !targetOf(event).matches(`${CHOICES},[contenteditable]`);
      if (past)
        Object.assign(
          past,
          { isDirty, owesChange: false },
          event.type === 'input' && { isHandedIn: false },
        );
      ({ options } = host.state);
      this.resume();
    });
    on(
      'input change',
      (event) => {
        const past = this.pasts.get(targetOf(event));
        // A field that is always given as empty is not the caller's to fill.
        if (past?.given && options !== host.state.options) past.isHandedIn = true;
      },
      overlay,
      false,
    );
    on('focusout keyup', (event) => {
      const [field, { key }] = [targetOf(event), event as KeyboardEvent];
      const commits = !key || (key === 'Enter' && field.matches('input'));
      if (commits && this.pasts.get(field)?.owesChange)
        field.dispatchEvent(new Event('change', { bubbles: true }));
    });
    on('submit click keydown', (event) => this.submit(event));
    for (const slot of overlay.children) if (focusedIn(slot)) this.use(slot);
  }

  private slotOf(event: Event): Element | undefined {
    const path = event.composedPath();
    return path[path.indexOf(this.overlay) - 1] as Element | undefined;
  }

  private use(slot: Element | undefined): void {
    if (!slot) return;
    if (!this.used.has(slot)) this.used.set(slot, this.host.state.revision);
    for (const field of elementsIn(slot).filter(isField))
      if (!this.pasts.has(field)) this.pasts.set(field, { given: valueOf(field) });
  }

  /** After a button, Enter or Escape, a form is usually drawn afresh, and that may take a while. */
  private submit(event: Event): void {
    const slot = this.slotOf(event);
    const isButton = (own: EventTarget): unknown =>
      (own as Element).matches?.('button,[type=button],[type=submit]');
    const submits =
      event.type === 'submit' ||
      (event.type === 'click'
        ? event.composedPath().some(isButton)
        : /^(Enter|Escape)$/.test((event as KeyboardEvent).key));
    for (const field of slot && submits ? elementsIn(slot) : []) {
      const past = this.pasts.get(field);
      if (past) past.isHandedIn = true;
    }
  }

  private resume(): void {
    if (this.isWaiting) this.host.retry();
    this.isWaiting = false;
  }

  /** Puts what `make` gives in the slot. Returns false if that must wait for something under way. */
  swap(slot: Element, make: () => (Node | string)[] | undefined): boolean {
    // `make` may take elements from the old content.
    const focused = focusedIn(slot);
    const old = focused || this.used.has(slot) ? elementsIn(slot) : [];
    const scrolls = old
      .map((own) => [own, own.scrollLeft, own.scrollTop] as const)
      .filter(([, left, top]) => left || top);
    this.isSwapping = true;
    try {
      const content = make();
      if (!content) return true;
      const isStill = !!focused && focused === focusedIn(slot);
      const isPressed = this.pressed.includes(slot) && (this.pressed[0] as Node).isConnected;
      if (isPressed || (isStill && (focused === this.composing || focused.matches(PICKERS))))
        return !(this.isWaiting = true);
      const caret = focused && caretOf(focused);
      if (isStill && caret?.isUnfinished) {
        caret.putIn(focused);
        return !(this.isWaiting = true);
      }
      slot.replaceChildren(...content);
      if (old.length > 0) void this.handOn(slot, old, scrolls, focused, caret);
      return true;
    } finally {
      this.isSwapping = false;
    }
  }

  private async handOn(
    slot: Element,
    old: Element[],
    scrolls: (readonly [Element, number, number])[],
    focused?: HTMLElement,
    caret?: Caret,
  ): Promise<void> {
    const { revision } = this.host.state;
    const isNewData = this.used.get(slot) !== revision;
    this.used.set(slot, revision);
    const fields = old.filter((own) => this.pasts.has(own));
    const isInShadow = (own: Element): boolean => own.getRootNode() instanceof ShadowRoot;
    const awaited = old.filter(
      (own) => (own === focused || this.pasts.has(own)) && isInShadow(own),
    );
    let now = elementsIn(slot);
    const nextOf = (own: Element): Element | undefined => successorOf(own, old, now);
    for (let turn = 0; turn < MOST_TURNS && !awaited.every(nextOf); turn++) {
      await undefined;
      now = elementsIn(slot);
    }
    // New data have the last word on every field but the one that is being typed in.
    for (const field of fields) {
      const isAnswered =
        !(focused && field.contains(focused)) ||
        field.matches(CHOICES) ||
        this.pasts.get(field)?.isHandedIn;
      this.handOnValue(field, nextOf(field), isNewData && !!isAnswered);
    }
    const next = focused && (nextOf(focused) as HTMLElement | undefined);
    // New content may have taken the focus for another of its parts.
    if (next && !focusedIn(slot)) {
      this.isSwapping = true;
      next.focus({ preventScroll: true });
      this.isSwapping = false;
      if (focusedIn(slot) === next) caret?.putIn(next);
    }
    for (const [own, left, top] of scrolls)
      nextOf(own)?.scrollTo({ left, top, behavior: 'instant' });
  }

  /** What a person has entered stays, unless the caller gives another value or has answered it. */
  private handOnValue(field: Element, next: Element | undefined, isAnswered: boolean): void {
    const past = this.pasts.get(field);
    if (!past || !next || next === field) return;
    const [given, entered] = [valueOf(next), valueOf(field)];
    const stays = given === past.given && !isAnswered;
    // "1.0" is on its way to "1.05".
    const isSameNumber = field.matches('[type=number]') && given && entered && +given === +entered;
    const isKept = given === entered || stays || isSameNumber;
    if (isKept && given !== entered) copyValue(field, next);
    const isDirty = !!isKept && past.isDirty;
    this.pasts.set(next, { given, isDirty, owesChange: isDirty });
  }
}
