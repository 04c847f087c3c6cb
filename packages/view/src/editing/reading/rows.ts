// The siblings of a result, in the order in which it shows them.
import type { Box } from '@espalier/core';
import { bucket, center, itemsOf, NONE, once, toRect, union } from '@espalier/core/internal/view';
import { gapBetween, otherAxis, SIZE, type Axis, type Kinship } from './kinship.js';
import { circle, fan } from './rings.js';
import type { Row } from './row.js';
import { listsBy } from '../topmost.js';

/** Items in lines along an axis, as text is read. */
export function linesOf<Item>(items: Item[], boxOf: (item: Item) => Box, axis: Axis): Item[][] {
  const cross = otherAxis(axis);
  const edgeOf = (box: Box, side: number): number => box[cross] + (side * box[SIZE[cross]]) / 2;
  const boxed = items.map((item) => ({ item, box: boxOf(item) }));
  const lines: (typeof boxed)[] = [];
  let end = -Infinity;
  for (const entry of boxed.sort((a, b) => edgeOf(a.box, -1) - edgeOf(b.box, -1))) {
    if (edgeOf(entry.box, -1) >= end) [lines[lines.length], end] = [[], Infinity];
    lines[lines.length - 1].push(entry);
    end = Math.min(end, edgeOf(entry.box, 1));
  }
  return lines.map((line) =>
    line.sort((a, b) => a.box[axis] - b.box[axis]).map(({ item }) => item),
  );
}

/** Finds rows as they are asked for, each time all those under one parent. */
export class Rows {
  /** By node: its place in its row. */
  readonly places: Int32Array;
  /** By the node that stands for a connected part: the box around that. */
  readonly partBoxes = once(() => this.findPartBoxes());
  private readonly known = new Map<number, Row>();
  private readonly orphans = once(() =>
    bucket(
      this.kin.above.map((above, node) => (above === NONE ? this.kin.groupOf(node) + 1 : NONE)),
      this.kin.above.length + 1,
    ),
  );

  constructor(readonly kin: Kinship) {
    this.places = new Int32Array(kin.above.length);
  }

  rowOf(node: number): Row {
    const { kin, known } = this;
    if (!known.has(node)) {
      const above = kin.above[node];
      const all =
        above === NONE ? itemsOf(this.orphans(), kin.groupOf(node) + 1) : kin.children(above);
      const ranked = [...all].sort((a, b) => kin.rankOf(a) - kin.rankOf(b));
      for (const [group, nodes] of listsBy(ranked, (own) => kin.groupOf(own))) {
        for (const row of this.split(nodes, above, group)) {
          row.nodes.forEach((own, at) => (known.set(own, row), (this.places[own] = at)));
        }
      }
    }
    return known.get(node) as Row;
  }

  /** `nodes` have one parent and one group, and are in the order of the data. */
  private split(nodes: number[], above: number, group: number): Row[] {
    const { kin } = this;
    const axis = kin.acrossIn(group);
    if (kin.kind === 'free') return [{ form: 'folded', nodes, axis, isFixed: true }];
    if (kin.kind === 'grid') return [this.cells(nodes)];
    if (kin.kind === 'ring') return [circle(kin, nodes)];
    const isUnder = above !== NONE && kin.groupOf(above) === group;
    if (isUnder || !kin.packsIn(group)) return this.joined(nodes, isUnder ? above : NONE, axis);
    const byPart = [...listsBy(nodes, (node) => kin.parts()[node]).values()];
    const apart = byPart.filter((part) => part.length === 1).flat();
    const boxOf = (node: number): Box => this.partBoxes().get(kin.parts()[node]) as Box;
    const [along, lines] = this.reading(apart, boxOf, axis);
    return [
      { form: 'packed', nodes: lines.flat(), axis: along, isFixed: kin.isForgetful },
      ...byPart.flatMap((part) => (part.length > 1 ? this.joined(part, NONE, axis) : [])),
    ];
  }

  /** The rows of siblings in one connected part. */
  private joined(nodes: number[], above: number, axis: Axis): Row[] {
    const { kin } = this;
    const boxOf = (node: number): Box => kin.box(node);
    const line = (own: number[], along = axis): Row => {
      const sorted = own.toSorted((a, b) => kin.result[along][a] - kin.result[along][b]);
      return { form: 'line', nodes: sorted, axis: along };
    };
    if (kin.kind === 'layers') return linesOf(nodes, boxOf, axis).map((own) => line(own));
    if (kin.isTree && above === NONE) return [{ ...line(nodes), isFixed: true }];
    if (kin.kind === 'round') return [fan(kin, nodes, above)];
    if (kin.kind === 'mindmap') {
      const sides = listsBy(nodes, (node) => (kin.info.side as Int8Array)[node]);
      return [...sides.values()].map((own) => line(own));
    }
    const [along, lines] = this.reading(nodes, boxOf, axis);
    if (!kin.isTree) {
      const form = lines.length === 1 ? 'line' : 'folded';
      return [{ form, nodes, axis: along, isFixed: !this.followsData(nodes, lines, along) }];
    }
    if (lines.length === 1) return [line(nodes, along)];
    const isLeaf = (node: number): boolean => kin.children(node).length === 0;
    const [leaves, others] = [nodes.filter(isLeaf), nodes.filter((node) => !isLeaf(node))];
    const isStacked = leaves.length > 1 && linesOf(others, boxOf, axis).length === 1;
    const isBeside = (node: number): boolean =>
      gapBetween(boxOf(node), boxOf(others[0]), axis) >= 0;
    return isStacked && leaves.every(isBeside)
      ? [this.folded(leaves, axis), line(others)].map((row) => ({ ...row, isStackApart: true }))
      : [this.folded(nodes, axis)];
  }

  /** Of an unknown layout, all that can be told is whether it lines siblings up as the data have them. */
  private followsData(nodes: number[], lines: number[][], axis: Axis): boolean {
    const cross = otherAxis(axis);
    const isAligned = (node: number, first: number): boolean => {
      const [a, b] = [this.kin.box(node), this.kin.box(first)];
      const off = Math.abs(a[cross] - b[cross]);
      return Math.min(off, Math.abs(off - Math.abs(a[SIZE[cross]] - b[SIZE[cross]]) / 2)) < 0.01;
    };
    return (
      lines.length < nodes.length &&
      lines.every((line) => line.every((node) => isAligned(node, line[0]))) &&
      lines.flat().every((node, at) => node === nodes[at])
    );
  }

  /** The lines across the flow, or along it if no two are abreast. */
  private reading(nodes: number[], boxOf: (node: number) => Box, axis: Axis): [Axis, number[][]] {
    const lines = linesOf(nodes, boxOf, axis);
    if (lines.length < 2 || lines.length < nodes.length) return [axis, lines];
    const turned = linesOf(nodes, boxOf, otherAxis(axis));
    return turned.length < lines.length ? [otherAxis(axis), turned] : [axis, lines];
  }

  /** How a tree's style folds siblings cannot be told, but it takes them in the order of the data. */
  private folded(nodes: number[], axis: Axis): Row {
    const isAbreast = (node: number, at: number): boolean =>
      at > 0 && gapBetween(this.kin.box(node), this.kin.box(nodes[at - 1]), otherAxis(axis)) < 0;
    return { form: 'folded', nodes, axis: nodes.some(isAbreast) ? axis : otherAxis(axis) };
  }

  /** Of the ways to read a grid, the one that best follows the data. */
  private cells(nodes: number[]): Row {
    const { kin } = this;
    const readings = (['x', 'y'] as const).flatMap((axis) => {
      const lines = linesOf(nodes, (node) => kin.box(node), axis);
      if (lines.length === nodes.length && nodes.length > 1) return [];
      const mirrored = axis === 'x' ? lines.map((line) => line.toReversed()) : lines.toReversed();
      return [lines, mirrored].map((own): Row => ({ form: 'folded', nodes: own.flat(), axis }));
    });
    const scores = readings.map((row) => kin.ascents(row.nodes));
    return readings[scores.indexOf(Math.max(...scores))] ?? { form: 'folded', nodes, axis: 'x' };
  }

  private findPartBoxes(): Map<number, Box> {
    const boxes = new Map<number, Box>();
    this.kin.parts().forEach((part, node) => {
      const own = this.kin.box(node);
      const all = union(boxes.get(part) ?? toRect(own), own);
      boxes.set(part, { ...center(all), width: all.width, height: all.height });
    });
    return boxes;
  }
}
