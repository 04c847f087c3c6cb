// Finds the ports of a graph: those that it declares, its spots, and the trunks of merged edges.
import { distance, type Direction, type Point, type Side, type Size } from '@espalier/core';
import { pullIn, spotPoint } from '@espalier/core/internal/features';
import { advance, clamp, OUTWARD, turn, unturn } from '@espalier/core/internal/geometry';
import { indices, NONE, type End, type Graph, type Sparse } from '@espalier/core/toolkit';
import { frameSide, type Clusters } from '../../model/clusters.js';
import { drawnBox, isLateral, sizeOf, type Port, type Ports } from '../../model/ports.js';
import type { LayeredSettings } from '../../options.js';
import type { Entry } from '../groups/inside/types.js';
import { findParallel } from './parallel.js';

/** Picks the loops that are routed like other edges, since one on the node's right would not do. */
export function routedLoops(graph: Graph, direction: Direction): (edge: number) => boolean {
  const { source, target, sourceEnd, targetEnd } = graph;
  const nodes = new Set(graph.parent);
  graph.ports?.forEach(
    (own, node) =>
      own?.some(({ side }) => frameSide(side, direction) === 'right') && nodes.add(node),
  );
  const isSpot = (end?: End): boolean => end?.kind === 'point' || end?.kind === 'sides';
  sourceEnd?.forEach((end, edge) => isSpot(end) && nodes.add(source[edge]));
  targetEnd?.forEach((end, edge) => isSpot(end) && nodes.add(target[edge]));
  return (edge) =>
    nodes.has(source[edge]) ||
    sourceEnd?.[edge]?.kind === 'port' ||
    targetEnd?.[edge]?.kind === 'port';
}

/**
 * Trunks wait for the layers. `chosen` has, by end that is offered several ports, the one that it
 * takes; without one it is free.
 */
export function findPorts(
  graph: Graph,
  { insideOf }: Clusters,
  settings: LayeredSettings,
  layerOf?: Int32Array,
  chosen: Sparse<number> = [],
): Ports {
  const { direction, portOrder, mergeEdges } = settings;
  const list: Port[] = [];
  const at = new Int32Array(2 * graph.edgeCount).fill(NONE);
  /** By port that has a place: a name that all those at the same point share. */
  const pointOf: string[] = [];
  const add = (
    node: number,
    declared: number,
    side: Side | undefined,
    place?: Port['place'],
    isPlaced = true,
  ): number => {
    // A group's size is still open, so a large one tells the order of its ports.
    const size = insideOf[node] !== NONE ? { width: 1e4, height: 1e4 } : sizeOf(graph, node);
    const { x, y } = place?.(size) ?? { x: NaN, y: NaN };
    if (place && isPlaced) pointOf[list.length] = `${node} ${x} ${y}`;
    const share =
      place && clamp(0.5 + ((isLateral(side) ? y / size.height : x / size.width) || 0), 0, 1);
    return list.push({ node, declared, side, share, place: isPlaced ? place : undefined }) - 1;
  };

  const firstPort = new Map<number, number>();
  graph.ports?.forEach((own, node) => {
    firstPort.set(node, list.length);
    own?.forEach(({ side, offset, fraction }, declared) => {
      const place = (size: Size): Point => {
        const { width, height } = drawnBox(size, direction);
        const { x, y } = OUTWARD[side];
        const length = x ? height : width;
        const along = clamp(offset ?? fraction * length, 0, length) - length / 2;
        return unturn(
          x ? { x: (x * width) / 2, y: along } : { x: along, y: (y * height) / 2 },
          direction,
        );
      };
      const isOrdered = offset !== undefined || portOrder?.[node] === 'fixed';
      list[
        add(
          node,
          declared,
          frameSide(side, direction),
          isOrdered ? place : undefined,
          offset !== undefined,
        )
      ].offset = offset;
    });
  });

  const spots = new Map<string, number>();
  const portOf = (node: number, wish: End, end: number): number => {
    const natural = end & 1 ? 'top' : 'bottom';
    if (wish.kind === 'port') {
      const port = wish.offered ? (chosen[end] ?? NONE) : wish.port;
      return port === NONE ? NONE : (firstPort.get(node) as number) + port;
    }
    if (wish.kind === 'outline') {
      if (!wish.towards) return NONE;
      const near = unturn(wish.towards, direction).x;
      return (
        list.push({
          node,
          declared: NONE,
          side: undefined,
          share: 0.5 + (((wish as Entry).order ?? near) / sizeOf(graph, node).width || 0),
          near,
        }) - 1
      );
    }
    if (wish.kind === 'sides') {
      const sides = wish.sides.map((side) => frameSide(side, direction));
      if (sides.includes('top') && sides.includes('bottom')) return NONE;
      return add(
        node,
        NONE,
        sides.includes(natural) ? natural : (sides.find(isLateral) ?? sides[0]),
      );
    }
    const fallback = insideOf[node] === NONE ? undefined : natural;
    const key = `${node} ${wish.x === 0.5 && wish.y === 0.5 && fallback} ${JSON.stringify(wish)}`;
    if (!spots.has(key)) {
      const { x, y } = unturn({ x: wish.x - 0.5, y: wish.y - 0.5 }, direction);
      const place = (size: Size): Point =>
        unturn(spotPoint(wish, drawnBox(size, direction), graph.shape?.[node]), direction);
      // From the corner of a concave shape, the way along the flow may lead through the shape.
      const isBlocked = (): boolean => {
        const [size, way] = [sizeOf(graph, node), turn({ x: 0, y: Math.sign(y) }, direction)];
        const point = turn(place(size), direction);
        return (
          distance(
            point,
            pullIn(
              advance(point, way, size.height),
              way,
              drawnBox(size, direction),
              graph.shape?.[node],
            ),
          ) > 0.01
        );
      };
      const isAcross =
        Math.abs(x) > Math.abs(y) ||
        (x !== 0 &&
          Math.abs(x) === Math.abs(y) &&
          wish.onOutline &&
          !!graph.shape?.[node] &&
          isBlocked());
      const side = isAcross
        ? x < 0
          ? 'left'
          : 'right'
        : y < 0
          ? 'top'
          : y > 0
            ? 'bottom'
            : fallback;
      spots.set(key, add(node, NONE, side, place));
    }
    return spots.get(key) as number;
  };
  graph.sourceEnd?.forEach(
    (wish, edge) => wish && (at[2 * edge] = portOf(graph.source[edge], wish, 2 * edge)),
  );
  graph.targetEnd?.forEach(
    (wish, edge) => wish && (at[2 * edge + 1] = portOf(graph.target[edge], wish, 2 * edge + 1)),
  );
  // Edges between the same two points are kept apart, unless both are declared ports, which make
  // them one net.
  const pairs = new Map<string, string>();
  for (let edge = 0; edge < graph.edgeCount && list.length > 0; edge++) {
    const [a, b] = [at[2 * edge], at[2 * edge + 1]];
    if (a === NONE || b === NONE) continue;
    const [pair, own] = [`${[pointOf[a] ?? a, pointOf[b] ?? b].sort()}`, `${[a, b].sort()}`];
    const isNet = pairs.get(pair) === own && list[a].declared !== NONE && list[b].declared !== NONE;
    const isOnePoint =
      list[a].node === list[b].node &&
      list[a].place &&
      list[a].share === list[b].share &&
      list[b].place &&
      (list[a].side ?? list[b].side) === (list[b].side ?? list[a].side);
    if (a === b || isOnePoint || (pairs.has(pair) && !isNet))
      at[2 * edge + 1] =
        list.push({ ...list[b], declared: NONE, place: undefined, offset: undefined, twinOf: b }) -
        1;
    if (!pairs.has(pair)) pairs.set(pair, own);
  }
  // An edge within a layer can go straight across only if it has no trunk.
  const mayMerge = (edge: number): boolean =>
    layerOf?.[graph.source[edge]] !== layerOf?.[graph.target[edge]] && at[2 * edge] === NONE;
  for (const bundle of findParallel({ graph, settings }).filter(([edge]) => mayMerge(edge))) {
    for (const node of [graph.source[bundle[0]], graph.target[bundle[0]]]) {
      for (const edge of bundle) at[2 * edge + +(graph.target[edge] === node)] = list.length;
      list.push({ node, declared: NONE, side: undefined, isTrunk: true });
    }
  }
  if (mergeEdges)
    addTrunks(graph, insideOf, (edge) => mergeEdges[edge] && mayMerge(edge), { list, at });
  return { list, at };
}

/**
 * Gives the edges that leave a node one port, and those that enter it another. An edge merges at
 * its busier end alone: merged at both, it would seem to join nodes that no edge joins.
 */
function addTrunks(
  graph: Graph,
  insideOf: Int32Array,
  merges: (edge: number) => boolean,
  { list, at }: Ports,
): void {
  const { source, target, sourceEnd, targetEnd } = graph;
  const edges = indices(graph.edgeCount).filter(
    (edge) => merges(edge) && !sourceEnd?.[edge] && !targetEnd?.[edge],
  );
  const countOf = new Int32Array(2 * graph.nodeCount);
  for (const edge of edges) {
    countOf[2 * source[edge]] += +(insideOf[source[edge]] === NONE);
    countOf[2 * target[edge] + 1] += +(insideOf[target[edge]] === NONE);
  }
  const trunks = new Map<number, number[]>();
  for (const edge of edges) {
    const [from, to] = [2 * source[edge], 2 * target[edge] + 1];
    const face = countOf[to] > countOf[from] ? to : from;
    if (countOf[face] > 1 && !trunks.get(face)?.push(edge)) trunks.set(face, [edge]);
  }
  for (const [face, own] of trunks) {
    if (own.length < 2) continue;
    for (const edge of own) at[2 * edge + (face & 1)] = list.length;
    list.push({ node: face >> 1, declared: NONE, side: undefined, isTrunk: true });
  }
}
