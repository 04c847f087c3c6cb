import {
  LayoutError,
  type EdgeData,
  type Id,
  type LayoutOptions,
  type NodeData,
  type PreviousOptions,
  type Size,
  type SortingOptions,
} from '@espalier/core';
import { checkedOption, isObject, spacingOption } from '@espalier/core/internal';
import {
  booleanOption,
  choiceOption,
  compareOption,
  nodeSpacingOption,
  numberOption,
  perNode,
  sortingOption,
  type Option,
  type Settings,
} from '@espalier/core/toolkit';

/** Where a node is pinned, counted from 0. With only one of the two, it takes the first free cell there. */
export interface GridCell {
  row?: number;
  column?: number;
}

/** The options of `grid`. */
export interface GridOptions<N = NodeData, E = EdgeData>
  extends Omit<LayoutOptions<N, E>, 'direction'>, SortingOptions<N>, PreviousOptions {
  /** The most rows. Default: as many as are needed. */
  rows?: number;
  /** The number of columns. Default: what `rows` needs, or what makes the drawing near square. */
  columns?: number;
  /** In place of `rows` and `columns`: as many columns as fit in this width. Default: none. */
  wrappingWidth?: number;
  /** In place of those three: the columns that bring the drawing's width over its height near this. Default: 1. */
  aspectRatio?: number;
  /** The size of a cell; a larger node spans several. Default: the largest width and height. */
  cellSize?: Partial<Size>;
  /** The gap between cells. Default: 20. */
  nodeSpacing?: number;
  /** The gap between columns. Default: `nodeSpacing`. */
  horizontalSpacing?: number;
  /** The gap between rows. Default: `nodeSpacing`. */
  verticalSpacing?: number;
  /** If the graph is in parts, the least gap between cells. Default: none. */
  componentSpacing?: LayoutOptions['componentSpacing'];
  /** Multiplies the distance from each cell to the next. Default: 1. */
  spacingFactor?: number;
  /** Where a node is in its cells. The corner is the top one on the side of `fillFrom`. Default: `'center'`. */
  alignment?: 'center' | 'corner';
  /** The side at which rows start, and from which columns are counted. Default: `'left'`. */
  fillFrom?: 'left' | 'right';
  /** Pins a node to a row, a column or both. The others fill the cells that are left. Default: none. */
  cell?: GridCell | ((node: N) => GridCell | null | undefined);
  /**
   * With `false`, each node takes one cell whatever its size, pinned nodes may share one, and
   * `spacingFactor` may push cells into each other. Default: true.
   */
  avoidOverlap?: boolean;
}

/** An object with no fields but these, each absent or a number that passes `test`. */
const fieldsOption = <Given>(
  names: string[],
  test: (value: number) => boolean,
  wanted: string,
): Option<Given, Given | undefined> =>
  checkedOption<Given>(
    (given) =>
      isObject(given) &&
      Object.entries(given).every(
        ([name, value]) =>
          names.includes(name) &&
          (value === undefined || (typeof value === 'number' && test(value))),
      ),
    `{ ${names.join(', ')} }, with either or both as ${wanted}`,
  );

/** `componentSpacing` if the caller gave it. Its default would override a smaller `nodeSpacing`. */
const partSpacing: Option<never, LayoutOptions['componentSpacing']> = {
  isDerived: true,
  resolve: (_given, _name, _model, others) =>
    others.componentSpacing as LayoutOptions['componentSpacing'],
};

/** By node, for messages about pins. It also refuses options that contradict each other. */
const ids: Option<never, readonly Id[] | undefined> = {
  isDerived: true,
  column: 'node',
  resolve(_given, _name, model, given) {
    for (const [name, ...others] of [
      ['wrappingWidth', 'columns'],
      ['wrappingWidth', 'rows'],
      ['aspectRatio', 'columns'],
      ['aspectRatio', 'rows'],
      ['aspectRatio', 'wrappingWidth'],
      ['nodeSpacing', 'horizontalSpacing', 'verticalSpacing'],
    ]) {
      if ([name, ...others].some((each) => given[each] === undefined)) continue;
      throw new LayoutError(
        'invalid-option',
        `Option ${name} cannot be given with ${others.join(' and ')}; leave one out.`,
      );
    }
    return given.cell ? model.ids() : undefined;
  },
};

const MOST_LINES = 1e9;

export const OPTIONS = /* @__PURE__ */ (() => {
  const count = numberOption(undefined, { min: 1, max: MOST_LINES, whole: true });
  return {
    rows: count,
    columns: count,
    wrappingWidth: numberOption(undefined),
    cellSize: fieldsOption<Partial<Size>>(
      ['width', 'height'],
      (size) => size > 0 && size <= 1e15,
      'a number above 0',
    ),
    nodeSpacing: nodeSpacingOption,
    horizontalSpacing: spacingOption(undefined),
    verticalSpacing: spacingOption(undefined),
    spacingFactor: numberOption(1),
    alignment: choiceOption('center', 'corner'),
    fillFrom: choiceOption('left', 'right'),
    cell: perNode(
      fieldsOption<GridCell>(
        ['row', 'column'],
        (line) => line >= 0 && line < MOST_LINES && line % 1 === 0,
        'a whole number from 0 and below 1e9',
      ),
    ),
    avoidOverlap: booleanOption(true),
    sorting: sortingOption,
    compare: compareOption,
    partSpacing,
    ids,
  };
})();

export type GridSettings = Settings<typeof OPTIONS> & { aspectRatio?: number };
