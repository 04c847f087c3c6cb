// Editing and the widgets are plugins, so that a view carries only those that it is given.
import type { ViewPlugin } from './types/options.js';

/** Where a controller keeps its plugins. A framework's proxy of it has them too. */
export const PLUGINS: unique symbol = Symbol();

/** A plugin at work in one view. */
export interface Mounted<Options> {
  /** Takes the options of the same plugin, made anew. */
  update(options: Options): void;
  /** Called at the end of each frame that the view draws. */
  draw(): void;
}

/** Starts a plugin, which must leave nothing behind once `signal` aborts. */
export type Mount<Host, Options> = (
  host: Host,
  options: Options,
  signal: AbortSignal,
) => Mounted<Options>;

/** What a `ViewPlugin` is. */
interface Plugin<Host> {
  mount: Mount<Host, unknown>;
  options: unknown;
}

export const pluginOf = <Host, Options, N, E>(
  mount: Mount<Host, Options>,
  options: Options,
): ViewPlugin<N, E> => ({ mount, options }) as unknown as ViewPlugin<N, E>;

export const isPlugin = (value: unknown): boolean =>
  typeof (value as Partial<Plugin<unknown>> | null)?.mount === 'function';

/** The plugins of one view. A template makes its list anew each time, so they are matched by kind. */
export class Plugins<Host> {
  private running: { mount: unknown; mounted: Mounted<unknown>; life: AbortController }[] = [];

  constructor(private readonly host: Host) {}

  sync(given: readonly unknown[] = []): void {
    const spare = this.running;
    this.running = (given.filter(Boolean) as Plugin<Host>[]).map(({ mount, options }) => {
      const at = spare.findIndex((own) => own.mount === mount);
      const [known] = at < 0 ? [] : spare.splice(at, 1);
      known?.mounted.update(options);
      const life = new AbortController();
      return known ?? { mount, life, mounted: mount(this.host, options, life.signal) };
    });
    for (const { life } of spare) life.abort();
  }

  /** The first that `mount` has started. */
  find(mount: unknown): Mounted<unknown> | undefined {
    return this.running.find((own) => own.mount === mount)?.mounted;
  }

  draw(): void {
    for (const { mounted } of this.running) mounted.draw();
  }
}
