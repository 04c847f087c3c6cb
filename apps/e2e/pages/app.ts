// What the tests see of a page: one interface, whichever binding is behind it.
import { fromTree, layoutAsync, preset, type EdgeData, type Id } from '@espalier/core';
import { inWorker } from '@espalier/core/worker';
import { circular } from '@espalier/circular';
import { createSimulation } from '@espalier/force';
import { layered } from '@espalier/layered';
import { canvasRenderer } from '@espalier/render-canvas';
import { route } from '@espalier/route';
import { tree } from '@espalier/tree';
import type { View, ViewEvents, ViewOptions } from '@espalier/view';
import * as editing from '@espalier/view/editing';
import * as widgets from '@espalier/view/widgets';
import {
  VIEW_EVENTS,
  type LayoutRequest,
  type LayoutSources,
  type LayoutState,
} from '@espalier/view/binding';
import { graphOf, largeTree, orchard, type Item, type Sample } from './samples.js';

export type Props = ViewOptions<Item, EdgeData, Record<string, unknown>>;
export type Request = LayoutRequest<Item, EdgeData, Record<string, unknown>>;
export type SlotName = 'node' | 'edge' | 'label';
export type Listeners = { [Name in keyof ViewEvents]?: (event: unknown) => void };

/** A mounted diagram. Each promise waits for the framework to pass the change on. */
export interface Mounted {
  view: View<Item, EdgeData, Record<string, unknown>>;
  set(changes: Partial<Props>): Promise<void> | void;
  /** Changes the props in place, and tells the view if the framework cannot see that. */
  edit(change: (props: Props & { graph: Sample }) => void): Promise<void> | void;
  /** The application's own copy of what the user has selected and collapsed. */
  model(): { selection?: Iterable<Id | Item>; collapsed?: Iterable<Id | Item> };
  unmount(): Promise<void> | void;
}

/** A headless layout, whose host writes the number of nodes in its result as text. */
export interface Headless {
  state(): LayoutState<Item, EdgeData>;
  set(changes: Partial<Request>): Promise<void>;
  edit(change: (graph: Sample) => void): Promise<void>;
  unmount(): Promise<void> | void;
}

export interface Binding {
  mount(host: HTMLElement, props: Props, slots: SlotName[], on: Listeners): Promise<Mounted>;
  headless?(host: HTMLElement, request: Request): Promise<Headless>;
}

/** Reads each field of the request anew whenever it is asked for. */
export const sourcesOf = (
  request: Request,
): LayoutSources<Item, EdgeData, Record<string, unknown>> => ({
  graph: () => request.graph,
  layout: request.layout,
  get runner() {
    return request.runner;
  },
});

/** A runner whose layouts end when the test says so, aborted or not. */
function heldRunner(): { runner: typeof layoutAsync; finish: (() => void)[] } {
  const finish: (() => void)[] = [];
  const runner = (layout: (input: unknown) => unknown, input: unknown): Promise<unknown> =>
    new Promise((resolve) => finish.push(() => resolve(layout(input))));
  return { runner: runner as typeof layoutAsync, finish };
}

const LIBRARY = {
  ...{ canvasRenderer, createSimulation, fromTree, layered, layoutAsync, preset, route, tree },
  ...{ circular, graphOf, largeTree, orchard },
  ...editing,
  ...widgets,
  held: heldRunner(),
  worker: inWorker(() => new Worker('/worker.js', { type: 'module' })),
  frame: () => new Promise<number>(requestAnimationFrame),
};

class App {
  readonly host = document.getElementById('host') as HTMLElement;
  /** Every event that came through the binding's own way of listening. */
  events: { name: keyof ViewEvents; event: unknown }[] = [];
  mounted!: Mounted;
  headless!: Headless;
  /** Those for which the next diagram has no listener. */
  unheard: (keyof ViewEvents)[] = [];

  constructor(readonly binding: Binding) {}

  get view(): Mounted['view'] {
    return this.mounted.view;
  }

  /** The ids in the layout that is shown. */
  get ids(): Id[] {
    return this.view.result?.nodes.map(({ id }) => id) ?? [];
  }

  /** Mounts the orchard as a tree, unless told otherwise, and does not wait for its layout. */
  async start(props: Partial<Props> = {}, slots: SlotName[] = []): Promise<void> {
    const on: Listeners = {};
    for (const name of VIEW_EVENTS) {
      if (!this.unheard.includes(name)) on[name] = (event) => this.events.push({ name, event });
    }
    const all = { graph: orchard(), layout: tree, ...props };
    this.mounted = await this.binding.mount(this.host, all, slots, on);
  }

  async mount(props?: Partial<Props>, slots?: SlotName[]): Promise<void> {
    await this.start(props, slots);
    await this.view.settled();
  }

  async set(changes: Partial<Props>): Promise<void> {
    await this.mounted.set(changes);
    await this.view.settled();
  }

  async edit(change: Parameters<Mounted['edit']>[0]): Promise<void> {
    await this.mounted.edit(change);
    await this.view.settled();
  }

  heard<Name extends keyof ViewEvents>(name: Name): ViewEvents<Item>[Name][] {
    const events = this.events.filter((entry) => entry.name === name);
    return events.map(({ event }) => event as ViewEvents<Item>[Name]);
  }

  /** The diagram's elements, in a shadow root or not. */
  all(selector: string): Element[] {
    return [...(this.host.firstElementChild?.shadowRoot ?? this.host).querySelectorAll(selector)];
  }
}

declare global {
  var app: App;
  var lib: typeof LIBRARY;
}

export function expose(binding: Binding): void {
  globalThis.lib = LIBRARY;
  globalThis.app = new App(binding);
}
