import type { Point, Size } from '@espalier/core';
import { withAttributes } from '../dom/elements.js';

/** What a browser gives to every popover, with the values that an element has without. */
const UNSTYLED = {
  'border-top-style': 'none',
  'border-right-style': 'none',
  'border-bottom-style': 'none',
  'border-left-style': 'none',
  'padding-top': '0',
  'padding-right': '0',
  'padding-bottom': '0',
  'padding-left': '0',
  'overflow-x': 'visible',
  'overflow-y': 'visible',
  'background-color': 'transparent',
  color: 'inherit',
};

const ATTRIBUTES = ['popover', 'data-espalier-ignore', 'data-side'];

/**
 * The caller's element, in the browser's top layer. There nothing clips, scales or covers it, and it
 * keeps its place in the DOM.
 */
export class Floating {
  private readonly attributes: Record<string, string | undefined>;
  /** The inline values that have been replaced. */
  private readonly styles = new Map<string, string>();
  private unstyled: Record<string, string> = {};

  constructor(readonly element: HTMLElement) {
    this.attributes = Object.fromEntries(
      ATTRIBUTES.map((name) => [name, element.getAttribute(name) ?? undefined]),
    );
    withAttributes(element, { popover: 'manual', 'data-espalier-ignore': '' });
  }

  get isOpen(): boolean {
    return !!this.element.showPopover && this.element.matches(':popover-open');
  }

  /** CSS `zoom` is inherited even there. */
  private get zoom(): number {
    return this.element.currentCSSZoom ?? 1;
  }

  /** Shows it, and gives its size in the window's pixels. */
  show(): Size {
    const { element } = this;
    if (!this.isOpen) {
      this.findUnstyled();
      this.restore(['visibility']);
      element.showPopover?.();
    }
    // Each time, as a framework may have replaced the whole inline style.
    this.set(this.unstyled);
    this.set({ position: 'fixed', right: 'auto', bottom: 'auto' });
    this.set({ 'margin-top': '0', 'margin-left': '0' });
    return { width: element.offsetWidth * this.zoom, height: element.offsetHeight * this.zoom };
  }

  /** A rule for this would win over the page's own layers, so the two looks are compared. */
  private findUnstyled(): void {
    const { element } = this;
    const names = Object.keys(UNSTYLED);
    const read = (popover?: string): string[] => {
      const style = getComputedStyle(withAttributes(element, { popover }));
      return names.map((name) => style.getPropertyValue(name));
    };
    this.restore(names);
    this.set({ 'transition-property': 'none' });
    const [own, given] = [read(this.attributes.popover), read('manual')];
    this.unstyled = Object.fromEntries(
      Object.entries(UNSTYLED).filter((_, at) => own[at] !== given[at]),
    );
    this.set(this.unstyled);
    // So that this change is made before the element's transitions are back.
    read('manual');
    this.restore(['transition-property']);
  }

  moveTo({ x, y, side }: Point & { side: string }): void {
    const [left, top] = [x, y].map((length) => Math.round(length) / this.zoom);
    // The margin gives it the window's whole width, so that its text wraps alike everywhere.
    this.set({ left: `${left}px`, top: `${top}px`, 'margin-right': `${-left}px` });
    if (this.element.dataset.side !== side) this.element.dataset.side = side;
  }

  /** A `display` of the page's would show a popover that is closed. */
  hide(): void {
    if (this.isOpen) this.element.hidePopover();
    this.set({ position: 'fixed', visibility: 'hidden' });
  }

  /** Leaves the element as it was found. */
  release(): void {
    if (this.isOpen) this.element.hidePopover();
    this.restore([...this.styles.keys()]);
    withAttributes(this.element, this.attributes);
    if (!this.element.getAttribute('style')) this.element.removeAttribute('style');
  }

  private set(values: Record<string, string>): void {
    const { style } = this.element;
    for (const [name, value] of Object.entries(values)) {
      if (!this.styles.has(name)) this.styles.set(name, style.getPropertyValue(name));
      style.setProperty(name, value);
    }
  }

  private restore(names: string[]): void {
    for (const name of names) {
      const value = this.styles.get(name);
      if (value !== undefined) this.element.style.setProperty(name, value);
      this.styles.delete(name);
    }
  }
}
