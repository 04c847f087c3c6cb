import type { Slot } from '../types/options.js';

/** One element of a pool. */
export interface Member<Host extends Element> extends Slot<Host> {
  key: string;
}

interface Entry<Host extends Element> {
  member: Member<Host>;
  controller: AbortController;
  /** By name: the values that the element was last brought up to date with. */
  seen: Record<string, unknown[]>;
  isWanted: boolean;
  /** It stays in the page for the sake of its state, unseen and out of reach. */
  isPutBy?: boolean;
}

/** Elements by key. Those that are not asked for between two sweeps are removed, or put by. */
export class Pool<Host extends HTMLElement | SVGElement> {
  private readonly entries = new Map<string, Entry<Host>>();
  private readonly keys = new WeakMap<EventTarget, string>();

  constructor(
    private readonly parent: Element,
    private readonly make: (signal: AbortSignal) => Host,
  ) {}

  want(key: string): Member<Host> {
    let entry = this.entries.get(key);
    if (!entry) {
      const controller = new AbortController();
      const element = this.parent.appendChild(this.make(controller.signal));
      entry = {
        member: { key, element, signal: controller.signal },
        controller,
        seen: {},
        isWanted: true,
      };
      this.entries.set(key, entry);
      this.keys.set(element, key);
    }
    entry.isWanted = true;
    return entry.member;
  }

  /** Whether the values differ from those of the last such question about a wanted element. */
  hasChanged(key: string, name: string, ...values: unknown[]): boolean {
    const { seen = {} } = this.entries.get(key) ?? {};
    const isSame = seen[name]?.every((value, at) => value === values[at]);
    seen[name] = values;
    return !isSame;
  }

  /** Nothing for one that is put by. */
  elementOf(key: string): Host | undefined {
    const entry = this.entries.get(key);
    return entry?.isPutBy ? undefined : entry?.member.element;
  }

  keyOf(target: EventTarget): string | undefined {
    return this.keys.get(target);
  }

  sweep(keeps?: (member: Member<Host>) => unknown): void {
    for (const [key, entry] of this.entries) {
      const isPutBy = !entry.isWanted && !!keeps?.(entry.member);
      if (isPutBy !== !!entry.isPutBy)
        entry.member.element.toggleAttribute('inert', (entry.isPutBy = isPutBy));
      if (!entry.isWanted && !isPutBy) {
        this.entries.delete(key);
        entry.controller.abort();
        entry.member.element.remove();
      }
      entry.isWanted = false;
    }
  }
}
