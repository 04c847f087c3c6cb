// dagre's ranks: one for each layer, one between every two, and one for each border of a cluster.
import type { Box, Direction, LayoutResult, Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { EPSILON, isSideways } from '@espalier/core/internal/geometry';
import type { LayeredInfo } from '@espalier/layered';
import type { Link, Node } from './read.js';

export type Result = LayoutResult<Node, Link, LayeredInfo>;

/** A stretch of the flow, in a coordinate that grows with the ranks. */
interface Span {
  from: number;
  to: number;
}

/** Where the ranks are in a drawing, and where dagre would have them. */
export class Ranks {
  readonly axis: 'x' | 'y';
  readonly sign: number;
  private readonly depth: 'width' | 'height';
  /** What keeps its depth, in order: the layers with the borders of their clusters, and rows of labels. */
  private readonly spans: (Span & { isLayer: boolean })[];
  private readonly starts: Float64Array;
  private readonly layers: Span[];
  /** By span: how far it moves. */
  private readonly shifts: number[] = [];
  /** The middle of every rank. An edge has a point on each that it passes. */
  private readonly lines: Float64Array;

  /** The layers are brought to the distance `gap`, which `layered` widens for flat edges and narrows for clusters. */
  constructor(
    result: Result,
    labels: readonly Box[],
    clusters: readonly Box[],
    direction: Direction,
    gap: number,
  ) {
    [this.axis, this.depth] = isSideways(direction) ? ['x', 'width'] : ['y', 'height'];
    this.sign = direction === 'up' || direction === 'left' ? -1 : 1;
    const layers = (this.layers = result.info.layers
      .map(({ left, top, width, height }) =>
        this.spanOf({ x: left + width / 2, y: top + height / 2, width, height }),
      )
      .sort((a, b) => a.from - b.from));
    const [tops, bottoms] = [layers.map(({ from }) => from), layers.map(({ to }) => to)];
    const borders = clusters
      .map((box) => this.spanOf(box))
      .flatMap(({ from, to }) => [
        { from, to: Math.min(to, tops[countBelow(tops, from - EPSILON)] ?? from) },
        { from: Math.max(from, bottoms[countBelow(bottoms, to + EPSILON) - 1] ?? to), to },
      ]);
    this.spans = merged([
      ...[...layers, ...borders].map((span) => ({ ...span, isLayer: true })),
      ...labels.map((label) => ({ ...this.spanOf(label), isLayer: false })),
    ]);
    this.starts = Float64Array.from(this.spans, ({ from }) => from);
    const lines = layers.map(({ from, to }) => (from + to) / 2);
    this.spans.forEach((span, at) => {
      const before = this.spans[at - 1];
      const isWhole = before?.isLayer && span.isLayer;
      const excess = before ? span.from - before.to - Math.max(0, isWhole ? gap : gap / 2) : 0;
      this.shifts.push((this.shifts[at - 1] ?? 0) - excess);
      if (isWhole) lines.push((before.to + span.from) / 2);
      if (!span.isLayer) lines.push((span.from + span.to) / 2);
    });
    this.lines = Float64Array.from(lines).sort();
  }

  private spanOf(box: Box): Span {
    const [middle, half] = [this.sign * box[this.axis], box[this.depth] / 2];
    return { from: middle - half, to: middle + half };
  }

  /** The span that a place is in or after. */
  private spanAt(place: number): number {
    return Math.max(0, countBelow(this.starts, place + EPSILON) - 1);
  }

  /** How much room a node has on either side in its rank. */
  slack(box: Box, layer: number): number {
    const { from, to } = this.layers[layer];
    return Math.max(0, to - from - box[this.depth]) / 2;
  }

  /** A point as dagre would have it. Gaps hold nothing but edges, so they shrink evenly. */
  moved(point: Point): Point {
    const place = this.sign * point[this.axis];
    const at = this.spanAt(place);
    const [span, next] = [this.spans[at], this.spans[at + 1]];
    let shift = this.shifts[at] ?? 0;
    if (next && place > span.to)
      shift += ((this.shifts[at + 1] - shift) * (place - span.to)) / (next.from - span.to);
    return this.axis === 'x'
      ? { x: point.x + this.sign * shift, y: point.y }
      : { x: point.x, y: point.y + this.sign * shift };
  }

  /** The route with a point on each rank that it passes. Curves drawn through them then keep to it. */
  withRankPoints(route: readonly Point[]): Point[] {
    const { axis, sign, lines } = this;
    const points = [route[0]];
    for (let at = 1; at < route.length; at++) {
      const [a, b] = [route[at - 1], route[at]];
      const [from, to] = [sign * a[axis], sign * b[axis]];
      const passed = Array.from(
        lines.subarray(
          countBelow(lines, Math.min(from, to) + EPSILON),
          countBelow(lines, Math.max(from, to) - EPSILON),
        ),
      );
      for (const line of from < to ? passed : passed.reverse()) {
        const share = (line - from) / (to - from);
        points.push({
          x: a.x + (b.x - a.x) * share,
          y: a.y + (b.y - a.y) * share,
          [axis]: sign * line,
        });
      }
      points.push(b);
    }
    // Renderers for dagre drop the two ends, and need something left.
    if (points.length === 2)
      points.splice(1, 0, { x: (route[0].x + points[1].x) / 2, y: (route[0].y + points[1].y) / 2 });
    return points;
  }
}

function merged<T extends Span & { isLayer: boolean }>(spans: T[]): T[] {
  const joined: T[] = [];
  for (const span of spans.sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (!last || span.from > last.to + EPSILON) joined.push(span);
    else [last.to, last.isLayer] = [Math.max(last.to, span.to), last.isLayer || span.isLayer];
  }
  return joined;
}

/** By layer: its number as a rank. */
export function rankNumbers({ nodes, info: { layer } }: Result): number[] {
  const parentOf = new Map(nodes.map(({ id, parent }) => [id, parent]));
  const clusters = new Map<string, Span>();
  nodes.forEach(({ parent }, node) => {
    for (let above = parent; above !== undefined && layer[node] >= 0; above = parentOf.get(above)) {
      const span = clusters.get(above) ?? { from: Infinity, to: -Infinity };
      if (span.from <= layer[node] && layer[node] <= span.to) break;
      clusters.set(above, {
        from: Math.min(span.from, layer[node]),
        to: Math.max(span.to, layer[node]),
      });
    }
  });
  // Clusters side by side share the rank of a border, and nested ones have one each.
  const count = layer.reduce((most, own) => Math.max(most, own + 1), 0);
  const borders = { from: new Int32Array(count), to: new Int32Array(count) };
  for (const [id, span] of clusters) {
    for (const end of ['from', 'to'] as const) {
      let depth = 0;
      for (
        let at: string | undefined = id;
        at !== undefined && clusters.get(at)?.[end] === span[end];
        at = parentOf.get(at)
      )
        depth++;
      borders[end][span[end]] = Math.max(borders[end][span[end]], depth);
    }
  }
  let rank = -2;
  return Array.from(
    borders.from,
    (opening, at) => (rank += 2 + opening + (borders.to[at - 1] ?? 0)),
  );
}
