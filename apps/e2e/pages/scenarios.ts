// What the server renders and the browser hydrates, chosen by the page's query.
import { tree } from '@espalier/tree';
import type { Props, SlotName } from './app.js';
import { orchard } from './samples.js';

export function scenarioOf(query: URLSearchParams): { props: Props; slots: SlotName[] } {
  const graph = orchard(query.has('unsized') ? {} : { width: 110, height: 40 });
  graph.nodes.push({ id: 'odd', label: '<b>&amp;</b>', width: 110, height: 40 });
  return {
    props: {
      graph,
      layout: tree,
      collapsed: ['pear'],
      selection: ['cox'],
      ...(query.has('bare') && { prerender: false }),
    },
    slots: query.has('cards') ? ['node'] : [],
  };
}
