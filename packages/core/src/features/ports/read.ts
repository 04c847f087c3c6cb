import { isObject, LayoutError, show } from '../../errors.js';
import { SIDES } from '../../geometry/sides.js';
import type { Side } from '../../geometry/types.js';
import { sparse, type End, type Graph, type Port, type Sparse } from '../../graph/graph.js';
import {
  checkChoice,
  checkLength,
  edgeName,
  isPoint,
  keepOnEdge,
  keepOnNode,
  nodeName,
  refuseFor,
} from '../../input/fields.js';
import type { Field, Fields, Model, Refuse } from '../../input/model.js';
import { isId } from '../../input/node-index.js';
import type { NodeFields } from '../../input/read-nodes.js';

export const portFields: Fields = {
  node: {
    ports(_, { model: { graph }, index, item, refuse }) {
      (graph.ports ??= sparse(graph.nodeCount))[index] = readPorts(item, refuse);
    },
    sourceSpot: readNodeSpot,
    targetSpot: readNodeSpot,
  },
  // A port wins over a spot, and an edge's spot over its node's.
  edge: { sourcePort: readPort, targetPort: readPort, sourceSpot: readSpot, targetSpot: readSpot },
  afterEdges: takeNodeSpots,
};

type EndName = 'source' | 'target';

const endsOf = (graph: Graph, end: EndName): Sparse<End> =>
  (graph[`${end}End`] ??= sparse(graph.edgeCount));

const endNamedBy = (field: string): EndName => (field.startsWith('source') ? 'source' : 'target');

function readNodeSpot(spot: unknown, field: Field): void {
  checkSpot(field.name, spot, field.refuse);
  keepOnNode(spot, field);
}

function readSpot(spot: unknown, field: Field): void {
  const { model, index, name, refuse } = field;
  const end = checkSpot(name, spot, refuse);
  endsOf(model.graph, endNamedBy(name))[index] ??= end;
  keepOnEdge(spot, field);
}

function readPort(id: unknown, field: Field): void {
  const { model, index, name } = field;
  const node = model.graph[endNamedBy(name)][index];
  const ports = model.graph.ports?.[node] ?? [];
  const offered: number[] = [];
  ports.forEach((port, at) => port.id === String(id) && offered.push(at));
  if (offered.length === 0) {
    throw new LayoutError(
      'unknown-port',
      `The ${name} of ${edgeName(model, index)} is ${show(id)}, but ${nodeName(model, node)} ` +
        `has the ports ${show([...new Set(ports.map((known) => known.id))])}; use one of them or add it.`,
    );
  }
  endsOf(model.graph, endNamedBy(name))[index] = {
    kind: 'port',
    port: offered[0],
    ...(offered.length > 1 && { offered }),
  };
  keepOnEdge(id, field);
}

function takeNodeSpots(model: Model<unknown, unknown>): void {
  const { graph, nodeFields } = model;
  if (!nodeFields) return;
  for (const end of ['source', 'target'] as const) {
    const name = `${end}Spot` as const;
    graph[end].forEach((node, edge) => {
      const spot = nodeFields[node]?.[name];
      if (spot) endsOf(graph, end)[edge] ??= checkSpot(name, spot, refuseFor(model, 'node', node));
    });
  }
}

const POINT_SPOTS =
  /* @__PURE__ */ 'top-left top top-right left center right bottom-left bottom bottom-right'.split(
    ' ',
  );
const SIDE_SPOTS = /* @__PURE__ */ SIDES.map((side) => `${side}-side`);

export function checkSpot(field: string, spot: unknown, refuse: Refuse): End {
  if (isObject(spot) && !Array.isArray(spot)) {
    const offset = { x: spot.offsetX ?? 0, y: spot.offsetY ?? 0 };
    return isPoint(spot) && isPoint(offset) && [spot.x, spot.y].every((at) => at >= 0 && at <= 1)
      ? { kind: 'point', x: spot.x, y: spot.y, offset, onOutline: false }
      : refuse(field, spot, '{ x, y } from 0 to 1, with finite offsetX and offsetY if any');
  }
  if (Array.isArray(spot) || SIDE_SPOTS.includes(spot as string)) {
    const sides = [spot].flat().map((name) => checkChoice(field, name, SIDE_SPOTS, refuse));
    if (sides.length === 0) refuse(field, spot, 'at least one side');
    return { kind: 'sides', sides: sides.map((name) => name.slice(0, -5) as Side) };
  }
  const name = checkChoice(field, spot, [...POINT_SPOTS, ...SIDE_SPOTS, 'none'], refuse);
  if (name === 'none') return { kind: 'outline' };
  const at = POINT_SPOTS.indexOf(name);
  const [x, y] = [(at % 3) / 2, Math.floor(at / 3) / 2];
  return { kind: 'point', x, y, offset: { x: 0, y: 0 }, onOutline: name !== 'center' };
}

/** A port without a side has a NaN `fraction` until `settlePorts` has given it one. */
function readPorts(node: NodeFields, refuse: Refuse): Port[] {
  if (!Array.isArray(node.ports)) return refuse('ports', node.ports, 'an array');
  const seen = new Set<string>();
  return node.ports.map((port: unknown) => {
    if (!isObject(port) || !isId(port.id)) return refuse('port', port, 'each port an id');
    const { id, side, offset } = port;
    // One without a side may come to lie on any.
    for (const taken of side == null
      ? SIDES
      : [checkChoice(`side of port ${show(id)}`, side, SIDES, refuse)]) {
      if (seen.has(taken + id))
        refuse('port', port, 'each port an id of its own, or a side of its own');
      seen.add(taken + id);
    }
    return {
      id: `${id}`,
      side: (side ?? 'top') as Side,
      offset:
        offset == null ? undefined : checkLength(`offset of port ${show(id)}`, offset, refuse),
      fraction: side == null ? NaN : 0,
      stored:
        isPoint(port) && isPoint(node) ? { x: port.x - node.x, y: port.y - node.y } : undefined,
    };
  });
}
