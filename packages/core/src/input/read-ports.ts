import { isObject, show } from '../errors.js';
import { exitSide, opposite, SIDES } from '../geometry/sides.js';
import type { Direction } from '../geometry/types.js';
import type { Graph, Port } from '../graph/graph.js';
import { checkChoice, checkLength, isPoint, type Refuse } from './fields.js';
import { isId } from './node-index.js';
import type { NodeFields } from './read-nodes.js';

/** A port without a side has a NaN `fraction` until `settlePorts` has given it one. */
export function readPorts(node: NodeFields, refuse: Refuse): Port[] {
  if (!Array.isArray(node.ports)) return refuse('ports', node.ports, 'an array');
  const seen = new Set<string>();
  return node.ports.map((port: unknown) => {
    if (!isObject(port) || !isId(port.id) || seen.has(`${port.id}`)) {
      return refuse('port', port, 'each port an id of its own');
    }
    const { id, side, offset } = port;
    seen.add(`${id}`);
    return {
      id: `${id}`,
      side: side == null ? 'top' : checkChoice(`side of port ${show(id)}`, side, SIDES, refuse),
      offset:
        offset == null ? undefined : checkLength(`offset of port ${show(id)}`, offset, refuse),
      fraction: side == null ? NaN : 0,
      stored:
        isPoint(port) && isPoint(node) ? { x: port.x - node.x, y: port.y - node.y } : undefined,
    };
  });
}

/** Gives each port a side if it has none, and spreads those of one side evenly. */
export function settlePorts(graph: Graph, directionOf: (node: number) => Direction): void {
  if (!graph.ports) return;
  const sources = new Set<Port | undefined>();
  graph.sourceEnd?.forEach((end, edge) => {
    if (end?.kind === 'port') sources.add(graph.ports?.[graph.source[edge]]?.[end.port]);
  });
  graph.ports = graph.ports.map((given, node) => {
    if (!given) return undefined;
    const exit = exitSide(directionOf(node));
    const ports = given.map((port) => ({
      ...port,
      side: port.fraction >= 0 ? port.side : sources.has(port) ? exit : opposite(exit),
    }));
    for (const side of SIDES) {
      const here = ports.filter((port) => port.side === side);
      here.forEach((port, place) => (port.fraction = (place + 1) / (here.length + 1)));
    }
    return ports;
  });
}
