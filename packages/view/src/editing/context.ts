import type { Point, Rect, Side } from '@espalier/core';
import { outside, toRect } from '@espalier/core/internal/view';
import { areaOf } from '../camera/framing.js';
import type { Engine } from '../engine.js';
import type { Picture } from '../picture/picture.js';
import { EdgeSprite, type NodeSprite, type Sprite } from '../picture/sprites.js';
import type { Edit } from '../types/edits.js';
import type { Gesture } from './gestures/gesture.js';
import {
  LABELS,
  type EditingLabels,
  type NodeOrEdge,
  type Options,
  type Permission,
} from './options.js';
import { Selection } from './selection.js';
import { withoutStale } from './stale.js';
import { Steadier } from './steady/steady.js';
import { flowOf, roleOf, type End, type Terminal } from './gestures/terminals.js';

/** In a larger picture, keys choose only among what is near the screen. */
const MOST_CHOICES = 2000;
/** The height of the strip that holds a group's title. */
export const TITLE = 28;

export const nameOf = ({ data }: NodeSprite): string => `${data.label ?? data.id}`;

export const itemOf = (sprite: Sprite): NodeOrEdge<unknown, unknown> =>
  sprite instanceof EdgeSprite ? { edge: sprite.item } : { node: sprite.item };

/** A wish for a new node that has not come yet. */
export interface Asked {
  picture: Picture;
  position: Point;
  time: number;
  /** Its text, if that was typed in the meantime. */
  label?: string;
}

/** What the parts of editing share, in one view. */
export class Context {
  readonly selection: Selection;
  readonly steadier = new Steadier();
  gesture?: Gesture;
  /** Whether the last input was a finger's, which needs larger handles and has no keys. */
  isTouch = false;
  /** What is shown, and spoken, while keys edit. */
  status = '';
  asked?: Asked;
  /** The node that has the focus only because its neighbour was deleted. */
  heirKey?: string;
  /** The keys of the nodes that stayed still in the edits so far, and in those that were undone. */
  private readonly anchors: Record<'undo' | 'redo', (string | undefined)[]> = {
    undo: [],
    redo: [],
  };

  constructor(
    readonly engine: Engine,
    public options: Options,
  ) {
    this.selection = new Selection(engine);
  }

  get picture(): Picture | undefined {
    return this.engine.stage.picture;
  }

  /** No layout arranges the nodes after an edit. */
  get isUnarranged(): boolean {
    const { layout, layoutOnChange, simulation } = this.engine.state.options;
    return !layout || layoutOnChange === false || !!simulation;
  }

  /** A length on the screen as one in the drawing. */
  pixels(length: number): number {
    return length / this.engine.rig.camera.zoom;
  }

  /** How near a pointer must come for something to snap to it, in the drawing. */
  get reach(): number {
    return this.pixels(this.isTouch ? 32 : 24);
  }

  /** Where keys look for choices. */
  choiceArea({ nodes, bounds }: Picture): Rect {
    const { rig, state } = this.engine;
    return nodes.length > MOST_CHOICES ? areaOf(rig.goal, state.size, 1) : toRect(bounds, 200);
  }

  /** A test that throws refuses, and its error is reported as a listener's is. */
  allows<Subject>(permission: Permission<Subject> | undefined, subject: Subject): boolean {
    try {
      return !!(typeof permission === 'function' ? permission(subject) : (permission ?? true));
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  flowOf(picture: Picture, node: NodeSprite): Side {
    return flowOf(picture, node, this.engine.state.layoutOptions.direction);
  }

  roleOf(picture: Picture, terminal: Terminal): End | undefined {
    if (!terminal.port || this.options.directedPorts === false) return undefined;
    return roleOf(picture, terminal, this.flowOf(picture, terminal.node));
  }

  /** The innermost group around a point. */
  groupAt(point: Point): NodeSprite | undefined {
    const groups = this.picture?.within(toRect({ ...point, width: 0, height: 0 })).groups;
    return groups?.findLast((group) => this.isShown(group) && outside(group.box, point) <= 0);
  }

  /** From the inside out. */
  groupsAround(node: NodeSprite): NodeSprite[] {
    const groups: NodeSprite[] = [];
    for (let at = this.picture?.groupOf(node); at; at = this.picture?.groupOf(at)) groups.push(at);
    return groups;
  }

  /** Whether a point is on a group's border or title. The rest of it is room for other nodes. */
  isOnFrame({ box }: NodeSprite, point: Point): boolean {
    return outside(box, point) > -this.reach / 4 || point.y < toRect(box).top + TITLE;
  }

  /** Not so for a node that is fading away. */
  isShown(node: NodeSprite): boolean {
    return this.picture?.nodes[node.index] === node;
  }

  label(name: keyof EditingLabels, ...names: string[]): string {
    const text = this.options.labels?.[name] ?? LABELS[name];
    return text.replace(/\{(\d)\}/g, (_, at: string) => names[+at - 1] ?? '');
  }

  say(status: string): void {
    this.status = status;
    this.engine.wake();
  }

  begin(gesture: Gesture | undefined): void {
    this.gesture = gesture;
    this.say('');
  }

  /** Ends the gesture, if there is one. */
  end(how: 'finish' | 'cancel', event: Event): void {
    const { gesture } = this;
    this.begin(undefined);
    gesture?.[how](event);
  }

  /** `still` is a node that is to stay where it is on screen while the others make room. */
  report(wish: Edit<unknown, unknown>, still?: NodeSprite): void {
    const { picture, engine } = this;
    const edit = withoutStale(wish, picture, engine.state.source);
    if (!edit) return;
    this.asked =
      edit.type === 'add' && edit.position && picture
        ? { picture, position: edit.position, time: performance.now() }
        : undefined;
    engine.stage.anchorKey = this.anchorFor(edit, still?.key);
    engine.emitter.emit('edit', edit);
  }

  /** Undoing an edit keeps the same node still as the edit did, so that all is back where it was. */
  private anchorFor({ type }: Edit<unknown, unknown>, own?: string): string | undefined {
    const { anchors } = this;
    const isStep = type === 'undo' || type === 'redo';
    if (isStep && anchors[type].length === 0) return undefined;
    const key = isStep ? anchors[type].pop() : own;
    if (!isStep) anchors.redo = [];
    anchors[type === 'undo' ? 'redo' : 'undo'].push(key);
    return key;
  }

  /** Expands a node that is about to get a child, which would be hidden. A closed group shows its edges. */
  open(node: NodeSprite | undefined): void {
    const isGroup = node && this.picture?.basis.source.model.graph.group?.[node.sourceIndex];
    if (node && !isGroup) this.engine.setCollapsed(node.key, false);
  }

  focus({ key }: NodeSprite): void {
    this.engine.screen.focus(key);
    this.engine.wake();
  }
}
