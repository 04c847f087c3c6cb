// Runs in Node, with no DOM.
import { render } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Diagram from './Diagram.svelte';
import { scenarioOf } from './scenarios.js';
import { Diagram as VueDiagram } from './vue-diagram.js';

export async function renderPage(query: URLSearchParams): Promise<string> {
  const { props, slots } = scenarioOf(query);
  return query.has('vue')
    ? renderToString(createSSRApp(VueDiagram, { state: props, slots, on: {} }))
    : render(Diagram, { props: { start: props, slots, on: {} } }).body;
}
