import type { GraphViewInstance } from '@espalier/vue';
import { flushSync, hydrate } from 'svelte';
import { createSSRApp, reactive } from 'vue';
import Diagram from './Diagram.svelte';
import { scenarioOf } from './scenarios.js';
import { Diagram as VueDiagram } from './vue-diagram.js';

declare global {
  /** The test calls it, once it has looked at the server's markup. */
  var hydratePage: () => GraphViewInstance['view'];
}

globalThis.hydratePage = () => {
  const query = new URLSearchParams(location.search);
  const { props, slots } = scenarioOf(query);
  const target = document.getElementById('host') as HTMLElement;
  if (query.has('vue')) {
    const application = createSSRApp(VueDiagram, { state: reactive(props), slots, on: {} });
    return (application.mount(target).$refs.diagram as GraphViewInstance).view;
  }
  const diagram = hydrate(Diagram, { target, props: { start: props, slots, on: {} } });
  flushSync();
  return diagram.current().view;
};
