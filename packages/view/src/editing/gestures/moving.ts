import type { Box, Point } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import {
  advance,
  nesting,
  opposite,
  OUTWARD,
  pointOnSide,
  spanAlong,
} from '@espalier/core/internal/view';
import { nodeEvent } from '../../input/actions.js';
import { Cause } from '../../layout/director.js';
import { shifted } from '../../picture/blend.js';
import type { Picture } from '../../picture/picture.js';
import type { NodeSprite } from '../../picture/sprites.js';
import type { MoveEdit } from '../../types/edits.js';
import { nameOf, type Context } from '../context.js';
import { choiceAfter, type Gesture, type Step } from './gesture.js';
import type { Place, PlaceRules } from '../places/place.js';
import { Places } from '../places/places.js';
import type { Sketch } from '../sketch.js';
import { anchorOf } from './terminals.js';

/** How far an arrow key moves a node that stays where it is put. */
const NUDGE = 10;

const itemsOf = (nodes: readonly NodeSprite[]): unknown[] => nodes.map(({ item }) => item);

function editOf(nodes: readonly NodeSprite[], place?: Place): MoveEdit<unknown> {
  const { parent, group, order } = place ?? {};
  return {
    type: 'move',
    nodes: itemsOf(nodes),
    ...(parent && { parent: parent.item }),
    ...(group !== undefined && { group: group && group.item }),
    ...(order && { order: itemsOf(order) }),
  };
}

/** What goes along when a node is picked up: the selection, if it is in that. Members go with their group. */
export function pickUp(context: Context, node: NodeSprite): NodeSprite[] {
  const { picture, selection, options, engine } = context;
  const mayMove = (own: NodeSprite): boolean =>
    // In a simulation a group only follows its members.
    !(own.isGroup && engine.state.options.simulation) &&
    context.allows(options.canMove, editOf([own]));
  if (!picture || !mayMove(node)) return [];
  const selected = selection.nodes;
  if (!selected.includes(node)) return [node];
  const all = new Set(selected.filter(mayMove).sort((a, b) => a.index - b.index));
  return [...all].filter((own) => !context.groupsAround(own).some((group) => all.has(group)));
}

/** Carries nodes to another parent, group or place among their siblings, or to where they stay. */
export class Moving implements Gesture {
  private readonly keys: string[];
  /** From the pointer to the centre of the first node. */
  private readonly grip: Point;
  /** The nodes stay where they are dropped, unless that is on a place. */
  private readonly stays: boolean;
  /** The camera, if it was keeping to the drawing. It does so again unless it has been moved. */
  private readonly fitted?: Camera;
  private known?: { picture: Picture; places: Places; homes: Box[] };
  private place?: Place;
  private point: Point;
  private hasMoved = false;

  constructor(
    private readonly context: Context,
    nodes: readonly NodeSprite[],
    start: Point,
    event: Event,
  ) {
    const { state, rig, emitter, screen } = context.engine;
    const { draggable = false } = state.options;
    this.keys = nodes.map(({ key }) => key);
    this.grip = { x: nodes[0].box.x - start.x, y: nodes[0].box.y - start.y };
    this.point = start;
    this.stays = context.isUnarranged || nodes.every(({ item }) => context.allows(draggable, item));
    this.fitted = rig.isFollowing ? rig.goal : undefined;
    rig.isFollowing = false;
    if (!this.keys.includes(screen.focusKey ?? '')) context.focus(nodes[0]);
    for (const node of nodes) emitter.emit('node-drag-start', nodeEvent(node, event));
  }

  private get nodes(): NodeSprite[] {
    return this.keys.flatMap((key) => this.context.picture?.node(key) ?? []);
  }

  /** A router makes a picture for each move, but the places change only with a layout. */
  private placesIn(picture: Picture): Places {
    const { context, nodes } = this;
    if (this.known?.picture.basis === picture.basis) return this.known.places;
    const isArranged = !context.isUnarranged;
    const { state } = context.engine;
    const rules: PlaceRules = {
      reparent: isArranged,
      reorder: isArranged,
      regroup: !state.options.simulation,
      // An order is listed only when it is read, which in a large grid takes time.
      allows: (place) =>
        typeof context.options.canMove !== 'function' ||
        context.allows(context.options.canMove, editOf(nodes, place)),
    };
    const places = new Places(picture, nodes, rules, state.layoutOptions);
    const { x, y } = picture.result;
    const homes = nodes.map(({ data, index }) => ({ ...data, x: x[index], y: y[index] }));
    this.known = { picture, places, homes };
    this.place = undefined;
    return places;
  }

  moveTo(point: Point, event: Event): void {
    const { picture, reach } = this.context;
    if (!picture || this.nodes.length === 0) return;
    this.place = this.placesIn(picture).at(point, reach);
    this.carryTo(point, event);
  }

  private carryTo(point: Point, event: Event): void {
    const { stage, director, emitter } = this.context.engine;
    [this.point, this.hasMoved] = [point, true];
    stage.finish();
    director.dragTo(this.keys, shifted(point, this.grip), true);
    this.fade();
    for (const node of this.nodes) emitter.emit('node-drag', nodeEvent(node, event));
    this.context.engine.redraw();
  }

  /** The nodes let what is under them show through, and an edge that the drop would replace fades. */
  private fade(): void {
    const { context, place } = this;
    for (const node of context.isUnarranged ? [] : this.nodes) {
      node.opacity = place && !node.isGroup ? 0.5 : 1;
      for (const edge of context.picture?.edgesAt(node, 1)[0] ?? [])
        edge.opacity = place?.parent && !this.keys.includes(edge.source.key) ? 0.2 : 1;
    }
  }

  step(step: Step, event: Event): void {
    const { context, nodes } = this;
    const { picture } = context;
    if (!picture || nodes.length === 0) return;
    if (this.stays && typeof step !== 'number')
      this.moveTo(advance(this.point, step, NUDGE), event);
    else {
      const choices = this.placesIn(picture).within(context.choiceArea(picture));
      const { place } = this;
      const now = choices.findIndex(
        ({ kind, node, isBefore }) =>
          kind === place?.kind && node === place.node && isBefore === place.isBefore,
      );
      const points = choices.map(({ box }) => box);
      this.place = choices[choiceAfter(points, now, this.point, step)];
      // Only a node that is to stay there goes along; elsewhere it would hide the place.
      if (this.place && context.isUnarranged) this.carryTo(this.spotIn(this.place), event);
    }
    context.engine.rig.reveal(this.place?.box ?? nodes[0].box);
    this.announce();
  }

  /** Where the keys put nodes that enter a group, or leave it. */
  private spotIn({ box, node, group }: Place): Point {
    return group === node
      ? box
      : advance(pointOnSide(box, 'right'), OUTWARD.right, this.nodes[0].box.width);
  }

  announce(): void {
    const { context, place } = this;
    const told = [context.label('move', this.nodes.map(nameOf).join(', '))];
    if (place?.kind === 'parent') told.push(context.label('parent', nameOf(place.node)));
    else if (place?.kind === 'group')
      told.push(context.label(place.group === place.node ? 'into' : 'outOf', nameOf(place.node)));
    else if (place)
      told.push(context.label(place.isBefore ? 'before' : 'after', nameOf(place.node)));
    context.say(`${told.join(': ')}\n${context.label('keys')}`);
  }

  finish(event: Event): void {
    const { context, nodes, place, keys } = this;
    const { picture, engine } = context;
    const isPut = this.stays && this.hasMoved && (!place || context.isUnarranged);
    if (!picture || nodes.length === 0 || !(isPut || place)) return this.cancel(event);
    const edit = editOf(nodes, place);
    if (isPut) {
      const carried = withMembers(picture, nodes);
      edit.nodes = itemsOf(carried);
      edit.positions = carried.map(({ data: { x, y } }) => ({ x, y }));
      const isSimulated = !!engine.state.options.simulation;
      if (!context.allows(context.options.canMove, edit)) return this.cancel(event);
      engine.director.drop(keys);
      this.letGo(event);
      if (!isSimulated) context.report(edit);
    } else if (place) {
      if (context.steadier.expect(nodes, place)) engine.request(Cause.graph);
      this.cancel(event);
      context.open(place.parent);
      context.report(edit, place.parent ?? place.node);
    }
  }

  /** The nodes start on their way back, and a layout that follows takes them from there. */
  cancel(event: Event): void {
    const { director, rig } = this.context.engine;
    this.letGo(event);
    rig.isFollowing = this.fitted === rig.goal;
    director.cancelDrag();
  }

  private letGo(event: Event): void {
    const { engine } = this.context;
    for (const node of this.nodes) engine.emitter.emit('node-drag-end', nodeEvent(node, event));
    engine.redraw();
  }

  draw(sketch: Sketch): void {
    const { context, place, known, nodes } = this;
    if (!known) {
      for (const { box } of nodes) sketch.box('ghost', box, 3);
      return;
    }
    if (!this.stays || place)
      for (const home of known.homes) sketch.box('ghost', home, this.hasMoved ? 0 : 3);
    if (!place || nodes.length === 0) return;
    const { kind, box, node, parent, group } = place;
    if (kind === 'sibling') sketch.box('gap', box);
    else sketch.box(kind === 'group' && group !== node ? 'ghost' : 'target', box, 4);
    if (group && group !== node) sketch.box('target', group.box, 4);
    if (!parent) return;
    const flow = context.flowOf(known.picture, parent);
    const start = anchorOf({ node: parent }, flow);
    if (kind === 'sibling')
      return sketch.arrow(start, {
        ...pointOnSide(box, opposite(flow)),
        way: OUTWARD[opposite(flow)],
      });
    // The nodes hide their new parent, so the edge that they would get is drawn beyond both.
    const reach = spanAlong(nodes[0].box, OUTWARD[flow]) / 2 + context.pixels(24);
    sketch.arrow(start, advance(start, OUTWARD[flow], reach));
  }
}

/** Some nodes, and after them all that is shown inside them. */
function withMembers(picture: Picture, nodes: readonly NodeSprite[]): NodeSprite[] {
  const { parent } = picture.basis.graph;
  const all = new Set(nodes);
  for (const at of parent ? nesting(parent).order : []) {
    const group = picture.groupOf(picture.nodes[at]);
    if (group && all.has(group)) all.add(picture.nodes[at]);
  }
  return [...all];
}
