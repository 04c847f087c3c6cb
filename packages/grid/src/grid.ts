import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { aspectRatioOption, defineWith, placesOption } from '@espalier/core/internal/features';
import {
  components,
  indices,
  NONE,
  type LayoutDefinition,
  type PartFacts,
  type Graph,
  type Placement,
  type previousOption,
  type Steps,
} from '@espalier/core/toolkit';
import { createAxis, type Axis } from './axis.js';
import { fill, type Cells } from './fill.js';
import { OPTIONS, type GridOptions, type GridSettings } from './options.js';
import { PEER_NAMES } from './peer-names.js';
import { refill } from './refill.js';

/** The facts of a `grid` layout. */
export interface GridInfo {
  /** How many rows and columns the nodes reach over. With groups, in the outermost grid. */
  readonly rows: number;
  readonly columns: number;
  /** By node index: its first cell in its own group's grid, or −1 if it was not laid out here. */
  readonly row: Int32Array;
  readonly column: Int32Array;
}

/** `place` gives the nodes their cells. */
function* run(graph: Graph, settings: GridSettings, place = fill): Steps<Placement<Cells>> {
  const { cellSize, partSpacing, compare: rankOf } = settings;
  const least = partSpacing !== undefined && components(graph).count > 1 ? partSpacing : -Infinity;
  const gaps = typeof least === 'object' ? least : { across: least, along: least };
  const gap = (own = settings.nodeSpacing, apart = -Infinity): number => Math.max(own, apart);
  const across = createAxis(
    graph.width,
    cellSize?.width,
    gap(settings.horizontalSpacing, gaps.across),
    settings,
  );
  const down = createAxis(
    graph.height,
    cellSize?.height,
    gap(settings.verticalSpacing, gaps.along),
    settings,
  );

  const order = indices(graph.nodeCount);
  if (rankOf) order.sort((a, b) => rankOf[a] - rankOf[b] || a - b);
  if (settings.sorting === 'reverse') order.reverse();
  const cells = yield* place({ order, across, down, settings });

  const centres = (
    sizes: Float64Array,
    axis: Axis,
    lineOf: Int32Array,
    sign: number,
  ): Float64Array =>
    sizes.map((size, node) => {
      const room = settings.alignment === 'corner' ? size : axis.spanOf[node] * axis.pitch;
      return sign * (lineOf[node] * axis.pitch + room / 2);
    });
  return {
    x: centres(graph.width, across, cells.columnOf, settings.fillFrom === 'left' ? 1 : -1),
    y: centres(graph.height, down, cells.rowOf, 1),
    facts: cells,
  };
}

export const GRID: LayoutDefinition<typeof OPTIONS, Cells, GridInfo> = {
  name: 'grid',
  options: OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  run,
  info: gridInfo,
};

/** Puts the nodes in rows and columns, in order, whatever their edges. */
export const grid: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<GridOptions<N, E>>,
) => LayoutResult<N, E, GridInfo> = /* @__PURE__ */ (() =>
  defineWith<
    typeof OPTIONS & { previous: typeof previousOption; aspectRatio: typeof aspectRatioOption },
    Cells,
    GridInfo
  >(
    {},
    {
      ...GRID,
      // An order that is asked for comes first. The cell of a fixed node cannot be read, nor after
      // a stretch that of a node that is not centred in one cell.
      options: {
        ...OPTIONS,
        aspectRatio: aspectRatioOption,
        previous: placesOption(
          (given, graph) =>
            graph.fixed ??
            given.sorting ??
            given.compare ??
            (given.boundingBox && (given.cellSize ?? given.cell ?? given.alignment === 'corner')),
        ),
      },
      run: (graph, settings) => run(graph, settings, (task) => refill(task, graph, settings)),
    },
    PEER_NAMES,
  ))();

function gridInfo(parts: PartFacts<Cells>[], nodeCount: number): GridInfo {
  const [row, column] = [0, 0].map(() => new Int32Array(nodeCount).fill(NONE));
  for (const { facts, inputNode } of parts) {
    facts.rowOf.forEach((own, node) => {
      row[inputNode(node)] = own;
      column[inputNode(node)] = facts.columnOf[node];
    });
  }
  // Groups are laid out from the inside, so the outermost grid is the last.
  const { rows = 0, columns = 0 } = parts.at(-1)?.facts ?? {};
  return { rows, columns, row, column };
}
