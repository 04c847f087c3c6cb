import type { Id, Rect } from '@espalier/core';
import { rect, toRect } from '@espalier/core/internal/view';
import { toScreen } from '../camera/framing.js';
import type { Engine } from '../engine.js';
import { pluginOf, type Mounted } from '../plugins.js';
import type { ViewPlugin } from '../types/options.js';
import { beside, intersection, SIDES } from './beside.js';
import { checked, choice } from './checks.js';
import { Floating } from './floating.js';
import { ancestorsOf, viewportOf, visiblePartOf } from './visible-part.js';

/** The options of `popover`. */
export interface PopoverOptions {
  /** The node or group to follow, or its id. With none, the element is hidden. */
  node?: object | Id | null;
  /** Yours. It keeps its place in the DOM; one that has none is put beside the view. */
  element: HTMLElement | null | undefined;
  /** The side of the node, where the window has room for that. Default: `'top'`. */
  side?: 'top' | 'right' | 'bottom' | 'left';
  /** The gap to the node, in screen pixels. Default: 8. */
  offset?: number;
}

/** What is kept free along the window's sides, in pixels. */
const MARGIN = 4;
/** No event tells that the page has moved the view, so it is looked at every so many milliseconds. */
const POLL = 100;

class Popover implements Mounted<PopoverOptions> {
  private floating?: Floating;
  /** Whether the element was put into the page here. */
  private isAdopted = false;
  /** Set while there is a node to follow. */
  private watch?: AbortController;
  private isPrinting = false;
  private frame = 0;

  constructor(
    private readonly engine: Engine,
    private options: PopoverOptions,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.release());
  }

  /** The new element is taken at the next frame, when any other popover has let go of it. */
  update(options: PopoverOptions): void {
    if (options.element !== this.options.element) this.release();
    this.options = options;
  }

  draw(): void {
    const { element, node } = this.options;
    const { root } = this.engine.screen;
    if (!element || (!this.floating && !root.isConnected)) return;
    if (!this.floating) {
      this.isAdopted = !element.isConnected && !element.parentElement;
      // Lit's element has the view in its shadow root, where the page's styles do not reach.
      const isInLit = root.parentElement?.matches('.espalier-host');
      const view = (isInLit && (root.getRootNode() as ShadowRoot).host) || root;
      if (this.isAdopted) view.after(element);
      this.floating = new Floating(element);
    }
    if (node === undefined) this.stopWatching();
    else this.watch ??= this.startWatching(element);
    this.place();
  }

  private place(): void {
    const { floating, options } = this;
    if (!floating) return;
    const { element } = floating;
    const anchor = element.isConnected && !this.isPrinting && this.anchor();
    if (!anchor) return floating.hide();
    const room = toRect(viewportOf(element.ownerDocument), -MARGIN);
    const { side = 'top', offset = 8 } = options;
    floating.moveTo(beside(anchor, floating.show(), side, offset, room));
  }

  /** What can be seen of the node, in the window's pixels. */
  private anchor(): Rect | undefined {
    const { stage, state, rig, screen } = this.engine;
    const [{ node }, { root }] = [this.options, screen];
    const sprite = node !== undefined && stage.picture?.node(state.source.keyOrId(node));
    const visible = sprite && root.offsetWidth > 0 && visiblePartOf(root);
    if (!sprite || !visible) return undefined;
    const { left, top, right, bottom } = toRect(sprite.box);
    const outer = root.getBoundingClientRect();
    const [from, to] = [
      { x: left, y: top },
      { x: right, y: bottom },
    ].map((corner) => {
      const { x, y } = toScreen(rig.camera, corner);
      return {
        x: outer.left + ((x + root.clientLeft) * outer.width) / root.offsetWidth,
        y: outer.top + ((y + root.clientTop) * outer.height) / root.offsetHeight,
      };
    });
    return intersection(rect(from.x, from.y, to.x, to.y), visible);
  }

  /** Listens for whatever moves the view in the window, or changes the element's size. */
  private startWatching(element: HTMLElement): AbortController {
    const { root } = this.engine.screen;
    const page = root.ownerDocument.defaultView ?? window;
    const watch = new AbortController();
    const until = { signal: watch.signal, capture: true, passive: true };
    const place = (): void => this.place();
    // A scroll is not heard outside its shadow root.
    const trees = [root, ...ancestorsOf(root)].map((own) => own.getRootNode());
    for (const target of new Set([...trees, page, page.visualViewport]))
      for (const type of ['scroll', 'resize']) target?.addEventListener(type, place, until);
    for (const type of ['beforeprint', 'afterprint']) {
      const printed = (): void => {
        this.isPrinting = type === 'beforeprint';
        place();
      };
      page.addEventListener(type, printed, until);
    }
    // A frame later, since to hide the element here would be another change of its size.
    const observer = new ResizeObserver(() => this.engine.wake());
    observer.observe(element);
    let last: string | undefined;
    const look = (): void => {
      const [before, now] = [last, JSON.stringify(root.getBoundingClientRect())];
      last = now;
      this.frame = before === now ? 0 : requestAnimationFrame(look);
      // The element may have been taken out of the page and put back, which closes it.
      if (before !== now || this.floating?.isOpen === false) place();
    };
    const timer = setInterval(() => this.frame || look(), POLL);
    watch.signal.addEventListener('abort', () => {
      observer.disconnect();
      clearInterval(timer);
      cancelAnimationFrame(this.frame);
      [this.frame, this.isPrinting] = [0, false];
    });
    return watch;
  }

  private stopWatching(): void {
    this.watch?.abort();
    this.watch = undefined;
  }

  private release(): void {
    this.stopWatching();
    this.floating?.release();
    if (this.isAdopted) this.floating?.element.remove();
    this.floating = undefined;
  }
}

const mount = (engine: Engine, options: PopoverOptions, signal: AbortSignal): Popover =>
  new Popover(engine, options, signal);

/**
 * Keeps an element of yours beside a node, at its own size and over everything else, for the view's
 * option `plugins`. Throws a `LayoutError` for a bad option.
 */
export function popover(options: PopoverOptions): ViewPlugin<unknown, unknown> {
  return pluginOf(
    mount,
    checked('popover', options, {
      node: (value) =>
        /^(string|number|object)$/.test(typeof value) ? undefined : 'a node, its id or undefined',
      element: (value) => ((value as Node).nodeType === 1 ? undefined : 'an element, or null'),
      side: choice(SIDES),
      offset: (value) => (Number.isFinite(value) ? undefined : 'a finite number'),
    }),
  );
}
