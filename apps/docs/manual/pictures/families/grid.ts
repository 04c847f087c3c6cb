import { grid, type GridOptions } from '@espalier/grid';
import { captioned, varying, type Rows } from '../row.js';
import { mark, marked, sketch, type Dot, type Line } from '../sketch.js';

const vary = varying<GridOptions<Dot, Line>>('grid', grid, { nodeSpacing: 6 });

const SEVEN = sketch('abcdefg');
const FOUR = sketch('abcd');
const MIXED = sketch('abcdef', { b: { width: 54, height: 50, ...marked } });
const cellSize = { width: 24, height: 22 };

export const GRID: Rows = {
  ...vary('columns', SEVEN, [2, 4]),
  ...vary('rows', SEVEN, [2, 4]),
  ...vary('wrappingWidth', SEVEN, [90, 150]),
  ...vary('cellSize', MIXED, [undefined, cellSize], { columns: 3 }),
  ...vary('nodeSpacing', FOUR, [4, 24]),
  ...vary('horizontalSpacing', FOUR, [4, 24]),
  ...vary('verticalSpacing', FOUR, [4, 24], { columns: 2 }),
  ...vary('componentSpacing', FOUR, [undefined, 24]),
  ...vary('spacingFactor', FOUR, [1, 2]),
  ...vary('alignment', MIXED, ['center', 'corner'], { columns: 3 }),
  ...vary('fillFrom', SEVEN, ['left', 'right']),
  ...vary('sorting', sketch('cadb'), ['input', 'reverse', 'ascending', 'descending']),
  ...vary('avoidOverlap', MIXED, [true, false], { cellSize }),
  ...vary('cell', mark(SEVEN, 'a'), [
    undefined,
    captioned('a has { row: 1, column: 1 }', (node: Dot) =>
      node.isMarked ? { row: 1, column: 1 } : undefined,
    ),
  ]),
};
