import { oneOf, refuse } from '@espalier/core/internal/view';
import { VIEW_EVENTS } from './options.js';
import type { ViewEvents } from './types/view.js';

export type Events = ViewEvents<unknown, unknown>;

interface Entry {
  call(event: unknown): void;
}

/** The view's listeners. One that throws stops neither the others nor the view. */
export class Emitter {
  private readonly listeners = new Map<string, Set<Entry>>();

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    if (!VIEW_EVENTS.includes(name))
      refuse('invalid-option', "The event's name", name, oneOf(name, VIEW_EVENTS));
    if (typeof listener !== 'function')
      refuse('invalid-option', 'The listener', listener, 'a function');
    const entry: Entry = { call: listener };
    const entries = this.listeners.get(name) ?? new Set<Entry>();
    this.listeners.set(name, entries.add(entry));
    return () => void entries.delete(entry);
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const { call } of [...(this.listeners.get(name) ?? [])]) {
      try {
        call(event);
      } catch (error) {
        reportError(error);
      }
    }
  }

  fail(error: unknown): void {
    if (this.listeners.get('layout-error')?.size) this.emit('layout-error', { error });
    else console.error(error);
  }

  clear(): void {
    this.listeners.clear();
  }
}
