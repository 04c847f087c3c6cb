import { isObject, LayoutError, show } from '../../errors.js';
import { DIRECTIONS, SIDES } from '../../geometry/sides.js';
import type { Insets, Size } from '../../geometry/types.js';
import { NONE, sparse, type Graph, type Group, type Sparse } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { checkChoice, checkLength, keepOnNode, nodeName, refuseFor } from '../../input/fields.js';
import type { Fields, Model, Refuse } from '../../input/model.js';
import { mustFind } from '../../input/node-index.js';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '../../text/measure.js';

export const groupFields: Fields = {
  node: {
    parent(parent, { model, index }) {
      const subject = (): string => `The parent of ${nodeName(model, index)}`;
      parentsOf(model.graph)[index] = mustFind(model, parent, subject);
    },
    isGroup(isGroup, field) {
      if (isGroup === true) parentsOf(field.model.graph);
      keepOnNode(isGroup, field);
    },
    padding(padding, field) {
      if (isObject(padding) || typeof padding === 'number') checkPadding(padding, field.refuse);
      keepOnNode(padding, field);
    },
    direction: keepOnNode,
  },
  afterNodes: readGroups,
};

const parentsOf = (graph: Graph): Int32Array =>
  (graph.parent ??= new Int32Array(graph.nodeCount).fill(NONE));

function checkPadding(padding: unknown, refuse: Refuse): Insets {
  const [top, right, bottom, left] = SIDES.map((side) =>
    checkLength('padding', (isObject(padding) ? padding[side] : padding) ?? 16, refuse),
  );
  return { top, right, bottom, left };
}

function readGroups(model: Model<unknown, unknown>): void {
  const { graph, nodeFields } = model;
  const { parent } = graph;
  if (!parent) return;
  checkNoCycle(model, parent);
  const groups = (graph.group = sparse<Group>(graph.nodeCount));
  const define = (node: number): void => {
    const label = model.labels?.[node];
    defineGroup(model, node, label ? measureText(label, TITLE_FONT) : undefined);
  };
  parent.forEach((group, node) => {
    if (group !== NONE && !groups[group]) define(group);
    if (nodeFields?.[node]?.isGroup === true && !groups[node]) define(node);
  });
}

/** Gives the least size that the group needs. A title with no height needs no room above the members. */
export function defineGroup(model: Model<unknown, unknown>, node: number, size?: Size): Size {
  const { graph, nodeFields } = model;
  const refuse = refuseFor(model, 'node', node);
  const { direction, padding: given } = nodeFields?.[node] ?? {};
  const padding = checkPadding(given, refuse);
  const title = size?.height ? size : undefined;
  if (title) padding.top = TITLE_MARGIN.y + title.height + Math.max(4, padding.top * 0.75);
  const width = Math.max(size ? size.width + 2 * TITLE_MARGIN.x : 0, padding.left + padding.right);
  const height = padding.top + padding.bottom;
  graph.width[node] = Math.max(graph.width[node] || 0, width);
  graph.height[node] = Math.max(graph.height[node] || 0, height);
  if (graph.shape) graph.shape[node] = undefined;
  (graph.group as Sparse<Group>)[node] = {
    padding,
    title,
    direction: direction && checkChoice('direction', direction, DIRECTIONS, refuse),
  };
  return { width, height };
}

function checkNoCycle(model: Model<unknown, unknown>, parent: Int32Array): void {
  const { order } = nesting(parent);
  if (order.length === parent.length) return;
  const reached = new Uint8Array(parent.length);
  for (const node of order) reached[node] = 1;
  let node = reached.indexOf(0);
  for (; !reached[node]; node = parent[node]) reached[node] = 1;
  throw new LayoutError(
    'group-cycle',
    `Group ${show(model.ids()[node])} is inside itself; remove or change its parent.`,
  );
}
