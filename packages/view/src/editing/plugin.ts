import type { EdgeData, Id, NodeData } from '@espalier/core';
import { isObject, LayoutError, refuse, show } from '@espalier/core/internal/view';
import type { Engine } from '../engine.js';
import type { EdgeSprite } from '../picture/sprites.js';
import { pluginOf, PLUGINS, type Plugins } from '../plugins.js';
import type { ViewPlugin } from '../types/options.js';
import type { View } from '../types/view.js';
import { remove } from './gestures/deleting.js';
import { Editor } from './editor.js';
import { checkOptions, type EditingOptions, type Options } from './options.js';

/** Options with no function in them, which suit any nodes and edges. */
type PlainOptions = {
  [Name in keyof Options]: Exclude<Options[Name], (subject: never) => unknown>;
};

const mount = (engine: Engine, options: Options, signal: AbortSignal): Editor =>
  new Editor(engine, options, signal);

/**
 * The plugin that lets people connect, move, select, delete and rename, by mouse, touch and keys. The
 * view reports each wish as an `edit` event, and shows the change once it is given the changed graph.
 *
 * @example
 * const view = createView(element, { graph, layout: layered, plugins: [editing()] });
 * const history = createHistory(graph, { onChange: (graph) => view.update({ graph }) });
 * view.on('edit', history.apply);
 */
export function editing(options?: PlainOptions): ViewPlugin<unknown, unknown>;
export function editing<N = NodeData, E = EdgeData>(
  options?: EditingOptions<N, E>,
): ViewPlugin<N, E>;
export function editing(options: Options = {}): ViewPlugin<unknown, unknown> {
  checkOptions(options);
  return pluginOf(mount, options);
}

/** What an application's own buttons and menus can ask of editing. */
export interface EditingControls<N = NodeData, E = EdgeData> {
  readonly selectedEdges: E[];
  /** Replaces the selected edges. They are given as edges that are shown, or as their ids. */
  selectEdges(edges: Iterable<E | Id>): void;
  /** Opens the field for a node's text, once any layout that is due has been shown. */
  renameNode(node: N | Id): void;
  /** The same for an edge's label. */
  renameEdge(edge: E | Id): void;
  /** Reports the edit that the Delete key would. */
  deleteSelection(): void;
}

/** The controls of a view that has the plugin `editing`. */
export function editingOf<N, E>(view: Pick<View<N, E>, 'result'>): EditingControls<N, E> {
  function editor(): Editor {
    const plugins = isObject(view)
      ? (Reflect.get(view, PLUGINS) as Plugins<Engine> | undefined)
      : undefined;
    if (!plugins) refuse('invalid-input', 'What editingOf got', view, 'a view');
    const found = plugins.find(mount);
    if (found) return found as Editor;
    throw new LayoutError(
      'invalid-input',
      'The view has no editing; give it plugins: [editing()].',
    );
  }
  function spriteOf(edge: unknown): EdgeSprite {
    const sprite = editor().edgeOf(edge);
    if (sprite) return sprite;
    throw new LayoutError(
      'unknown-edge',
      `Edge ${show(edge)} is not shown; give one of view.result.edges, or its id.`,
    );
  }
  editor();
  return {
    get selectedEdges() {
      return editor().context.selection.edges.map(({ item }) => item as E);
    },
    selectEdges: (edges) => editor().context.selection.setEdges(Array.from(edges, spriteOf)),
    renameNode(node) {
      const { context, renaming } = editor();
      const key = context.engine.state.source.keyOf(node);
      context.engine.whenShown('rename', () => {
        const sprite = context.picture?.node(key);
        if (sprite) renaming.start(sprite);
      });
    },
    renameEdge: (edge) => void editor().renaming.start(spriteOf(edge)),
    deleteSelection() {
      const { context } = editor();
      remove(context, [...context.selection.nodes, ...context.selection.edges]);
    },
  };
}
