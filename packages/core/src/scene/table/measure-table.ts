// The size of a node that holds a table, and where the table and its cells then lie.
import { refuse } from '../../errors.js';
import { SIDES } from '../../geometry/sides.js';
import type { Rect, Side, Size } from '../../geometry/types.js';
import type { PortData } from '../../input/types.js';
import { checkFields } from '../checks.js';
import { SIZE_RULES, type LabelSizeOptions } from '../label-size.js';
import { checkTable } from './check.js';
import { gridNodeSize, gridOf, namedCells } from './in-node.js';
import type { Table } from './types.js';

/** The options of `measureTable`: the node's shape, and those of its style that affect its size. */
export type MeasureTableOptions = Pick<
  LabelSizeOptions,
  'shape' | 'fontSize' | 'bold' | 'outlines'
>;

/** Fields for the node that is to hold a table. */
export interface TableSize extends Size {
  /** For each named cell, a port of its name on each side that it offers. */
  ports: PortData[];
}

/**
 * The size of a node that holds a table, estimated without a DOM, and ports for its named cells. A
 * cell offers the left and the right of its row, and the layout picks the nearer for each edge. Where
 * named cells share a row, each offers the sides that no other hides from it.
 *
 * @example
 * const table = { rows: [['Order'], [{ text: 'id', port: 'id' }]] };
 * const node = { id: 'order', table, ...measureTable(table) };
 */
export function measureTable(table: Table, options?: MeasureTableOptions): TableSize {
  const wanted = checkTable(table, () => 'the table of measureTable');
  if (wanted) refuse('invalid-input', 'The table of measureTable', table, wanted);
  const given = checkFields<MeasureTableOptions>(options, SIZE_RULES, () => 'measureTable');
  const grid = gridOf(table, given);
  const size = gridNodeSize(grid, given);
  const named = [...namedCells(grid, size, given)];
  const open = openSides(named.map(([, { area }]) => area));
  const ports = named.flatMap(([id, { given: cell, area }], at) =>
    [...new Set(cell.portSides ?? open[at])].map((side) => {
      const isUpright = side === 'left' || side === 'right';
      return {
        id,
        side,
        offset: (isUpright ? area.top + area.bottom : area.left + area.right) / 2,
      };
    }),
  );
  return { ...size, ports };
}

/** Cells are in one row, or in one column, if their middles are level. O(cells). */
function openSides(areas: readonly Rect[]): Side[][] {
  const [rows, columns] = [new Map<number, Rect[]>(), new Map<number, Rect[]>()];
  /** Keeps the first and the last of a row or column, and gives that pair. */
  const ends = (all: typeof rows, middle: number, area: Rect, start: 'left' | 'top'): Rect[] => {
    const pair = all.get(Math.round(middle)) ?? [area, area];
    if (area[start] < pair[0][start]) pair[0] = area;
    if (area[start] > pair[1][start]) pair[1] = area;
    all.set(Math.round(middle), pair);
    return pair;
  };
  const pairs = areas.map((area) => [
    ends(rows, area.top + area.bottom, area, 'left'),
    ends(columns, area.left + area.right, area, 'top'),
  ]);
  return pairs.map(([[left, right], [top, bottom]], at) => {
    const outermost = { left, right, top, bottom };
    const sides = SIDES.filter((side) => outermost[side] === areas[at]);
    return left === right || sides.length === 0 ? ['left', 'right'] : sides;
  });
}
