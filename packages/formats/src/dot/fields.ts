// The named cells of a node's table, and the sides by which an edge can get to each.
import type { Rect, Side, Size } from '@espalier/core';
import type { Table, TableCell } from '@espalier/core/scene';
import { cellBoxes } from '@espalier/core/internal/measure';
import type { FileNode } from '../types.js';
import { toCell } from './cells.js';

export interface Field {
  /** From the node's top left. */
  box: Rect;
  /** The sides of the table that it lies on. */
  reaches: Side[];
  /** Those, and the ends of its row if no other named cell is in between. */
  sees: Side[];
}

const ALL: Side[] = ['top', 'right', 'bottom', 'left'];

const isNamed = ({ port, table }: TableCell): boolean =>
  !!port || !!table?.rows.some((row) => row.some((cell) => isNamed(toCell(cell))));

export function fieldsOf(node: FileNode & Size): Map<string, Field> {
  const fields = new Map<string, Field>();
  const { table, fontSize, bold, outlines } = node.style ?? {};
  if (!table) return fields;
  const { width, height, shape } = node;
  const boxes = cellBoxes(table, { width, height }, { shape, fontSize, bold, outlines });

  const visit = ({ rows }: Table, outer: Omit<Field, 'box'>): void =>
    rows.forEach((row, y) => {
      const cells = row.map(toCell);
      const named = cells.map(isNamed);
      const [first, last] = [named.indexOf(true), named.lastIndexOf(true)];
      cells.forEach(({ port, table: inner, rowSpan = 1 }, x) => {
        const level = { top: y === 0, bottom: y + rowSpan >= rows.length };
        const reached = { ...level, left: x === 0, right: x === cells.length - 1 };
        const seen = { ...level, left: x === first, right: x === last };
        const reaches = outer.reaches.filter((side) => reached[side]);
        const sees = outer.sees.filter((side) => seen[side]);
        const box = port && !fields.has(port) && boxes.get(port);
        if (box) fields.set(port, { box, reaches, sees });
        if (inner && named[x]) visit(inner, { reaches, sees });
      });
    });
  visit(table, { reaches: ALL, sees: ALL });
  return fields;
}
