import { allocate, sparse, type Graph } from '../graph/graph.js';
import { inSlices, type Steps } from '../steps.js';
import {
  checkLength,
  checkText,
  fieldReader,
  get,
  isCoordinate,
  isLength,
  refuseFor,
} from './fields.js';
import type { Field, FieldReaders, Model, ReadSettings, Refuse } from './model.js';
import type { NodeData } from './types.js';

/** A node's fields, not yet checked. */
export type NodeFields = { [Name in keyof NodeData]?: unknown };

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

function readPlace(_: unknown, { model: { graph }, index, item, refuse }: Field): void {
  for (const axis of ['x', 'y'] as const) {
    const value = item[axis];
    (graph[axis] ??= new Float64Array(graph.nodeCount).fill(NaN))[index] = isCoordinate(value)
      ? value
      : refuse(axis, value, 'finite numbers for both x and y');
  }
}

const NODE_FIELDS: FieldReaders = {
  label(label, { model, index, refuse }) {
    (model.labels ??= sparse(model.graph.nodeCount))[index] = checkText('label', label, refuse);
  },
  x: readPlace,
  y: readPlace,
};

/**
 * Reads and checks every node's fields into the model, visiting each of the caller's objects once.
 * Without `describe`, there is nothing to read but sizes, and the graph has them already, or NaN.
 */
export function* readNodes<N>(
  model: Model<N, unknown>,
  describe: ((node: N) => NodeFields) | undefined,
  settings: ReadSettings<N>,
): Steps<void> {
  const { nodeCount, width, height } = model.graph;
  const read = fieldReader(model, 'node', NODE_FIELDS, settings);
  if (describe) {
    yield* inSlices(nodeCount, (from, to) => {
      for (let node = from; node < to; node++) {
        const fields = describe(model.nodes[node]);
        width[node] = readLength(fields, 'width');
        height[node] = readLength(fields, 'height');
        if (width[node] < 0 || height[node] < 0) refuseSize(fields, refuseFor(model, 'node', node));
        read(node, fields);
      }
    });
  }
  for (const fields of settings.fields) fields.afterNodes?.(model);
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
      refuseFor(model, 'node', node)('nodeSize', size, 'a finite { width, height }, 0 or more');
    }
    if (!(width[node] >= 0)) width[node] = size.width;
    if (!(height[node] >= 0)) height[node] = size.height;
  }
}
