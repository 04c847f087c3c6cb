// What a family tree must be like, read from its drawing.
import type { Drawing, DrawingNode, Point } from '@espalier/core';
import type { People } from '@espalier/testing';
import { partners } from './families.fixture.js';

const NEAR = 1e-3;

export const nodesOf = (drawing: Drawing): Record<string, DrawingNode> =>
  Object.fromEntries(drawing.nodes.map((node) => [node.id, node]));

/** By edge: the sorted ids of the partners that it joins, or of all its child's parents. */
function unionsOf({ edges }: People): string[] {
  const parentsOf = new Map<string, Set<string>>();
  for (const { source, target } of edges.filter((edge) => !partners(edge)))
    parentsOf.set(target, (parentsOf.get(target) ?? new Set<string>()).add(source));
  return edges.map(
    (edge) =>
      `${(partners(edge) ? [edge.source, edge.target] : [...(parentsOf.get(edge.target) ?? [])]).sort()}`,
  );
}

export interface Brood {
  parents: DrawingNode[];
  /** In the order given. */
  children: DrawingNode[];
  /** Where the stem meets the bar, and where each child's line leaves it. */
  stem: Point;
  teeth: Point[];
}

/** The unions that have children, of a drawing with right angles that flows down. */
export function broodsOf(people: People, drawing: Drawing): Brood[] {
  const nodes = nodesOf(drawing);
  const broods = new Map<string, Brood>();
  unionsOf(people).forEach((union, edge) => {
    const { source, target, points } = drawing.edges[edge];
    if (partners(people.edges[edge]) || source !== union.split(',')[0]) return;
    const [parents, end] = [union.split(',').map((id) => nodes[id]), points[points.length - 1]];
    const brood = broods.get(union) ?? { parents, children: [], stem: end, teeth: [] };
    broods.set(union, brood);
    brood.children.push(nodes[target]);
    // A line that comes straight from its parents' own has no corner on the bar.
    const isStraight =
      points[points.length - 2].y <=
      Math.max(...parents.map(({ y, height }) => y + height / 2)) + NEAR;
    brood.teeth.push(isStraight ? { x: end.x, y: NaN } : points[points.length - 2]);
    if (!isStraight) brood.stem = points[points.length - 3];
  });
  return [...broods.values()];
}

interface Stroke {
  union: string;
  /** Where it lies across itself, and from where to where along. */
  at: number;
  from: number;
  to: number;
}

function strokesOf(people: People, drawing: Drawing, along: 'x' | 'y'): Stroke[] {
  const across = along === 'x' ? 'y' : 'x';
  return unionsOf(people).flatMap((union, edge) => {
    const { points } = drawing.edges[edge];
    return points.slice(1).flatMap((b, index) => {
      const a = points[index];
      const [from, to] = [a[along], b[along]].sort((p, q) => p - q);
      return Math.abs(a[across] - b[across]) < NEAR ? { union, at: a[across], from, to } : [];
    });
  });
}

/** The pairs of unions whose lines lie on each other, or meet end to end. */
export function mergedUnions(people: People, drawing: Drawing): string[] {
  return (['x', 'y'] as const).flatMap((along) => {
    const strokes = strokesOf(people, drawing, along);
    return strokes.flatMap((a) =>
      strokes
        .filter(
          (b) =>
            a.union < b.union &&
            Math.abs(a.at - b.at) < 1 &&
            Math.min(a.to, b.to) > Math.max(a.from, b.from) - NEAR,
        )
        .map((b) => `${a.union} and ${b.union}`),
    );
  });
}

export function countCrossings(people: People, drawing: Drawing): number {
  const passes = ({ from, to }: Stroke, at: number): boolean => at > from + NEAR && at < to - NEAR;
  const upright = strokesOf(people, drawing, 'y');
  const places = strokesOf(people, drawing, 'x').flatMap((a) =>
    upright
      .filter((b) => a.union !== b.union && passes(a, b.at) && passes(b, a.at))
      .map((b) => `${Math.round(b.at)} ${Math.round(a.at)}`),
  );
  return new Set(places).size;
}

/** Whether two are on one row, with a straight line and nobody between them. */
export function areNeighbours(drawing: Drawing, edge: number): boolean {
  const nodes = nodesOf(drawing);
  const { source, target, points } = drawing.edges[edge];
  const [a, b] = [nodes[source], nodes[target]];
  const isBetween = ({ x, y }: Point): boolean => y === a.y && (x - a.x) * (x - b.x) < 0;
  return (
    a.y === b.y &&
    points.length === 2 &&
    points[0].y === points[1].y &&
    !drawing.nodes.some(isBetween)
  );
}
