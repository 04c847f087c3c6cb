import type { EdgeData } from '@espalier/core';
import { GraphView, LayoutController } from '@espalier/lit';
import { html, LitElement, nothing, svg } from 'lit';
import { expose, sourcesOf, type Mounted, type Props } from './app.js';
import { CARD_STYLE, type Item, type Sample } from './samples.js';

type Diagram = GraphView<Item, EdgeData, Record<string, unknown>>;

const renderNode: Diagram['renderNode'] = (node, slot) => {
  const button = html`<button @click=${slot.toggle}>${slot.isCollapsed ? '+' : '−'}</button>`;
  return html`
    <div class="card" .style=${CARD_STYLE} data-card=${slot.id} data-selected=${slot.isSelected}>
      <span>${node.label}</span>${slot.isCollapsible ? button : nothing}
    </div>
  `;
};

const renderEdge: Diagram['renderEdge'] = (edge, { path }) =>
  svg`<path data-wire=${edge.target} d=${path} fill="none" stroke="#c2410c" />`;

const renderLabel: Diagram['renderLabel'] = ({ label }) =>
  label ? html`<em class="tag">${label}</em>` : nothing;

expose({
  async mount(host, props, slots, on) {
    const element: Diagram = new GraphView();
    const model = { selection: props.selection, collapsed: props.collapsed };
    const set = async (changes: object): Promise<void> =>
      void (await Object.assign(element, changes).updateComplete);
    element.style.height = '100%';
    if (slots.includes('node')) element.renderNode = renderNode;
    if (slots.includes('edge')) element.renderEdge = renderEdge;
    if (slots.includes('label')) element.renderLabel = renderLabel;
    for (const [name, listener] of Object.entries(on)) {
      element.addEventListener(name, (event) => {
        event.preventDefault();
        listener((event as CustomEvent).detail);
      });
    }
    for (const name of ['selection-change', 'collapsed-change'] as const) {
      element.addEventListener(name, ({ detail }) => set(Object.assign(model, detail)));
    }
    host.append(element);
    await set(props);
    return {
      view: element.view as Mounted['view'],
      set(changes) {
        Object.assign(props, changes);
        return set(changes);
      },
      edit(change) {
        change(props as Props & { graph: Sample });
        element.view?.update(props);
      },
      model: () => model,
      unmount: async () => element.remove(),
    };
  },

  async headless(host, request) {
    class Count extends LitElement {
      layout = new LayoutController(this, sourcesOf(request));
      override render = (): unknown => html`<output>${this.layout.result?.nodes.length}</output>`;
    }
    customElements.define('node-count', Count);
    const count = host.appendChild(new Count());
    await count.updateComplete;
    const { layout } = count;
    return {
      state: () => ({ result: layout.result, error: layout.error, isPending: layout.isPending }),
      async set(changes) {
        Object.assign(request, changes);
        count.requestUpdate();
        await count.updateComplete;
      },
      async edit(change) {
        change(request.graph as Sample);
        layout.relayout();
        await count.updateComplete;
      },
      unmount: () => count.remove(),
    };
  },
});
