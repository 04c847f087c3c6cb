import type { EdgeData, NodeData } from '@espalier/core';
import { createView, type View, type ViewOptions } from '@espalier/view';
import { changedOptions, VIEW_ATTRIBUTES, VIEW_EVENTS, VIEW_OPTIONS } from '@espalier/view/binding';
import {
  adoptStyles,
  css,
  ReactiveElement,
  type PropertyDeclaration,
  type PropertyValues,
} from 'lit';
import { rendering } from './templates.js';
import type { Listen, Properties } from './types.js';

const TEMPLATES = ['renderNode', 'renderEdge', 'renderLabel'] as const;

/** Many flags are true by default, so `"false"` turns one off and no attribute leaves it open. */
const CONVERTERS = {
  boolean: (text: string) => text !== 'false',
  number: Number,
  string: String,
};

function declarationOf(name: keyof ViewOptions): PropertyDeclaration {
  const kind = VIEW_ATTRIBUTES[name];
  if (!kind) return { attribute: false };
  return {
    attribute: name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    converter: (text) => (text === null ? undefined : CONVERTERS[kind](text)),
  };
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- Lit makes the accessors */
export interface GraphView<N = NodeData, E = EdgeData, O = object> extends Properties<N, E, O> {
  addEventListener: Listen<N, E> & HTMLElement['addEventListener'];
  removeEventListener: Listen<N, E> & HTMLElement['removeEventListener'];
}

/**
 * `<espalier-graph>`: a live diagram. Its properties are the options of `createView`, and the
 * view's events are bubbling DOM events. Its CSS parts are `view`, `node`, `edge` and `label`.
 */
export class GraphView<N = NodeData, E = EdgeData, O = object> extends ReactiveElement {
  static override properties = Object.fromEntries(
    VIEW_OPTIONS.map((name) => [name, declarationOf(name)]),
  );

  static override styles = css`
    :host {
      display: block;
      -webkit-user-drag: none;
    }
    :host([hidden]) {
      display: none;
    }
    .espalier-host {
      display: contents;
    }
  `;

  #view: View<N, E, O> | undefined;
  #host: HTMLElement | undefined;
  #styledFor: Window | undefined;
  #draggable: ViewOptions<N, E, O>['draggable'];
  /** The properties as the view last got them. */
  #given: Record<string, unknown> = {};

  /** The controller: there after `updateComplete`, while the element is connected and has a graph. */
  get view(): View<N, E, O> | undefined {
    return this.#view;
  }

  /** Which nodes can be dragged. As on every element, reading it gives a boolean. */
  override get draggable(): boolean {
    return Boolean(this.#draggable);
  }

  override set draggable(value: ViewOptions<N, E, O>['draggable']) {
    this.#draggable = value;
    this.requestUpdate();
  }

  constructor() {
    super();
    // To a browser, the attribute `draggable` means that the whole element is to be dragged.
    this.addEventListener('dragstart', (event) => {
      if (event.composedPath()[0] === this) event.preventDefault();
    });
  }

  /** A constructed sheet serves one document only, so Lit's would be lost or refused in another. */
  protected override createRenderRoot(): ShadowRoot {
    return (
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof GraphView).shadowRootOptions)
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptStyles();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only moved is connected again by then, and keeps its view.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected || !this.graph) return this.#stop();
    const now = {
      ...Object.fromEntries(VIEW_OPTIONS.map((name) => [name, this[name]])),
      draggable: this.#draggable,
    };
    const changes: Record<string, unknown> = changedOptions(this.#given, now);
    // The parent's listeners are bound to it, as they are in its own template.
    const { host = this } = this.getRootNode() as Partial<ShadowRoot>;
    for (const name of TEMPLATES) {
      const template = changes[name] as Parameters<typeof rendering>[0] | undefined;
      if (typeof template === 'function') changes[name] = rendering(template, host);
    }
    if (this.#view) this.#view.update(changes);
    else this.#start(changes as unknown as ViewOptions<N, E, O>);
    this.#given = now;
  }

  #adoptStyles(): void {
    const page = this.ownerDocument.defaultView;
    if (!page || page === this.#styledFor) return;
    this.#styledFor = page;
    const root = this.renderRoot as ShadowRoot;
    const { elementStyles } = this.constructor as typeof GraphView;
    if (page === window || !root.adoptedStyleSheets) return adoptStyles(root, elementStyles);
    root.adoptedStyleSheets = elementStyles.map((style) => {
      const sheet = new page.CSSStyleSheet();
      const rules = 'cssText' in style ? [style] : Array.from(style.cssRules);
      sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
      return sheet;
    });
  }

  #start(options: ViewOptions<N, E, O>): void {
    this.#host ??= this.renderRoot.appendChild(this.ownerDocument.createElement('div'));
    // An empty title keeps the element's own, which names the diagram, from being a tooltip.
    Object.assign(this.#host, { className: 'espalier-host', title: '' });
    const view = (this.#view = createView(this.#host, options));
    for (const name of VIEW_EVENTS) {
      view.on(name, (detail) => {
        const cancelable = 'error' in detail;
        const event = new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable });
        if (this.dispatchEvent(event) && cancelable) console.error(detail.error);
      });
    }
  }

  #stop(): void {
    this.#view?.destroy();
    this.#view = undefined;
    this.#given = {};
  }
}
