import { isObject, LayoutError, show } from '../../errors.js';
import { DIRECTIONS, SIDES } from '../../geometry/sides.js';
import type { Insets } from '../../geometry/types.js';
import { NONE, sparse, type Graph, type Group } from '../../graph/graph.js';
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
    const refuse = refuseFor(model, 'node', node);
    const { direction, padding: given } = nodeFields?.[node] ?? {};
    const padding = checkPadding(given, refuse);
    const label = model.labels?.[node];
    const title = label ? measureText(label, TITLE_FONT) : undefined;
    if (title) padding.top = TITLE_MARGIN.y + title.height + Math.max(4, padding.top * 0.75);
    const titleWidth = title ? title.width + 2 * TITLE_MARGIN.x : 0;
    graph.width[node] = Math.max(graph.width[node] || 0, titleWidth, padding.left + padding.right);
    graph.height[node] = Math.max(graph.height[node] || 0, padding.top + padding.bottom);
    if (graph.shape) graph.shape[node] = undefined;
    groups[node] = {
      padding,
      title,
      direction: direction && checkChoice('direction', direction, DIRECTIONS, refuse),
    };
  };
  parent.forEach((group, node) => {
    if (group !== NONE && !groups[group]) define(group);
    if (nodeFields?.[node]?.isGroup === true && !groups[node]) define(node);
  });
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
