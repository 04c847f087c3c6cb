// The computed styles that a copy must state.
import type { Copy } from './markup.js';

/** These are never inherited, and to state one takes a control's native look away. */
const OWN_LOOK = /^(background|border-(?!collapse|spacing))/;

/** Variables are resolved already, and the others mean nothing in a still picture. */
const IDLE = /^(--|cursor|animation|transition|content-visibility|view-transition)/;

export type Values = Map<string, string>;

export const valuesOf = (style: CSSStyleDeclaration): Values =>
  new Map(
    [...style]
      .filter((name) => !IDLE.test(name))
      .map((name) => [name, style.getPropertyValue(name)]),
  );

/** A line's width is 0 by default only while it has no style, and its colour is that of the text. */
const OF_A_LINE = /^((?:border|outline|column-rule).*)-(?:width|color)$/;

/** Those of an element's values that a copy would not get by itself. `above` are its parent's. */
export function stated(own: Values, usual: Values, above?: Values): Values {
  const differs = (name: string, other: Values): boolean => own.get(name) !== other.get(name);
  const isNeeded = (name: string): boolean =>
    differs(name, usual) ||
    (OF_A_LINE.test(name) && differs(name.replace(OF_A_LINE, '$1-style'), usual)) ||
    // One that differs from the parent's may be inherited, and so cannot be left to its default.
    (!!above && !OWN_LOOK.test(name) && differs(name, above));
  return new Map([...own].filter(([name]) => isNeeded(name)));
}

export const cssOf = (values: Values): string =>
  Array.from(values, ([name, value]) => `${name}:${value}`).join(';');

/** The browser's own styles, as elements in a shadow root with nothing to inherit show them. */
export class Defaults {
  private readonly blank: HTMLElement;
  private readonly shadow: ShadowRoot;
  private readonly known = new Map<string, Values>();

  /** `host` holds a helper until `remove` is called. */
  constructor(host: Element) {
    this.blank = host.appendChild(host.ownerDocument.createElement('div'));
    this.blank.style.cssText = 'all: initial; display: none';
    this.shadow = this.blank.attachShadow({ mode: 'open' });
  }

  /** For an element of the same kind as `copy`. */
  of({ name, attributes }: Copy, namespace: string | null): Values {
    const telling = ['type', 'disabled', 'multiple'].filter((own) => own in attributes);
    const key = [namespace, name, telling, attributes.type].join();
    let usual = this.known.get(key);
    if (!usual) {
      const sample = this.blank.ownerDocument.createElementNS(namespace, name);
      for (const own of telling) sample.setAttribute(own, attributes[own] ?? '');
      this.known.set(key, (usual = valuesOf(getComputedStyle(this.shadow.appendChild(sample)))));
    }
    return usual;
  }

  remove(): void {
    this.blank.remove();
  }
}
