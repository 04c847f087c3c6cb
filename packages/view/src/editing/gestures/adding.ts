import type { Box, Point } from '@espalier/core';
import {
  advance,
  NONE,
  opposite,
  OUTWARD,
  overlaps,
  rect,
  spanAlong,
  toRect,
} from '@espalier/core/internal/view';
import { toDrawing } from '../../camera/framing.js';
import { placeIn } from '../../dom/elements.js';
import type { Picture } from '../../picture/picture.js';
import type { NodeSprite } from '../../picture/sprites.js';
import type { AddEdit } from '../../types/edits.js';
import type { Context } from '../context.js';
import { anchorOf, type End, type Terminal } from './terminals.js';

/** The room between a node and a new one that is asked for with no place. */
const GAP = 50;

/** The end of the new node's edge that is there already. */
export interface Origin {
  terminal: Terminal;
  end: End;
}

/** The edit that asks for a node at a point, if the application allows it. */
export function addEdit(
  context: Context,
  position: Point,
  origin?: Origin,
  group: NodeSprite | null = context.groupAt(position) ?? null,
): AddEdit<unknown> | undefined {
  const edit: AddEdit<unknown> = { type: 'add', position };
  if (origin) {
    const { terminal, end } = origin;
    // No edge joins a group to its own member.
    if (group && [group, ...context.groupsAround(group)].includes(terminal.node)) return undefined;
    edit[end] = terminal.node.item;
    if (terminal.port) edit[end === 'source' ? 'sourcePort' : 'targetPort'] = terminal.port.id;
  }
  if (group) edit.group = group.item;
  if (context.isUnarranged || context.engine.state.options.draggable) edit.keepsPosition = true;
  return context.allows(context.options.canAdd, edit) ? edit : undefined;
}

/** The same for the next free place beyond a terminal, in its node's group. */
export function addBeyond(context: Context, origin: Origin): AddEdit<unknown> | undefined {
  const { picture } = context;
  const { node } = origin.terminal;
  if (!picture) return undefined;
  const flow = context.flowOf(picture, node);
  const side = origin.end === 'source' ? flow : opposite(flow);
  const { way = OUTWARD[side], ...start } = anchorOf(origin.terminal, side);
  const across = { x: Math.abs(way.y), y: Math.abs(way.x) };
  const first = advance(start, way, GAP + spanAlong(node.data, way) / 2);
  const taken = picture.edgesAt(node)[origin.end === 'source' ? 1 : 0].length;
  const position = advance(first, across, taken * (spanAlong(node.data, across) + GAP / 2));
  return addEdit(context, position, origin, picture.groupOf(node) ?? null);
}

export function askForNode(context: Context, edit?: AddEdit<unknown>, origin?: Origin): void {
  if (!edit) return;
  if (origin?.end === 'source') context.open(origin.terminal.node);
  context.report(edit, origin?.terminal.node);
}

/** The first node of a picture that the graph of an earlier one lacks. */
export function newNodeIn(picture: Picture, earlier: Picture): NodeSprite | undefined {
  const { source } = earlier.basis;
  if (picture.basis.source === source) return undefined;
  return picture.nodes.find(({ key }) => source.indexOf(key) === NONE);
}

/** Selects a new node, and brings it on screen. */
export function welcomeNode(context: Context, node: NodeSprite, focuses: boolean): void {
  const { engine, selection } = context;
  const { rig, screen } = engine;
  if (selection.isEnabled) selection.set([node], []);
  if (focuses && screen.root.matches(':focus-within')) context.focus(node);
  if (!rig.isFollowing && isUnderWidget(context, node.data)) rig.goTo(rig.centredOn(node.data));
  else rig.reveal(node.data);
}

function isUnderWidget({ engine }: Context, box: Box): boolean {
  const { root } = engine.screen;
  const inDrawing = (clientX: number, clientY: number): Point =>
    toDrawing(engine.rig.goal, placeIn(root, { clientX, clientY }));
  return [...root.querySelectorAll('.espalier-corner > *')].some((widget) => {
    const { left, top, right, bottom } = widget.getBoundingClientRect();
    const [from, to] = [inDrawing(left, top), inDrawing(right, bottom)];
    return overlaps(rect(from.x, from.y, to.x, to.y), toRect(box));
  });
}
