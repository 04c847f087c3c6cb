// Reads from an earlier drawing which form a parent's children had, and in which order they stood.
// Their places tell the levels, and the ends of their edges who was entered from an aisle.
import type { Direction } from '@espalier/core';
import { isSideways, unturn } from '@espalier/core/internal/geometry';
import { NONE, type Graph } from '@espalier/core/toolkit';
import { earlierNode, restoreOrder, type EarlierTree } from '../hierarchy/earlier.js';
import { Form } from './forms.js';

const SAME = 1e-3;
/** From an aisle to a child, at the default gaps. */
const AISLE = 15;

export interface FoldSettings {
  previous: EarlierTree | undefined;
  direction: Direction;
  comments: Int32Array | undefined;
  assistants: Int32Array | undefined;
}

export interface EarlierForm {
  /** Nothing if the drawing does not tell. */
  form: number | undefined;
  /** By node, in the earlier order: the level that it stood on. */
  levels: Map<number, number>;
  /** How many stood side by side. */
  aisles: number;
}

export function earlierForm(
  graph: Graph,
  { previous, direction, comments, assistants }: FoldSettings,
  children: Int32Array,
  edgeTo: Int32Array,
): EarlierForm {
  const old = [...children]
    .flatMap((node) => {
      const was = previous && earlierNode(graph, previous, node);
      if (!was || [comments, assistants].some((all) => all && all[node] !== NONE)) return [];
      const edge = edgeTo[node];
      const route = previous.edges[graph.inputEdge?.[edge] ?? edge];
      const isTarget = graph.target[edge] === node;
      const idOf = (ends: Int32Array): unknown => earlierNode(graph, previous, ends[edge])?.id;
      // An edge to a port, or of a group's member, takes whichever way is free.
      const end =
        route &&
        route.source === idOf(graph.source) &&
        route.target === idOf(graph.target) &&
        !(isTarget ? graph.targetEnd : graph.sourceEnd)?.[edge] &&
        route.points.at(-isTarget);
      const { x, y } = unturn(was, direction);
      const at = end && unturn(end, direction);
      const [reach, half] = isSideways(direction)
        ? [was.height / 2, was.width / 2]
        : [was.width / 2, was.height / 2];
      /** Of the aisle that it stood on: −1, 1, 0 for none, or NaN if its edge does not tell. */
      const side = at ? Math.sign(x - at.x) * +(Math.abs(at.y - y) < SAME) : NaN;
      // Beside an aisle, its label stands above its edge, and may have pushed it down.
      const rise = side ? (graph.label?.[edge]?.height ?? 0) : 0;
      return { node, x, y, reach, half, rise, side, level: 0, column: 0 };
    })
    .sort((a, b) => a.y - b.y);
  const known = old.find(({ side }) => side);
  const aisle = known ? known.x - known.side * (known.reach + AISLE) : NaN;
  // A child whose edge does not tell stood on that aisle if it is as near to it.
  for (const child of old)
    if (
      Number.isNaN(child.side) &&
      Math.abs(Math.abs(child.x - aisle) - child.reach - AISLE) < SAME
    )
      child.side = Math.sign(child.x - aisle);
  const head = old.find(({ side }) => side);
  let aisles = 1;
  let last = -1;
  // From left to right, an aisle ends with the children on its right side.
  for (const child of old.filter(({ side }) => side).sort((a, b) => a.x - b.x)) {
    if (child.side < last) aisles++;
    child.column = aisles;
    last = child.side;
  }
  const hasBlocks = head && (aisles > 1 || old.some(({ side }) => side === 0));
  let levels = 0;
  let above: (typeof old)[number] | undefined;
  for (const child of old) {
    // A block is on the level of its first leaf.
    if (!hasBlocks || !child.side || child === head) {
      if (
        above &&
        child.y - above.y >
          Math.max(child.half + above.half + (hasBlocks ? child.rise : 0) - SAME, SAME)
      )
        levels++;
      above = child;
    }
    child.level = levels;
  }
  old.sort((a, b) => a.level - b.level || a.x - b.x);
  if (hasBlocks) {
    // Each of the others starts a range of columns, in which the aisles after it keep their numbers.
    let column = 0;
    for (const child of old) child.column += child.side ? column : (column += aisles + 1);
    old.sort((a, b) => a.column - b.column || (Math.abs(a.y - b.y) > SAME ? a.y - b.y : 0));
  }
  const form =
    head && !(hasBlocks && levels)
      ? (hasBlocks ? Form.leafLists : Form.list) + +old.some(({ side }) => side < 0)
      : levels
        ? Form.rows
        : Form.row;
  const tells = old.some(({ side }) => !levels || !Number.isNaN(side));
  return {
    form: tells ? form : undefined,
    aisles,
    levels: new Map(tells ? old.map(({ node, level }) => [node, level]) : []),
  };
}

/** Puts siblings, which are nodes, into the order that they had in whichever form. */
export function restoreFolded(...all: Parameters<typeof earlierForm>): void {
  const ranks = new Map([...earlierForm(...all).levels.keys()].map((node, rank) => [node, rank]));
  restoreOrder(all[2], (node) => ranks.get(node) ?? NaN);
}
