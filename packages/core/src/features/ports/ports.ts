// Ports and spots: the places on a node at which the caller wants edges to end.
import { exitSide, opposite, SIDES } from '../../geometry/sides.js';
import type { Direction, Point } from '../../geometry/types.js';
import type { Boxes } from '../../graph/boxes.js';
import { NONE, sparse, type Graph, type Port, type Sparse } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import type { Feature, Part } from '../../layout/pipeline.js';
import { turn } from '../../layout/turn.js';
import { pinLoops } from './pinned-loops.js';
import { portFields } from './read.js';
import { redirect } from './redirect.js';
import { createTerminals, portPoint } from './terminals.js';

export const ports: Feature = {
  fields: portFields,
  join({ model: { graph }, settings, parts }, inner) {
    if (!graph.ports && !graph.sourceEnd && !graph.targetEnd) return undefined;
    const { parent, group } = graph;
    settlePorts(graph, (node) => group?.[parent?.[node] ?? NONE]?.direction ?? settings.direction);
    return {
      *arrange(whole) {
        const boxes = yield* inner.arrange(whole);
        return { ...boxes, ports: graph.ports && placedPorts(graph, parts) };
      },
      *place(own, direction) {
        const arranged = yield* inner.place(own, direction);
        if (own.nodeCount > 0) arranged.ports = turnedPorts(parts[parts.length - 1]);
        return arranged;
      },
      position(frame) {
        const bounds = inner.position(frame);
        // Routes to spots choose between near ties, which rounding may settle otherwise after a move.
        return graph.sourceEnd || graph.targetEnd ? undefined : bounds;
      },
      describe(drawn, node, boxes) {
        inner.describe?.(drawn, node, boxes);
        const own = graph.ports?.[node]?.map(({ id, side, offset }, port) => ({
          id,
          side,
          ...(offset !== undefined && { offset }),
          ...portPoint(graph, boxes, node, port),
        }));
        if (own) drawn.ports = own;
      },
      handOn: (own, boxes) => ({ ...inner.handOn(own, boxes), ports: withPlaces(graph, boxes) }),
    };
  },
  edges(steps) {
    const { graph, boxes, style, course } = steps;
    const { sourceEnd, targetEnd } = graph;
    if (!sourceEnd && !targetEnd) return;
    const hasWish = (edge: number): unknown => sourceEnd?.[edge] ?? targetEnd?.[edge];
    steps.terminal = createTerminals(graph, boxes, (group, node) => !!steps.holds?.(group, node));
    steps.pinLoops = pinLoops;
    steps.course = (draft) => {
      const { edge, path, ends } = draft;
      if (!path || !hasWish(edge)) return course(draft);
      // An edge that is led to a spot may land on any other between its nodes.
      const lane = steps.laneOf?.(edge);
      draft.lane = lane && { ...lane, offset: lane.offset || 5 };
      return redirect(
        path,
        ends,
        style.routing,
        [sourceEnd?.[edge], targetEnd?.[edge]],
        draft.lane,
      );
    };
    steps.stickOut.push(hasWish);
  },
};

/** Gives each port a side if it has none, and spreads those of one side evenly. */
function settlePorts(graph: Graph, directionOf: (node: number) => Direction): void {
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

const turnedPorts = ({ placement, direction }: Part): Boxes['ports'] =>
  placement.ports?.map((own) => own?.map((at) => at && turn(at, direction)));

/** By node of the input: where layouts have put its ports. */
function placedPorts({ nodeCount }: Graph, parts: Part[]): Boxes['ports'] {
  const all = sparse<Sparse<Point>>(nodeCount);
  for (const part of parts)
    turnedPorts(part)?.forEach((own, node) => (all[inputNodeOf(part.graph, node)] = own));
  return all;
}

/** The graph's ports, each with the place that it has now. */
const withPlaces = (graph: Graph, boxes: Boxes): Graph['ports'] =>
  graph.ports?.map((own, node) =>
    own?.map((port, at) => {
      const { x, y } = portPoint(graph, boxes, node, at);
      return { ...port, stored: { x: x - boxes.x[node], y: y - boxes.y[node] } };
    }),
  );
