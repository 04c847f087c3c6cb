import { flushSync, mount, unmount } from 'svelte';
import { expose } from './app.js';
import Count from './Count.svelte';
import Diagram from './Diagram.svelte';

const flush = async (change: () => unknown): Promise<void> => void flushSync(change);

expose({
  async mount(target, start, slots, on) {
    const diagram = mount(Diagram, { target, props: { start, slots, on } });
    flushSync();
    const { live, view } = diagram.current();
    return {
      view,
      set: (changes) => flush(() => Object.assign(live, changes)),
      edit: (change) => flush(() => change(live)),
      model: () => live,
      unmount: () => unmount(diagram),
    };
  },

  async headless(target, start) {
    const count = mount(Count, { target, props: { start } });
    flushSync();
    return {
      state: () => ({ ...count.layout }),
      set: (changes) => flush(() => Object.assign(count.request, changes)),
      edit: (change) => flush(() => change(count.request.graph)),
      unmount: () => unmount(count),
    };
  },
});
