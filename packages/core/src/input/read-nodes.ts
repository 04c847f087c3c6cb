import { isObject, LayoutError, refuse as refuseValue, show } from '../errors.js';
import { DIRECTIONS } from '../geometry/sides.js';
import { allocate, NONE, sparse, type Graph, type Group } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { inSlices, type Steps } from '../steps.js';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '../text/measure.js';
import {
  checkChoice,
  checkLength,
  checkPadding,
  checkShape,
  checkSpot,
  checkText,
  fieldsOf,
  isCoordinate,
  isLength,
  type Refuse,
} from './fields.js';
import type { Model, ReadSettings } from './model.js';
import { mustFind } from './node-index.js';
import { readPorts } from './read-ports.js';
import type { NodeData } from './types.js';

/** A node's fields, not yet checked. */
export type NodeFields = { [Name in keyof NodeData]?: unknown };

const KEPT = ['isGroup', 'fixed', 'sourceSpot', 'targetSpot', 'padding', 'direction'] as const;

const COMMON = ['label', 'parent', 'x', 'y', 'shape'] as const;
const RARE = ['ports', ...KEPT] as const;

/**
 * Objects made by spreading often have a hidden class each in V8, where `node.width` misses every
 * cache and takes eight times as long as this.
 */
const get: (fields: NodeFields, name: keyof NodeFields) => unknown = Reflect.get;

function hasAny(fields: NodeFields, names: readonly (keyof NodeFields)[]): boolean {
  for (const name of names) if (get(fields, name) != null) return true;
  return false;
}

export function refuseFor(model: Model<unknown, unknown>, node: number): Refuse {
  return (field, value, wanted) =>
    refuseValue('invalid-node', `The ${field} of node ${show(model.ids()[node])}`, value, wanted);
}

/** The nodes' sizes, by node. */
export type Sizes = Pick<Graph, 'width' | 'height'>;

export function newGraph(
  nodeCount: number,
  source: Int32Array,
  target: Int32Array,
  sizes?: Sizes,
): Graph {
  const [width, height] = sizes ? [sizes.width, sizes.height] : allocate(nodeCount, 2, 0)[0];
  return { nodeCount, edgeCount: source.length, width, height, source, target };
}

/**
 * Reads and checks every node's fields into the model, visiting each of the caller's objects once.
 * Without `describe`, there is nothing to read but sizes, and the graph has them already, or NaN.
 */
export function* readNodes<N>(
  model: Model<N, unknown>,
  describe: ((node: N) => NodeFields) | undefined,
  settings: ReadSettings<N>,
): Steps<void> {
  const { nodeCount } = model.graph;
  if (describe) yield* inSlices(nodeCount, (from, to) => readRange(model, describe, from, to));
  readGroups(model);
  yield* inSlices(nodeCount, (from, to) => fillSizes(model, settings, from, to));
}

/** A node's width or height: NaN if it is not given, and −1 if it is not valid. */
export function readLength(fields: NodeFields, name: 'width' | 'height'): number {
  const length = get(fields, name);
  return isLength(length) ? length : length == null ? NaN : -1;
}

export function refuseSize(fields: NodeFields, refuse: Refuse): void {
  for (const name of ['width', 'height'] as const) checkLength(name, fields[name] ?? 0, refuse);
}

function readRange<N>(
  model: Model<N, unknown>,
  describe: (node: N) => NodeFields,
  from: number,
  to: number,
): void {
  const { nodes } = model;
  const { width, height } = model.graph;
  for (let node = from; node < to; node++) {
    const fields = describe(nodes[node]);
    width[node] = readLength(fields, 'width');
    height[node] = readLength(fields, 'height');
    if (width[node] < 0 || height[node] < 0) refuseSize(fields, refuseFor(model, node));
    if (hasAny(fields, COMMON)) readCommonFields(model, node, fields);
    if (hasAny(fields, RARE)) readRareFields(model, node, fields);
  }
}

function readCommonFields(model: Model<unknown, unknown>, node: number, fields: NodeFields): void {
  const { graph } = model;
  const count = graph.nodeCount;
  const refuse = refuseFor(model, node);
  const { label, parent, shape, x, y } = fields;
  if (label != null) (model.labels ??= sparse(count))[node] = checkText('label', label, refuse);
  if (shape != null) (graph.shape ??= sparse(count))[node] = checkShape(shape, refuse);
  if (parent != null) {
    const subject = (): string => `The parent of node ${show(model.ids()[node])}`;
    (graph.parent ??= new Int32Array(count).fill(NONE))[node] = mustFind(model, parent, subject);
  }
  if ((x ?? y) == null) return;
  for (const axis of ['x', 'y'] as const) {
    const value = fields[axis];
    if (!isCoordinate(value)) return refuse(axis, value, 'finite numbers for both x and y');
    (graph[axis] ??= new Float64Array(count).fill(NaN))[node] = value;
  }
}

function readRareFields(model: Model<unknown, unknown>, node: number, fields: NodeFields): void {
  const { graph } = model;
  const count = graph.nodeCount;
  const refuse = refuseFor(model, node);
  if (fields.fixed) {
    if (fields.x == null) refuse('x', fields.x, 'a fixed node an x and a y');
    (graph.fixed ??= new Uint8Array(count))[node] = 1;
  }
  if (fields.ports != null) (graph.ports ??= sparse(count))[node] = readPorts(fields, refuse);
  for (const name of ['sourceSpot', 'targetSpot'] as const) {
    if (fields[name] != null) checkSpot(name, fields[name], refuse);
  }
  if (isObject(fields.padding) || typeof fields.padding === 'number') {
    checkPadding(fields.padding, refuse);
  }
  (model.nodeFields ??= sparse(count))[node] = fieldsOf(fields, KEPT) as Partial<NodeData>;
}

function readGroups(model: Model<unknown, unknown>): void {
  const { graph, nodeFields } = model;
  if (nodeFields?.some((fields) => fields?.isGroup === true)) {
    graph.parent ??= new Int32Array(graph.nodeCount).fill(NONE);
  }
  const { parent } = graph;
  if (!parent) return;
  checkNoCycle(model, parent);
  const groups = (graph.group = sparse<Group>(graph.nodeCount));
  const define = (node: number): void => {
    const refuse = refuseFor(model, node);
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

function fillSizes<N>(
  model: Model<N, unknown>,
  { nodeSize }: ReadSettings<N>,
  from: number,
  to: number,
): void {
  const { width, height } = model.graph;
  for (let node = from; node < to; node++) {
    if (width[node] + height[node] >= 0) continue;
    const size = typeof nodeSize === 'function' ? nodeSize(model.nodes[node]) : nodeSize;
    if (!isLength(size?.width) || !isLength(size.height)) {
      refuseFor(model, node)('nodeSize', size, 'a finite { width, height }, 0 or more');
    }
    if (!(width[node] >= 0)) width[node] = size.width;
    if (!(height[node] >= 0)) height[node] = size.height;
  }
}
