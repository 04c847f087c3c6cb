// A drawing may come from a file, so all that the scene reads of it is checked first.
import { isObject, LayoutError, refuse, show } from '../errors.js';
import { NONE } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { checkShape } from '../input/check-shape.js';
import {
  arePoints,
  checkChoice,
  checkLength,
  checkText,
  isCoordinate,
  isLength,
  isPoint,
} from '../input/fields.js';
import type { Refuse } from '../input/model.js';
import { indexNodes, isId, mustFind } from '../input/node-index.js';
import { checkVersion } from '../input/version.js';
import type { Drawing, DrawingNode } from '../result/drawing.js';

export const nodeName = ({ id }: { id?: unknown }): string => `node ${show(id)}`;

export const edgeName = (edge: { source?: unknown; target?: unknown }, index: number): string =>
  `edge ${index} (${show(edge.source)} → ${show(edge.target)})`;

export function checkDrawing(input: unknown): Drawing {
  if (isObject(input)) checkVersion(input);
  if (
    !isObject(input) ||
    input.version !== 1 ||
    !Array.isArray(input.nodes) ||
    !Array.isArray(input.edges)
  ) {
    const wanted = "a layout's result or its drawing: lay the graph out first";
    return refuse('invalid-input', 'The input', input, wanted);
  }
  checkBounds(input.bounds);
  for (const [index, node] of input.nodes.entries()) checkNode(node, index);
  for (const [index, edge] of input.edges.entries()) checkEdge(edge, index);
  return input as unknown as Drawing;
}

function checkBounds(bounds: unknown): void {
  const { left, top, right, bottom } = isObject(bounds) ? bounds : ({} as Record<string, unknown>);
  const isSpan = (low: unknown, high: unknown): boolean =>
    isCoordinate(low) && isCoordinate(high) && low <= high;
  if (isSpan(left, right) && isSpan(top, bottom)) return;
  const wanted = 'finite { left, top, right, bottom }';
  refuse('invalid-input', "The drawing's bounds field", bounds, wanted);
}

function checkNode(node: unknown, index: number): void {
  if (!isObject(node) || !isId(node.id)) {
    refuse('invalid-node', `The node at index ${index}`, node, 'an object with an id');
  }
  const complain: Refuse = (field, value, wanted) =>
    refuse('invalid-node', `The ${field} of ${nodeName(node)}`, value, wanted);
  if (!isCoordinate(node.x)) complain('x', node.x, 'a finite number');
  if (!isCoordinate(node.y)) complain('y', node.y, 'a finite number');
  checkLength('width', node.width, complain);
  checkLength('height', node.height, complain);
  if (node.label != null) checkText('label', node.label, complain);
  if (node.shape != null) checkShape(node.shape, complain);
  const { ports } = node;
  if (ports != null && !(Array.isArray(ports) && Array.from(ports).every(isPoint))) {
    complain('ports', ports, 'an array of ports, each with a finite x and y');
  }
}

function checkEdge(edge: unknown, index: number): void {
  if (!isObject(edge) || !isId(edge.source) || !isId(edge.target)) {
    refuse('invalid-edge', `Edge ${index}`, edge, 'an object with a source and a target');
  }
  const complain: Refuse = (field, value, wanted) =>
    refuse('invalid-edge', `The ${field} of ${edgeName(edge, index)}`, value, wanted);
  const { id, points, label, junctions } = edge;
  if (id != null && !isId(id)) complain('id', id, 'a string or number');
  const curve = checkChoice('curve', edge.curve ?? 'line', ['line', 'bezier'], complain);
  if (
    !Array.isArray(points) ||
    points.findIndex((point) => !isPoint(point)) !== NONE ||
    points.length === 1 ||
    (curve === 'bezier' && points.length > 0 && points.length % 3 !== 1)
  ) {
    complain('route', points, 'a "line" of two or more { x, y }, or a "bezier" of 3k + 1');
  }
  if (junctions != null && !arePoints(junctions))
    complain('junctions', junctions, 'an array of { x, y }');
  if (label == null) return;
  if (!isObject(label) || !isLength(label.width) || !isLength(label.height) || !isPoint(label)) {
    complain('label', label, 'a finite { x, y, width, height }');
  }
  if (label.text != null) checkText('label', label.text, complain);
}

/** The indices of the groups, each before those inside it. */
export function groupsOutermostFirst(nodes: readonly DrawingNode[]): number[] {
  if (!nodes.some((node) => node.parent != null || node.isGroup === true)) return [];
  const index = indexNodes(nodes, (node) => node.id);
  const parentOf = Int32Array.from(nodes, (node) =>
    node.parent == null
      ? NONE
      : mustFind(index, node.parent, () => `The parent of ${nodeName(node)}`),
  );
  const { order } = nesting(parentOf);
  if (order.length < nodes.length) {
    const seen = new Set(order);
    let node = nodes.findIndex((_, at) => !seen.has(at));
    for (; !seen.has(node); node = parentOf[node]) seen.add(node);
    throw new LayoutError(
      'group-cycle',
      `Group ${show(nodes[node].id)} is inside itself; remove or change its parent.`,
    );
  }
  const parents = new Set(parentOf);
  return Array.from(order).filter((node) => parents.has(node) || nodes[node].isGroup === true);
}
