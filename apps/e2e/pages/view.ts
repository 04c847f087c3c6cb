import { createView, type ViewEvents } from '@espalier/view';
import { expose, type Mounted, type Props } from './app.js';
import { CARD_STYLE, type Sample } from './samples.js';

function make(tag: string, className: string, ...content: (string | Node)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...content);
  return element;
}

const renderNode: Props['renderNode'] = (node, slot) => {
  const card = make('div', 'card', make('span', '', node.label ?? ''));
  card.style.cssText = CARD_STYLE;
  Object.assign(card.dataset, { card: slot.id, selected: slot.isSelected });
  if (slot.isCollapsible) {
    const button = card.appendChild(make('button', '', slot.isCollapsed ? '+' : '−'));
    button.onclick = slot.toggle;
  }
  return card;
};

const renderEdge: Props['renderEdge'] = (edge, slot) => {
  const wire = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  const fields = { 'data-wire': edge.target, d: slot.path, fill: 'none', stroke: '#c2410c' };
  for (const [name, value] of Object.entries(fields)) wire.setAttribute(name, `${value}`);
  return wire;
};

const renderLabel: Props['renderLabel'] = ({ label }) =>
  label ? make('em', 'tag', `${label}`) : null;

expose({
  async mount(host, given, slots, on) {
    const props = {
      ...given,
      ...(slots.includes('node') && { renderNode }),
      ...(slots.includes('edge') && { renderEdge }),
      ...(slots.includes('label') && { renderLabel }),
    };
    const view = createView(host, props);
    for (const [name, listener] of Object.entries(on)) view.on(name as keyof ViewEvents, listener);
    const mounted: Mounted = {
      view,
      set(changes) {
        Object.assign(props, changes);
        view.update(changes);
      },
      edit(change) {
        change(props as Props & { graph: Sample });
        view.update(props);
      },
      model: () => view,
      unmount: () => view.destroy(),
    };
    return mounted;
  },
});
