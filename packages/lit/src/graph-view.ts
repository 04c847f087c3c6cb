import type { EdgeData, NodeData } from '@espalier/core';
import { createView, type View, type ViewOptions } from '@espalier/view';
import { changedOptions, VIEW_ATTRIBUTES, VIEW_EVENTS, VIEW_OPTIONS } from '@espalier/view/binding';
import { css, ReactiveElement, type PropertyDeclaration, type PropertyValues } from 'lit';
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
    }
    :host([hidden]) {
      display: none;
    }
    .espalier-host {
      height: 100%;
    }
  `;

  #view: View<N, E, O> | undefined;
  #host: HTMLElement | undefined;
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

  override connectedCallback(): void {
    super.connectedCallback();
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

  #start(options: ViewOptions<N, E, O>): void {
    this.#host ??= this.renderRoot.appendChild(this.ownerDocument.createElement('div'));
    this.#host.className = 'espalier-host';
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
