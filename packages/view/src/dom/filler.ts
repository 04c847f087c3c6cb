import { guarded } from '../picture/sprites.js';
import type { State } from '../state.js';
import type { Render } from '../types/options.js';
import type { Swapper } from './swapper.js';

/** Calls the caller's functions for content, and puts what they return in its slot. */
export class Filler {
  /** The slots whose new content has had to wait, as a person is at work in the old. */
  readonly owed = new WeakSet<Element>();
  private readonly life = new AbortController();
  private swapper?: Swapper;
  private isLoading?: boolean;

  constructor(
    private readonly overlay: HTMLElement,
    private readonly state: State,
    private readonly host: { report(error: unknown): void; retry(): void },
  ) {}

  fill<S extends { element: Element }>(
    render: Render<unknown, S> | undefined,
    item: unknown,
    slot: S,
  ): void {
    const { element } = slot;
    const isHtml = element.parentNode === this.overlay;
    const make = (): (Node | string)[] | undefined => {
      const content = render?.(item, slot);
      if (content === null) return [];
      if (content === undefined || content === element || content === element.firstChild)
        return undefined;
      if (isHtml && typeof content === 'object' && this.isLoading === undefined) void this.load();
      return [content];
    };
    this.owed.delete(element);
    guarded(this.host, () => {
      if (isHtml && this.swapper) return this.swapper.swap(element, make) || this.owed.add(element);
      if (this.isLoading && element.querySelector(':focus')) return this.owed.add(element);
      const content = make();
      return content && element.replaceChildren(...content);
    });
  }

  /** If this fails, content is replaced all the same, and only the focus is lost. */
  private async load(): Promise<void> {
    const { overlay, state, host, life } = this;
    this.isLoading = true;
    const loaded = await import('./swapper.js').catch(() => undefined);
    this.isLoading = false;
    this.swapper = loaded && new loaded.Swapper(overlay, { state, retry: host.retry }, life.signal);
    if (overlay.matches(':focus-within')) host.retry();
  }

  destroy(): void {
    this.life.abort();
  }
}
