import type { CircularOptions } from '@espalier/circular';
import { GraphView, LayoutController } from '@espalier/lit';
import { tree, type TreeOptions } from '@espalier/tree';
import { html, type LitElement } from 'lit';
import { is, plan, type Link, type Task } from './model.js';

const element = new GraphView<Task, Link, TreeOptions<Task, Link>>();
element.graph = plan;
element.layout = tree;
element.options = { direction: 'right' };
element.draggable = (task) => is<Task>()(task) !== '';
element.renderNode = (task, { toggle }) => html`<b @click=${toggle}>${is<Task>()(task)}</b>`;
element.addEventListener('edge-click', ({ detail }) => is<Link>()(detail.edge));
element.addEventListener('keydown', (event) => is<KeyboardEvent>()(event));
is<readonly Task[] | undefined>()(element.view?.result?.nodes);
// @ts-expect-error -- not a direction
element.options = { direction: 'sideways' };
export const asElement: HTMLElement = element;

new GraphView<Task, Link, CircularOptions<Task, Link>>().options = { aspectRatio: 'container' };

is<GraphView>()(document.createElement('espalier-graph'));

declare const host: LitElement;
const { result } = new LayoutController(host, { graph: () => plan, layout: tree });
is<readonly Task[] | undefined>()(result?.nodes);
// @ts-expect-error -- not a direction
new LayoutController(host, { graph: () => plan, layout: tree, options: { direction: 'in' } });
