// A label goes to its curve, and not the curve to its label: it slides along the curve, from the
// level that has room for it, until it is clear of everything and plainly nearest to its own edge.
import { overlaps, type Point, type Rect } from '@espalier/core';
import {
  clamp,
  countBelow,
  flatten,
  Grid,
  pierces,
  simplify,
  toRect,
} from '@espalier/core/internal';
import { NONE, type Path, type Sparse } from '@espalier/core/toolkit';
import { Kind } from '../model/skeleton.js';
import { titleRect } from '../model/titles.js';
import { labelGap } from '../place/label-sides.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { tidy, xAt, type Line } from './corridor.js';

/** From what is solid a label keeps the first of these distances, and would like the second. */
const [NEAREST, ROOMY] = [3, 9];
/** Another edge is a rival up to this far away. */
const RIVALS = 26;
/** What it costs to slide one unit, to change sides, and to be one unit nearer than is liked to a solid or a rival. */
const [SLIDE, OTHER_SIDE, CLOSE, RIVAL] = [0.12, 3, 0.8, 0.45];
const STEPS = 10;

/** A line of `edge` or of a border, or else a solid rectangle. */
type Item = { edge: number; from: Point; to: Point } | Rect;

/** Moves the labels beside their curves; those that are `fixed` only a little, if at all. Returns the edges whose labels found no place. */
export function placeLabels(
  layout: Layout,
  paths: Sparse<Path>,
  lines: Sparse<Line>,
  fixed: Set<number>,
): number[] {
  const { graph, skeleton, levels, pins, settings } = layout;
  const clutter = new Clutter(layout, paths, fixed);
  const homeless: number[] = [];
  skeleton.labelLevel.forEach((level, chain) => {
    const edge = skeleton.edgeOf[chain];
    const [line, size, path] = [lines[chain], graph.label?.[edge], paths[edge]];
    if (level === NONE || !line || !size || !path) return;
    const isFixed = fixed.has(edge);
    const [gap, side] = [labelGap(settings, edge), pins.labelSides[edge]];
    const sides =
      (settings.labelSide?.[edge] ?? 'outside') === 'outside' && !isFixed ? [side, -side] : [side];
    const [least, most] = [
      line.y[0] + size.height / 2,
      line.y[line.y.length - 1] - size.height / 2,
    ];
    const [start, stride] = [
      middleOf(levels, level),
      Math.max(4, Math.min(most - least, 600) / (2 * STEPS)),
    ];
    let [best, lowest]: [Point | undefined, number] = [undefined, Infinity];
    for (let step = 0; step <= (isFixed ? 2 : 4 * STEPS); step++) {
      const slide = (step & 1 ? -1 : 1) * Math.ceil(step / 2) * stride;
      const y = start + slide;
      for (const sign of y < least || y > most ? [] : sides) {
        const cost =
          SLIDE * Math.min(Math.abs(slide), 12 + Math.abs(slide) / 3) +
          (sign === side ? 0 : OTHER_SIDE);
        if (cost >= lowest) continue;
        const x = sign
          ? outermost(line, y, size.height / 2 + 0.6 * gap, sign) + sign * (gap + size.width / 2)
          : xAt(line, y);
        const total = cost + clutter.costOf(toRect({ x, y, ...size }), edge, sign ? gap : NONE);
        if (total < lowest) [best, lowest] = [{ x, y }, total];
      }
    }
    if (best) clutter.setLabel(edge, toRect({ ...(path.label = tidy(best)), ...size }));
    else if (!isFixed) homeless.push(edge);
  });
  return homeless;
}

/** How far a line reaches to the left (`sign` −1) or the right, within `reach` of a height. */
function outermost(line: Line, y: number, reach: number, sign: number): number {
  let most = Math.max(sign * xAt(line, y - reach), sign * xAt(line, y + reach));
  for (let at = countBelow(line.y, y - reach); line.y[at] < y + reach; at++)
    most = Math.max(most, sign * line.x[at]);
  return sign * most;
}

const isStraight = ({ points }: Path): boolean =>
  points.length === 4 && simplify(points).length === 2;

/** All that a label has to keep off. */
class Clutter {
  private readonly items: Item[] = [];
  private readonly grid: Grid;
  /** By edge: the item that is its label. Those that labels have left are gone. */
  private readonly labelOf = new Map<number, number>();
  private readonly gone = new Set<number | undefined>();

  constructor(layout: Layout, paths: Sparse<Path>, fixed: Set<number>) {
    const { graph, skeleton, ordered, levels, spacing, ends, x } = layout;
    this.grid = Grid.around(
      x,
      Float64Array.from(ordered.first, (level) => levels.top[level]),
    );
    const addBorder = ({ left, top, right, bottom }: Rect): void =>
      this.addLine(
        NONE,
        [
          [left, top],
          [right, top],
          [right, bottom],
          [left, bottom],
          [left, top],
        ].map(([x, y]) => ({ x, y })),
      );
    for (let node = 0; node < graph.nodeCount; node++) {
      const box = ends.box(node);
      if (skeleton.kind[node] !== Kind.node) {
        addBorder(toRect(box));
        const title = titleRect(layout, skeleton.regions.insideOf[node]);
        if (title) this.addRect(title);
      } else if (graph.looped?.[node]) {
        const [left, right] = [spacing.reachLeft[node], spacing.reachRight[node]];
        this.addRect(
          toRect({
            x: box.x + (right - left) / 2,
            y: box.y,
            width: left + right,
            height: graph.height[node],
          }),
        );
      } else this.addRect(toRect(box));
    }
    levels.bands?.forEach(addBorder);
    paths.forEach((path, edge) => {
      if (!path) return;
      this.addLine(
        edge,
        isStraight(path) ? [path.points[0], path.points[3]] : simplify(flatten(path)),
      );
      const size = graph.label?.[edge];
      if (size && path.label && fixed.has(edge))
        this.setLabel(edge, toRect({ ...path.label, ...size }));
    });
  }

  setLabel(edge: number, area: Rect): void {
    this.gone.add(this.labelOf.get(edge));
    this.labelOf.set(edge, this.items.length);
    this.addRect(area);
  }

  private addRect(area: Rect): void {
    this.grid.add(this.items.push(area) - 1, area.left, area.top, area.right, area.bottom);
  }

  private addLine(edge: number, points: Point[]): void {
    for (let at = 1; at < points.length; at++) {
      const [from, to] = [points[at - 1], points[at]];
      this.grid.addLine(this.items.push({ edge, from, to }) - 1, from, to);
    }
  }

  /** What a place costs a label that is `gap` from its edge, or lies on it with `NONE`. */
  costOf(area: Rect, edge: number, gap: number): number {
    const around = toRect(area, RIVALS);
    let [solid, rival] = [ROOMY, RIVALS];
    for (const index of this.grid.within(around.left, around.top, around.right, around.bottom)) {
      const item = this.items[index];
      if (index === this.labelOf.get(edge) || this.gone.has(index)) continue;
      if (!('edge' in item))
        solid = Math.min(
          solid,
          overlaps(area, item)
            ? 0
            : Math.max(
                item.left - area.right,
                area.left - item.right,
                item.top - area.bottom,
                area.top - item.bottom,
              ),
        );
      else if (item.edge === NONE) solid = Math.min(solid, distanceTo(area, item.from, item.to));
      else if (item.edge !== edge) rival = Math.min(rival, distanceTo(area, item.from, item.to));
      else if (gap !== NONE && distanceTo(area, item.from, item.to) < gap / 3) return Infinity;
      if (solid < NEAREST || rival < Math.min(RIVALS, 2.3 * Math.max(0, gap) + 4.5))
        return Infinity;
    }
    return CLOSE * (ROOMY - solid) + RIVAL * (RIVALS - rival);
  }
}

function distanceTo(
  { left, top, right, bottom, width, height }: Rect,
  from: Point,
  to: Point,
): number {
  if (pierces(from, to, { x: (left + right) / 2, y: (top + bottom) / 2, width, height })) return 0;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  let least = Infinity;
  // The nearest point of the line is one of its ends, or is nearest to a corner.
  for (let corner = 0; corner < 4; corner++) {
    const along =
      ((corner & 1 ? right : left) - from.x) * dx + ((corner & 2 ? bottom : top) - from.y) * dy;
    const share = clamp(along / (dx * dx + dy * dy) || 0, 0, 1);
    const [x, y] = [from.x + share * dx, from.y + share * dy];
    least = Math.min(
      least,
      Math.max(left - x, 0, x - right) ** 2 + Math.max(top - y, 0, y - bottom) ** 2,
    );
  }
  return Math.sqrt(least);
}
