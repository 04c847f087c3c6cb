import { show } from '../errors.js';
import { NONE } from '../graph/graph.js';
import { inSlices } from '../steps.js';
import {
  checkAccessors,
  rereadable,
  type EdgeAccessors,
  type NodeAccessors,
  type TreeEdge,
} from './accessors.js';
import { checkLimit, READ, type GraphSource } from './model.js';
import { indexNodes, mustFind } from './node-index.js';
import { readHierarchy } from './read-hierarchy.js';
import type { Id } from './types.js';

/** Rows that each name the row above them. */
export type TableModel<N> = {
  rows: Iterable<N>;
  id: (row: N) => Id;
  /** `null` or `undefined` for a root; `''` too, unless a row has that id. */
  parentId: (row: N) => Id | null | undefined;
} & NodeAccessors<N> &
  EdgeAccessors<TreeEdge<N>>;

/** Reads a table in place, such as staff with their managers. Nodes keep the rows' order. */
export function fromTable<N>(model: TableModel<N>): GraphSource<N, TreeEdge<N>> {
  checkAccessors('fromTable', model, ['rows'], ['id', 'parentId']);
  const rowList = rereadable('rows', model.rows);
  return {
    *[READ](settings) {
      const rows = rowList();
      checkLimit('nodes', rows.length, settings.limits);
      const index = indexNodes(rows, model.id);
      const parentOf = new Int32Array(rows.length);
      let rootCount = 0;
      yield* inSlices(rows.length, (from, to) => {
        for (let row = from; row < to; row++) {
          const id = model.parentId(rows[row]);
          const isRoot = id == null || (id === '' && index.find(id) === NONE);
          const subject = (): string => `The parentId of row ${show(index.ids()[row])}`;
          parentOf[row] = isRoot ? NONE : mustFind(index, id, subject);
          if (isRoot) rootCount++;
        }
      });
      return yield* readHierarchy(rows, parentOf, rootCount, index, model, settings);
    },
  };
}
