import { circular } from '@espalier/circular';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';
import { createView, type View } from '@espalier/view';
import { createHistory, editing, editingOf } from '@espalier/view/editing';
import { minimap } from '@espalier/view/widgets';
import { company, is, plan, type Link, type Person, type Task } from './model.js';

declare const element: HTMLElement;

const view = createView(element, {
  graph: company,
  layout: tree,
  options: { direction: 'right', nodeSize: ({ name }) => ({ width: name.length, height: 30 }) },
  renderNode: (person) => is<Person>()(person),
});
view.on('node-click', ({ node }) => is<Person>()(node));
view.update({ options: { direction: 'up' } });
// @ts-expect-error -- not a direction
view.update({ options: { direction: 'sideways' } });

export const held: View<Task, Link> = createView(element, {
  graph: plan,
  layout: layered,
  options: ({ width, height }) => ({ direction: width > height ? 'right' : 'down' }),
});
createView(element, { graph: plan, layout: (input) => tree(input, { direction: 'up' }) });
createView(element, { graph: plan, options: { routing: 'straight' } });
createView(element, { graph: plan, layout: tree, options: { direction: 'up' } });
// @ts-expect-error -- misspelt
createView(element, { graph: plan, layout: tree, options: { directon: 'up' } });

const ring = createView(element, { graph: plan, layout: circular, options: { aspectRatio: 2 } });
ring.update({ options: { aspectRatio: 'container' } });
createView(element, { graph: plan, layout: circular, options: { aspectRatio: 'container' } });
createView(element, {
  graph: plan,
  layout: circular,
  options: () => ({ aspectRatio: 'container' }),
});
// @ts-expect-error -- not a ratio
createView(element, { graph: plan, layout: circular, options: { aspectRatio: 'window' } });
// @ts-expect-error -- only a view has a container
circular(plan, { aspectRatio: 'container' });

const editor = createView(element, {
  graph: plan,
  layout: layered,
  plugins: [
    editing({
      canConnect: ({ source, edge }) => !!is<Task>()(source) && !!is<Link | undefined>()(edge),
    }),
    plan.nodes.length > 9 && minimap(),
  ],
});
const history = createHistory(plan, {
  createNode: (_, id) => ({ id: `${id}`, hours: 1 }),
  onChange: (graph) => editor.update({ graph }),
});
editor.on('edit', history.apply);
editor.on('edit', (edit) => edit.type === 'reconnect' && is<Link>()(edit.edge));
is<Link[]>()(editingOf(editor).selectedEdges);
const made = [editing(), minimap()];
createView(element, { graph: plan, plugins: made });
createView(element, { graph: company, layout: tree, plugins: made });
// @ts-expect-error -- for other nodes
createView(element, { graph: plan, plugins: [editing<Person>()] });
