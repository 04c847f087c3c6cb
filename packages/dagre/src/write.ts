// From a result back into the graph's labels.
import { union, type Id, type Point } from '@espalier/core';
import { isObject } from '@espalier/core/internal';
import { between, toRect } from '@espalier/core/internal/geometry';
import { rankNumbers, Ranks, type Result } from './ranks.js';
import type { Reading } from './read.js';
import type { DagreGraph } from './types.js';

function assign(label: unknown, fields: object): void {
  if (isObject(label)) Object.assign(label, fields);
}

export function write(
  graph: DagreGraph,
  { nodes, edges, options, margin, rankAlign }: Reading,
  result: Result,
): void {
  const { layer, order } = result.info;
  const routes = edges.map((_, edge) => result.route(edge));
  const clusters = new Set(nodes.map(({ parent }) => parent));
  const labels = routes.flatMap(({ label }, edge) =>
    label && edges[edge].source !== edges[edge].target ? label : [],
  );
  const frames = nodes.flatMap(({ id }, node) =>
    clusters.has(id) && layer[node] >= 0 ? result.box(id) : [],
  );
  const ranks = new Ranks(result, labels, frames, options.direction, options.layerSpacing);
  const { axis, sign } = ranks;

  // A node's loops may fill the room that it would slide into.
  const looped = new Set(edges.flatMap(({ source, target }) => (source === target ? source : [])));
  const slides = new Map<unknown, number>();
  nodes.forEach(({ id }, node) => {
    if (rankAlign && layer[node] >= 0 && !looped.has(id) && !clusters.has(id))
      slides.set(id, sign * rankAlign * ranks.slack(result.box(id), layer[node]));
  });
  const growth = clusterGrowth(nodes, result, slides, axis, sign * rankAlign);

  let bounds = result.bounds;
  for (const [id, more] of [...growth, ...slides]) {
    const box = result.box(id as Id);
    bounds = union(bounds, { ...box, [axis]: box[axis] + more });
  }
  const { left, top, right, bottom } = bounds;
  const [start, end] = [ranks.moved({ x: left, y: top }), ranks.moved({ x: right, y: bottom })];
  const place = (point: Point, slide = 0): Point => {
    const moved = ranks.moved(point);
    moved[axis] += slide;
    return { x: moved.x - start.x + margin.x, y: moved.y - start.y + margin.y };
  };
  assign(graph.graph(), {
    width: end.x - start.x + 2 * margin.x,
    height: end.y - start.y + 2 * margin.y,
  });

  const numbers = rankNumbers(result);
  nodes.forEach(({ id, own }, node) => {
    const box = result.box(id);
    if (clusters.has(id)) {
      const { left, top, right, bottom } = toRect(box);
      const more = growth.get(id) ?? 0;
      const [a, b] = [
        place({ x: left, y: top }, Math.min(0, more)),
        place({ x: right, y: bottom }, Math.max(0, more)),
      ];
      return assign(own, { ...between(a, b), width: b.x - a.x, height: b.y - a.y });
    }
    assign(own, place(box, slides.get(id)));
    if (layer[node] >= 0) assign(own, { order: order[node], rank: numbers[layer[node]] });
  });

  edges.forEach(({ source, target, own }, edge) => {
    const { points, label } = routes[edge];
    const [first, last] = [slides.get(source), slides.get(target)];
    const isLoop = source === target;
    const route = isLoop ? points : ranks.withRankPoints(withoutPassed(points, axis, first, last));
    const slideOf = (at: number): number | undefined =>
      at === 0 ? first : at === route.length - 1 ? last : 0;
    assign(own, { points: route.map((point, at) => place(point, slideOf(at))) });
    if (label) assign(own, place(label));
  });
}

/** By cluster: how far one side has to move along `axis`, towards `way`, to keep its members in as they slide. */
function clusterGrowth(
  nodes: Reading['nodes'],
  result: Result,
  slides: Map<unknown, number>,
  axis: 'x' | 'y',
  way: number,
): Map<unknown, number> {
  const nodeOf = new Map(nodes.map((node) => [node.id, node]));
  const side = axis === 'x' ? (way < 0 ? 'left' : 'right') : way < 0 ? 'top' : 'bottom';
  const sideOf = (id: Id): number => {
    const box = result.box(id);
    return way * box[axis] + box[axis === 'x' ? 'width' : 'height'] / 2;
  };
  const growth = new Map<unknown, number>();
  for (const { id, parent } of nodes) {
    let [inner, outer, move] = [id, parent, way * (slides.get(id) ?? 0)];
    for (
      ;
      outer !== undefined && outer !== null;
      [inner, outer] = [outer, nodeOf.get(outer)?.parent]
    ) {
      const padding = nodeOf.get(outer)?.padding;
      move -= Math.max(
        0,
        sideOf(outer) - sideOf(inner) - (typeof padding === 'object' ? (padding[side] ?? 0) : 0),
      );
      if (move <= way * (growth.get(outer) ?? 0)) break;
      growth.set(outer, way * move);
    }
  }
  return growth;
}

/** The route without the bends that its ends pass when their nodes slide. */
function withoutPassed(
  points: readonly Point[],
  axis: 'x' | 'y',
  first = 0,
  last = 0,
): readonly Point[] {
  if (!first && !last) return points;
  const isPassed = (point: Point, end: Point, slide: number): boolean => {
    const share = (point[axis] - end[axis]) / slide;
    return share > 0 && share <= 1 + 1e-9;
  };
  const final = points.length - 1;
  return points.filter(
    (point, at) =>
      at % final === 0 ||
      !(isPassed(point, points[0], first) || isPassed(point, points[final], last)),
  );
}
