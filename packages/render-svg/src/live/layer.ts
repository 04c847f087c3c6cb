import type { Point } from '@espalier/core';
import { number } from '../xml.js';
import { appendMarkup } from './parse.js';

/** An item of a layer. Its element is made again only when `look` is another object. */
export interface Item {
  key: string;
  look: unknown;
  markup(): string;
  offset?: Point;
  opacity?: number;
}

interface Built {
  element: SVGElement;
  look: unknown;
  pose: string;
}

/** Keeps the children of a group element like a list of items. */
export class Layer {
  private built = new Map<string, Built>();

  constructor(private readonly parent: Element) {}

  sync(items: readonly Item[]): void {
    const { parent, built: before } = this;
    const stale = items.filter(({ key, look }) => before.get(key)?.look !== look);
    const scratch = parent.cloneNode(false) as Element;
    for (const item of stale) appendMarkup(scratch, item.markup());
    const made = [...scratch.children] as SVGElement[];
    const fresh = new Map(
      stale.map(({ key, look }, at) => [key, { element: made[at] as SVGElement, look, pose: '' }]),
    );
    const after = (this.built = new Map<string, Built>());
    for (const item of items)
      after.set(item.key, pose(fresh.get(item.key) ?? (before.get(item.key) as Built), item));
    for (const [key, { element }] of before)
      if (after.get(key)?.element !== element) element.remove();
    let next = parent.firstChild;
    for (const { element } of after.values()) {
      if (element === next) next = next.nextSibling;
      else parent.insertBefore(element, next);
    }
  }
}

function pose(built: Built, { offset, opacity = 1 }: Item): Built {
  const move =
    offset?.x || offset?.y ? `translate(${number(offset.x)}px,${number(offset.y)}px)` : '';
  const now = opacity < 1 ? `${move} ${opacity}` : move;
  if (now === built.pose) return built;
  const { element } = built;
  built.pose = now;
  element.style.transform = move;
  element.style.opacity = opacity < 1 ? `${opacity * +(element.getAttribute('opacity') ?? 1)}` : '';
  return built;
}
