import type { EdgeData, NodeData } from '@espalier/core';
import { refuseOption } from '@espalier/core/internal/view';
import {
  applyEdit,
  checkOptions,
  type ApplyEditOptions,
  type EditableGraph,
  type GraphEdit,
} from './apply-edit.js';
import { checkData } from './draft.js';

/** The options of `createHistory`. */
export interface HistoryOptions<
  N = NodeData,
  E = EdgeData,
  Graph = EditableGraph<N, E>,
> extends ApplyEditOptions<N, E> {
  /** Called with the graph after each step, undo, redo and reset. */
  onChange?: (graph: Graph) => void;
  /** The most steps that can be undone. Default: 100. */
  maxSteps?: number;
}

/** A graph and its earlier versions. Its functions need no `this`. */
export interface EditHistory<N = NodeData, E = EdgeData, Graph = EditableGraph<N, E>> {
  /** The graph as it is now. */
  readonly graph: Graph;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Makes an edit as one step, unless it changes nothing. */
  readonly apply: (edit: GraphEdit<N, E> | { type: 'undo' } | { type: 'redo' }) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** Records a change of your own as one step. */
  readonly set: (graph: Graph) => void;
  /** Starts anew, with nothing to undo or redo. */
  readonly reset: (graph: Graph) => void;
}

/** Applies edits to plain data, with undo and redo. The versions share all that is unchanged. */
export function createHistory<
  N extends NodeData = NodeData,
  E extends EdgeData = EdgeData,
  Graph = unknown,
>(
  graph: Graph & EditableGraph<N, E>,
  options: NoInfer<HistoryOptions<N, E, Graph & EditableGraph<N, E>>> = {},
): EditHistory<N, E, Graph & EditableGraph<N, E>> {
  type Version = typeof graph;
  checkOptions('createHistory', options, ['createNode', 'createEdge', 'onChange'], ['maxSteps']);
  const { onChange, maxSteps = 100, ...makers } = options;
  if (maxSteps !== Infinity && !(Number.isInteger(maxSteps) && maxSteps >= 0))
    refuseOption('maxSteps', maxSteps, 'a whole number from 0, or Infinity');
  checkData(graph);
  const [past, future]: Version[][] = [[], []];

  function show(next: Version): void {
    graph = next;
    onChange?.(next);
  }

  function travel(from: Version[], to: Version[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(graph);
    show(next);
  }

  function set(next: Version): void {
    if (next === graph) return;
    checkData(next);
    if (past.push(graph) > maxSteps) past.shift();
    future.length = 0;
    show(next);
  }

  const undo = (): void => travel(past, future);
  const redo = (): void => travel(future, past);
  return {
    get graph() {
      return graph;
    },
    get canUndo() {
      return past.length > 0;
    },
    get canRedo() {
      return future.length > 0;
    },
    apply(edit) {
      if (edit?.type === 'undo') undo();
      else if (edit?.type === 'redo') redo();
      else set(applyEdit<N, E, Graph>(graph, edit, makers));
    },
    undo,
    redo,
    set,
    reset(next) {
      checkData(next);
      if (next === graph && past.length + future.length === 0) return;
      past.length = future.length = 0;
      show(next);
    },
  };
}
