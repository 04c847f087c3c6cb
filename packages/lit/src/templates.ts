import type { Render, Slot } from '@espalier/view';
import { nothing, render, type RootPart } from 'lit';

type Template = (item: unknown, slot: Slot) => unknown;

/** The root part in each element that has been rendered into. */
const parts = new WeakMap<Element, RootPart>();

/** Turns a function that returns a template into one that the view can call. */
export const rendering =
  (template: Template, host: object): Render<unknown, Slot> =>
  (item, slot) => {
    const { element, signal } = slot;
    const part = render(template.call(host, item, slot) ?? nothing, element, { host });
    if (!parts.has(element)) signal.addEventListener('abort', () => part.setConnected(false));
    parts.set(element, part);
  };
