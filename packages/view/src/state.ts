import type { Size } from '@espalier/core';
import type { Painter } from '@espalier/core/internal/scene';
import { createPainter, NONE } from '@espalier/core/internal/view';
import { fold, type Fold } from './graph/fold.js';
import { NodeSet } from './graph/node-set.js';
import { Sizes } from './graph/sizes.js';
import { Identities, Source } from './graph/source.js';
import { styleOptions, type Options } from './options.js';
import { loadedExtras, type Extras } from './loading.js';

/** A change of the container's shape by a smaller factor, as from a scrollbar, moves no nodes. */
const RESHAPE = 1.15;

/** What the caller has asked for, and what follows from it without a DOM. */
export class State {
  painter: Painter<unknown, unknown>;
  size: Size = { width: 0, height: 0 };
  /** What `aspectRatio: 'container'` stands for. Once taken from the size, it is held until cleared. */
  ratio = NaN;
  readonly collapsed = new NodeSet(() => this.source);
  readonly selection = new NodeSet(() => this.source);
  readonly nodeSizes = new Sizes();
  readonly labelSizes = new Sizes();
  /** Grows whenever the caller's content must be made again. */
  revision = 0;
  /** The last graph that could be read. */
  lastSource?: Source;
  /** Set while the extras are being loaded. */
  loading?: Promise<void>;
  /** Set while a plugin has the pointer that is down, which then neither pans nor drags. */
  isPressTaken = false;
  /** The keys of the nodes that are being dragged. */
  held = new Set<string>();
  /** It is another object whenever the option is given, though that may be the same. */
  highlight: Options['highlight'];
  private isRead = false;
  private folded?: Fold;
  private readonly identities = new Identities();

  /** `loaded` is told when the extras have been loaded, or what went wrong. */
  constructor(
    public options: Options,
    private readonly loadExtras?: () => Promise<unknown>,
    private readonly loaded?: (error?: unknown) => void,
  ) {
    this.painter = this.painterFor(options);
    this.collapsed.replace(options.collapsed);
    this.selection.replace(options.selection);
    this.highlight = options.highlight;
  }

  /** Throws for a bad option. */
  painterFor(options: Partial<Options>): Painter<unknown, unknown> {
    const view = { name: 'the view', options: [] };
    return createPainter(styleOptions(options), view, () => this.extras()?.rich);
  }

  /** What is loaded on demand; nothing if it must be waited for. */
  extras(): Extras | undefined {
    if (!loadedExtras()) this.loading ??= this.load();
    return loadedExtras();
  }

  /** The styles could not be checked in full until now. Bad ones give way to none. */
  private async load(): Promise<void> {
    let failure: unknown;
    try {
      await this.loadExtras?.();
      this.painter = this.painterFor({});
      this.painter = this.painterFor(this.options);
    } catch (error) {
      failure = error;
    }
    this.loading = undefined;
    this.loaded?.(failure);
  }

  get layoutOptions(): Record<string, unknown> {
    const { options } = this.options;
    const { width, height } = this.size;
    const given: Record<string, unknown> =
      (typeof options === 'function' ? options({ width, height }) : options) ?? {};
    const follows = given.aspectRatio === 'container';
    this.ratio = follows ? this.ratio || width / height : NaN;
    return follows ? { ...given, aspectRatio: this.ratio } : given;
  }

  /** Whether the layout follows the container's shape, and that has changed enough to matter. */
  get isReshaped(): boolean {
    const change = this.size.width / this.size.height / this.ratio;
    return change > RESHAPE || change < 1 / RESHAPE;
  }

  /** Throws if the graph cannot be read. */
  read(): Source {
    if (this.isRead && this.lastSource) return this.lastSource;
    const source = new Source(this.options.graph, this.layoutOptions, this.identities);
    [this.lastSource, this.isRead, this.folded] = [source, true, undefined];
    this.nodeSizes.expire((key) => source.indexOf(key) !== NONE);
    let edgeKeys: Set<string> | undefined;
    this.labelSizes.expire((key) => (edgeKeys ??= new Set(source.edgeKeys())).has(key));
    this.revision++;
    return source;
  }

  /** The graph, or the last good one. */
  get source(): Source {
    try {
      return this.read();
    } catch (error) {
      if (!this.lastSource) throw error;
      return this.lastSource;
    }
  }

  get fold(): Fold {
    const { keys, model } = this.read();
    const collapsed = this.collapsed.keys;
    const flags = (): Uint8Array => Uint8Array.from(keys, (key) => +collapsed.has(key));
    return (this.folded ??= fold(
      model.graph,
      collapsed.size ? flags() : new Uint8Array(keys.length),
    ));
  }

  expireGraph(): void {
    this.isRead = false;
  }

  expireFold(): void {
    this.folded = undefined;
  }

  /** The caller's content may have another size. */
  expireSizes(): void {
    this.nodeSizes.expire();
    this.labelSizes.expire();
  }
}
