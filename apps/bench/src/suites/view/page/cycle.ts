import { canvasRenderer } from '@espalier/render-canvas';
import { tree } from '@espalier/tree';
import { createView } from '@espalier/view';
import type { Page } from '../protocol.js';
import { card } from './contenders.js';
import { bushyTree } from './graphs.js';

/** Observers that have been started and not disconnected. No browser figure counts them. */
const observing = new Set<object>();

function countObservers(): void {
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    Object.assign(prototype, {
      observe(this: object, ...given: unknown[]) {
        observing.add(this);
        Reflect.apply(observe, this, given);
      },
      disconnect(this: object) {
        observing.delete(this);
        Reflect.apply(disconnect, this, []);
      },
    });
  }
}

let isCounting = false;

/** Every view has the same element, which stays in the page, so that nothing hides on it. */
export const cycleIn =
  (element: HTMLElement): Page['cycle'] =>
  async (renderer, times) => {
    if (!isCounting) countObservers();
    isCounting = true;
    for (let done = 0; done < times; done++) {
      const view = createView(element, {
        graph: bushyTree(100),
        layout: tree,
        draggable: true,
        layoutAnimation: { duration: 0 },
        ...(renderer === 'canvas' ? { renderer: canvasRenderer() } : { renderNode: card }),
      });
      view.on('node-click', () => view.fit());
      await view.settled();
      view.animateTo({ zoom: 2 });
      view.destroy();
    }
    return observing.size;
  };
