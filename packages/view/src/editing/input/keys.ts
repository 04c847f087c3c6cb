import { isForControl } from '../../dom/elements.js';
import { focusNode, WAYS } from '../../input/keyboard.js';
import { nodeTowards } from '../../picture/neighbours.js';
import type { Picture } from '../../picture/picture.js';
import { EdgeSprite, type NodeSprite, type Sprite } from '../../picture/sprites.js';
import { middleOf } from '../../camera/framing.js';
import { addBeyond, addEdit, askForNode } from '../gestures/adding.js';
import { Connecting } from '../gestures/connecting.js';
import { nameOf, type Context } from '../context.js';
import { remove } from '../gestures/deleting.js';
import { endHandle, originsOf } from './handles.js';
import { Moving, pickUp } from '../gestures/moving.js';
import type { Renaming } from '../gestures/renaming.js';

/** The Latin letter of a key, also on a keyboard of another script; else the key's name. */
const nameOfKey = ({ key, code }: KeyboardEvent): string =>
  /^[!-~]$/.test(key) ? key.toLowerCase() : (/^Key(.)$/.exec(code)?.[1].toLowerCase() ?? key);

/** The keys of editing. It hears them before the view does, which ignores those that were used. */
export class EditingKeys {
  /** Which of a node's terminals the edge in the making starts at. */
  private port = 0;

  constructor(
    private readonly context: Context,
    private readonly renaming: Renaming,
    private readonly isPointerDown: () => boolean,
    signal: AbortSignal,
  ) {
    const { root } = context.engine.screen;
    const listener = (event: KeyboardEvent): void => {
      const { picture } = context;
      if (!picture || event.altKey || event.defaultPrevented || isForControl(event, root)) return;
      context.isTouch = false;
      if (this.press(picture, event)) event.preventDefault();
    };
    root.addEventListener('keydown', listener, { signal, capture: true });
    root.addEventListener(
      'focusout',
      (event) => {
        // The focus is also lost for a moment when a node's element is made anew.
        const isLeft = event.relatedTarget && !root.contains(event.relatedTarget as Node);
        if (isLeft && !isPointerDown()) context.end('cancel', event);
      },
      { signal },
    );
  }

  /** Returns whether the key meant anything. */
  private press(picture: Picture, event: KeyboardEvent): boolean {
    const { context } = this;
    const key = nameOfKey(event);
    if (context.gesture) return this.steer(picture, key, event);
    if (context.status) context.say('');
    const deletes = key === 'Delete' || key === 'Backspace';
    if (!deletes) context.heirKey = undefined;
    if (event.ctrlKey || event.metaKey) return this.command(picture, key, event);
    const { selection, engine } = context;
    const { focusKey } = engine.screen;
    const node = focusKey === undefined ? undefined : picture.node(focusKey);
    const { only } = selection;
    const edge = only instanceof EdgeSprite ? only : undefined;
    const way = WAYS.get(key);
    // A key that is held would eat its way through the graph, or fill it.
    if (event.repeat && (deletes || key === 'n')) return true;
    if (deletes) {
      const selected = [...selection.nodes, ...selection.edges];
      const isFocused =
        node && node.key !== context.heirKey && event.composedPath()[0] !== engine.screen.root;
      return remove(context, selected.length === 0 && isFocused ? [node] : selected);
    }
    if (key === 'Escape' && selection.edges.length > 0) selection.set([], []);
    else if (key === 'F2') return this.rename(edge ?? node);
    else if (key === 'n') return this.add(picture, event.shiftKey ? undefined : node);
    else if (key === 'r') return !!edge && this.reconnect(edge, event.shiftKey);
    else if (!node) return false;
    else if (key === 'c') return this.connect(picture, node, 0);
    else if (key === 'm') return this.move(node, event);
    else if (key === 'e') return this.chooseEdge(picture, node, event.shiftKey ? -1 : 1);
    else if (way && event.shiftKey && selection.isEnabled) {
      const next = nodeTowards(picture, node, way) ?? node;
      selection.set([...selection.nodes, node, next], selection.edges);
      focusNode(engine, next);
    } else return false;
    return true;
  }

  private command(picture: Picture, key: string, event: KeyboardEvent): boolean {
    const { context } = this;
    if (key === 'z') context.report({ type: event.shiftKey ? 'redo' : 'undo' });
    else if (key === 'y' && !event.metaKey) context.report({ type: 'redo' });
    else if (key === 'a' && context.selection.isEnabled)
      context.selection.set(picture.nodes, picture.edges);
    else return false;
    return true;
  }

  /** During a gesture, the view's own keys rest, except those that zoom. */
  private steer(picture: Picture, key: string, event: KeyboardEvent): boolean {
    const { context } = this;
    const { gesture } = context;
    const step = key === 'Tab' ? (event.shiftKey ? -1 : 1) : WAYS.get(key);
    if (key === 'Escape') context.end('cancel', event);
    else if (event.ctrlKey || event.metaKey || /^([-+=0]|F\d+)$/.test(key)) return false;
    else if (this.isPointerDown()) return true;
    else if (step) gesture?.step?.(step, event);
    else if (key === 'Enter' || key === ' ') context.end('finish', event);
    else if (key === 'c' && gesture instanceof Connecting && !gesture.edge) {
      const node = picture.node(gesture.origin.terminal.node.key);
      if (node) this.connect(picture, node, this.port + 1);
    }
    return true;
  }

  private rename(sprite: Sprite | undefined): boolean {
    return this.renaming.startAhead() || (!!sprite && this.renaming.start(sprite));
  }

  private connect(picture: Picture, node: NodeSprite, port: number): boolean {
    const { context } = this;
    if (context.options.canConnect === false) return false;
    const origins = this.originsOf(picture, node);
    this.port = port % origins.length;
    return this.begin(new Connecting(context, origins[this.port]));
  }

  /** Those by which edges leave come first. */
  private originsOf(picture: Picture, node: NodeSprite): ReturnType<typeof originsOf> {
    return originsOf(this.context, picture, node).sort((a, b) => a.end.localeCompare(b.end));
  }

  private reconnect(edge: EdgeSprite, isSource: boolean): boolean {
    const handle = endHandle(this.context, edge, isSource ? 'source' : 'target');
    return !!handle && this.begin(new Connecting(this.context, handle.origin, edge));
  }

  private move(node: NodeSprite, event: KeyboardEvent): boolean {
    const nodes = pickUp(this.context, node);
    const { x, y } = (nodes[0] ?? node).box;
    return nodes.length > 0 && this.begin(new Moving(this.context, nodes, { x, y }, event));
  }

  private begin(gesture: Connecting | Moving): true {
    this.context.begin(gesture);
    gesture.announce();
    return true;
  }

  private add(picture: Picture, node: NodeSprite | undefined): boolean {
    const { context } = this;
    const { rig, state } = context.engine;
    const origin = node && this.originsOf(picture, node)[0];
    const edit = origin
      ? addBeyond(context, origin)
      : addEdit(context, middleOf(rig.goal, state.size), undefined, null);
    askForNode(context, edit, origin);
    return !!edit;
  }

  /** Selects the next of a node's edges: those that leave it, and then those that enter. */
  private chooseEdge(picture: Picture, node: NodeSprite, step: number): boolean {
    const { context } = this;
    const edges = [...new Set(picture.edgesAt(node).reverse().flat())];
    const now = edges.indexOf(context.selection.only as EdgeSprite);
    const edge = edges.at(now < 0 ? Math.min(step, 0) : (now + step) % edges.length);
    if (!edge || !context.selection.isEnabled) return false;
    context.selection.chooseEdge(edge, false);
    context.say(context.label('edge', nameOf(edge.source), nameOf(edge.target)));
    return true;
  }
}
