// Orders of siblings that a layout is to show: whether it does, and how to make it.
import type { Box } from '@espalier/core';
import { NONE } from '@espalier/core/internal/view';
import type { Hint } from './hint.js';
import { gapBetween, otherAxis, SIZE } from '../reading/kinship.js';
import type { Row } from '../reading/row.js';
import { linesOf, type Rows } from '../reading/rows.js';
import { listsBy } from '../topmost.js';

/** By their keys: nodes that are to stand in this order, or to stand so just beside one of them. */
export interface Order {
  keys: string[];
  /** It is the first or last of `keys`, and the others come to it. */
  anchor?: string;
}

/** A row, and its nodes as they should be. Some may come from other rows. */
interface Change {
  row: Row;
  wanted: number[];
  /** Those that are asked to move. */
  moved: number[];
  anchor: number;
}

/** What it would take for a result to show an order. */
function changesFor(rows: Rows, { keys, anchor }: Order): Change[] {
  const nodes = keys.map((key) => rows.kin.indexOf(key)).filter((node) => node !== NONE);
  const changes: Change[] = [];
  if (anchor === undefined) {
    for (const [row, moved] of listsBy(nodes, (node) => rows.rowOf(node))) {
      const named = new Set(moved);
      let next = 0;
      const wanted = row.nodes.map((node) => (named.has(node) ? moved[next++] : node));
      changes.push({ row, wanted, moved, anchor: NONE });
    }
  } else {
    const fixed = rows.kin.indexOf(anchor);
    if (fixed === NONE) return [];
    const [row, moved] = [rows.rowOf(fixed), nodes.filter((node) => node !== fixed)];
    const named = new Set(moved);
    const wanted = row.nodes.flatMap((node) =>
      node === fixed ? nodes : named.has(node) ? [] : node,
    );
    changes.push({ row, wanted, moved, anchor: fixed });
  }
  return changes.filter(({ row, wanted }) => {
    const turn = row.isClosed ? row.nodes.indexOf(wanted[0]) : 0;
    return (
      !row.isFixed &&
      (wanted.length !== row.nodes.length ||
        wanted.some((node, at) => node !== row.nodes[(at + turn) % wanted.length]))
    );
  });
}

export const shows = (rows: Rows, order: Order): boolean => changesFor(rows, order).length === 0;

/** Changes a hint so that the layout will show an order. After `tries` that failed, it takes other means. */
export function impose(hint: Hint, rows: Rows, order: Order, tries = 0): void {
  const { kin } = rows;
  for (const change of changesFor(rows, order)) {
    const { row, wanted, moved } = change;
    const strangers = moved.filter((node) => rows.rowOf(node) !== row);
    if (row.form === 'packed') {
      if (strangers.length === 0) shelve(hint, rows, change);
    } else if (kin.isTree && row.form !== 'line') {
      // A node that is new to a tree layout takes its place by the order of the data.
      hint.leaveOut(hint.branches(moved, row.form === 'ring'));
      // But `balloon` chooses on which side of a large sibling it goes.
      if (tries > 0 && row.form === 'ring') putAtAnchor(hint, change);
    } else if (strangers.length > 0) {
      hint.leaveOut(hint.branches(strangers));
      if (row.form === 'line') putAtAnchor(hint, change);
    } else if (kin.kind === 'layers') {
      swapBranches(hint, row, wanted);
      if (tries > 0) fanOut(hint, row, wanted, tries);
    } else hint.deal(wanted, row.nodes);
  }
}

function putAtAnchor(hint: Hint, { row: { axis, hub }, wanted, moved, anchor }: Change): void {
  if (anchor === NONE || hint.leftOut.has(anchor)) return;
  const { x, y } = hint.position(anchor);
  const bearing = hub && Math.atan2(y - hub.y, x - hub.x);
  const way =
    bearing === undefined
      ? { x: 0, y: 0, [axis]: 1 }
      : { x: -Math.sin(bearing), y: Math.cos(bearing) };
  const [middle, named] = [wanted.indexOf(anchor), new Set(moved)];
  wanted.forEach((node, at) => {
    if (!named.has(node) || hint.kin.graph.group?.[node]) return;
    // So near that nothing else is between them.
    const by = (2 * (at - middle)) / moved.length;
    hint.putBeside(node, anchor, { x: x + by * way.x, y: y + by * way.y });
  });
}

/**
 * `flowchart` reads a branch's side from the flank that its edge left by, and keeps one branch straight.
 * The first try keeps the one that is straight now, and the next leaves it to choose.
 */
function fanOut(hint: Hint, { nodes, axis }: Row, wanted: number[], tries: number): void {
  const { kin } = hint;
  const above = kin.above[nodes[0]];
  if (above === NONE) return;
  const [from, parent] = [hint.position(above), kin.box(above)];
  const straight = wanted.findIndex((node) => Math.abs(kin.box(node)[axis] - parent[axis]) < 0.5);
  wanted.forEach((node, at) => {
    const to = hint.position(node);
    const side = tries === 1 && straight !== NONE ? Math.sign(at - straight) : 0;
    const start = { ...from, [axis]: from[axis] + (side * parent[SIZE[axis]]) / 2 };
    hint.route(kin.edgeTo[node], side ? [start, { ...from, [axis]: to[axis] }, to] : []);
  });
}

/** In layers, what hangs under the siblings changes places too, or their edges would cross. */
function swapBranches(hint: Hint, { nodes, axis }: Row, wanted: number[]): void {
  const { kin } = hint;
  const rankOf = new Map<number, number>();
  const first = wanted.findIndex((node, at) => node !== nodes[at]);
  const last = wanted.findLastIndex((node, at) => node !== nodes[at]);
  const swapped = wanted.slice(first, last + 1);
  swapped.forEach((top, rank) => {
    for (const node of hint.branches([top])) if (node !== top) rankOf.set(node, rank);
  });
  const under = [...rankOf.keys()];
  const group = kin.groupOf(nodes[0]);
  const isPlain = (node: number): boolean =>
    kin.groupOf(node) === group && !kin.graph.group?.[node];
  const tops = new Set(swapped);
  // Groups reach over several layers, so they have no places that could be swapped.
  for (const node of under.filter((own) => !isPlain(own))) {
    const outermost = kin.nesting()?.outermostApart(node, nodes[0]) ?? node;
    if (!tops.has(outermost)) hint.leaveOut([node, outermost]);
  }
  const across = (node: number): number => hint.position(node)[axis];
  for (const line of linesOf(under.filter(isPlain), (node) => kin.box(node), axis)) {
    const slots = line.sort((a, b) => across(a) - across(b));
    hint.deal(
      slots.toSorted((a, b) => (rankOf.get(a) as number) - (rankOf.get(b) as number)),
      slots,
    );
  }
  hint.deal(swapped, nodes.slice(first, last + 1), true);
}

/** The gap between packed parts where none can be seen: the default of `componentSpacing`. */
const SPACING = 40;

/** Packs the parts of a row again, in lines as before. */
function shelve(hint: Hint, rows: Rows, { row, wanted, moved, anchor }: Change): void {
  const { kin } = rows;
  const { axis, nodes } = row;
  const cross = otherAxis(axis);
  const parts = kin.parts();
  const boxOf = (node: number): Box => rows.partBoxes().get(parts[node]) as Box;
  const startOf = (own: number[], along: typeof axis): number =>
    own.reduce(
      (least, node) => Math.min(least, boxOf(node)[along] - boxOf(node)[SIZE[along]] / 2),
      Infinity,
    );
  const lines = linesOf(nodes, boxOf, axis);
  const lineOf = new Map(lines.flatMap((line, at) => line.map((node) => [node, at])));
  const named = new Set(moved);
  const shelves = listsBy(wanted.keys(), (at) =>
    lineOf.get(anchor === NONE ? nodes[at] : named.has(wanted[at]) ? anchor : wanted[at]),
  );
  const least = nodes.slice(1).reduce((gap, node, at) => {
    const [a, b] = [boxOf(node), boxOf(nodes[at])];
    return Math.min(gap, Math.max(gapBetween(a, b, 'x'), gapBetween(a, b, 'y')));
  }, Infinity);
  const spacing = least >= 0 && least < Infinity ? least : SPACING;
  const byPart = listsBy(parts.keys(), (node) => parts[node]);
  const start = startOf(nodes, axis);
  let top = startOf(nodes, cross);
  for (const shelf of shelves.values()) {
    let [end, depth] = [start, 0];
    for (const node of shelf.map((at) => wanted[at])) {
      const box = boxOf(node);
      const by = { x: 0, y: 0 };
      by[axis] = end + box[SIZE[axis]] / 2 - box[axis];
      by[cross] = top + box[SIZE[cross]] / 2 - box[cross];
      for (const own of byPart.get(parts[node]) ?? []) hint.shift(own, by);
      end += box[SIZE[axis]] + spacing;
      depth = Math.max(depth, box[SIZE[cross]]);
    }
    top += depth + spacing;
  }
}
