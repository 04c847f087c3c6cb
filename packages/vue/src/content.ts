import type { Portal, Prerendered } from '@espalier/view/binding';
import { h, Teleport, type FunctionalComponent, type Slot, type VNode } from 'vue';

interface ContentProps {
  portal: Portal<unknown, unknown>;
  render: Slot | undefined;
}

/** One item's slot. As a component of its own, it is rendered only when it has changed. */
export const Content: FunctionalComponent<ContentProps> = ({ portal, render }) => {
  const { element, signal, ...state } = portal.slot;
  const props = { [portal.kind === 'node' ? 'node' : 'edge']: portal.item, ...state };
  return h(Teleport, { to: element }, (!signal.aborted && render?.(props)) || []);
};

/** The server's picture. */
export function placeholder(
  { frameStyle, stageStyle, svg, nodes }: Prerendered<unknown>,
  render: Slot | undefined,
): VNode {
  const cards = nodes.map(({ key, item, style, slot }) =>
    h('div', { key, style }, render?.({ node: item, ...slot })),
  );
  return h('div', { hidden: true, style: frameStyle }, [
    h('div', { style: stageStyle }, [h('div', { innerHTML: svg }), ...cards]),
  ]);
}
