// Starts an example as an application of its own framework would.
import type { Component as SvelteComponent } from 'svelte';
import { createApp, type Component } from 'vue';
import { frameworkOf, type Example } from './examples.js';

const MODULES = import.meta.glob('./examples/*', { import: 'default' });

/** Returns what removes it again. */
export async function mountExample(example: Example, target: HTMLElement): Promise<() => void> {
  const component = await MODULES[`./examples/${example.file}`]?.();
  switch (frameworkOf(example)) {
    case 'Vue': {
      const app = createApp(component as Component);
      app.mount(target);
      return () => app.unmount();
    }
    case 'Svelte': {
      const { mount, unmount } = await import('svelte');
      const app = mount(component as SvelteComponent, { target });
      return () => void unmount(app);
    }
    case 'Lit': {
      const element = target.appendChild(new (component as CustomElementConstructor)());
      element.style.display = 'contents';
      return () => element.remove();
    }
  }
}
