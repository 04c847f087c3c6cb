// What a pointer takes hold of to make an edge, or to reconnect one.
import type { Point } from '@espalier/core';
import { advance, distance, outside, OUTWARD } from '@espalier/core/internal/view';
import { withAttributes } from '../../dom/elements.js';
import { placeOf } from '../../input/target.js';
import { cheapest } from '../../picture/neighbours.js';
import type { Picture } from '../../picture/picture.js';
import { EdgeSprite, NodeSprite, type Sprite } from '../../picture/sprites.js';
import { addBeyond, type Origin } from '../gestures/adding.js';
import type { Context } from '../context.js';
import type { Sketch } from '../sketch.js';
import { anchorOf, endsAt, otherEnd, terminalsOf, type End } from '../gestures/terminals.js';

/** `origin` is the end that stays where it is. */
export interface Handle {
  origin: Origin;
  edge?: EdgeSprite;
  /** A click on it asks for a new node. */
  adds?: boolean;
}

/** Marks an element of a card as a handle. Its value may name a port. */
export const OWN_HANDLE = 'data-espalier-handle';

/** Radii on the screen: of a node's handle, of a port's or an end's, and of what a pointer can hit. */
const MOUSE = { node: 8, end: 5, reach: 11 };
const FINGER = { node: 12, end: 7, reach: 21 };

/** The terminals of a node, each with the end of a new edge that it would be. */
export const originsOf = (context: Context, picture: Picture, node: NodeSprite): Origin[] =>
  terminalsOf(node).map((terminal) => ({
    terminal,
    end: context.roleOf(picture, terminal) ?? 'source',
  }));

/** The handle at one end of an edge, if that can be reconnected. */
export function endHandle(context: Context, edge: EdgeSprite, moving: End): Handle | undefined {
  const { canConnect, canReconnect } = context.options;
  if (canConnect === false || !context.allows(canReconnect, edge.item)) return undefined;
  const end = otherEnd(moving);
  const node = edge[end];
  // An edge that a closed group has taken over really ends on a member.
  if (context.picture?.basis.source.model.graph[end][edge.sourceIndex] !== node.sourceIndex)
    return undefined;
  const port = node.data.ports?.find((own) => endsAt(edge.data, end, own));
  return { origin: { terminal: { node, port }, end }, edge };
}

/** The handles of the node under the mouse, and of the one item that is selected. */
export class Handles {
  private hoveredKey?: string;
  private shown = new Map<EventTarget, Handle & { at: Point }>();

  constructor(private readonly context: Context) {}

  /** A node keeps its handles while the mouse is on its way to them. */
  hover(sprite: Sprite | undefined, point?: Point): void {
    const { context, hoveredKey } = this;
    const last = hoveredKey === undefined ? undefined : context.picture?.node(hoveredKey);
    const isNear = last && point && outside(last.box, point) < context.reach * 1.25;
    const isNode = sprite instanceof NodeSprite && !sprite.isGroup;
    this.hoveredKey = isNode ? sprite.key : isNear ? hoveredKey : undefined;
    if (this.hoveredKey !== hoveredKey) context.engine.wake();
  }

  isDrawn(target: EventTarget | undefined): boolean {
    return !!target && this.shown.has(target);
  }

  /** The handle that an event is on: one that is drawn, or one in the card of `sprite`. */
  at(event: MouseEvent, sprite: Sprite | undefined): Handle | undefined {
    const { context } = this;
    const path = event.composedPath();
    // The reaches of ports that are close together overlap.
    if (this.shown.has(path[0])) {
      const point = placeOf(context.engine, event);
      return cheapest([...this.shown.values()], ({ at }) => distance(at, point));
    }
    const own = path.find((target) => (target as Element).hasAttribute?.(OWN_HANDLE));
    if (!own || !context.picture || !(sprite instanceof NodeSprite)) return undefined;
    const id = (own as Element).getAttribute(OWN_HANDLE);
    const origin = originsOf(context, context.picture, sprite).find(
      ({ terminal }) => `${terminal.port?.id}` === id,
    );
    return origin
      ? { origin }
      : { origin: { terminal: { node: sprite }, end: 'source' }, adds: true };
  }

  draw(sketch: Sketch, isWanted: boolean): void {
    const { context, hoveredKey } = this;
    const { picture, selection } = context;
    this.shown = new Map();
    if (!picture || !isWanted) return;
    const hovered = hoveredKey === undefined ? undefined : picture.node(hoveredKey);
    const { only } = selection;
    if (only instanceof EdgeSprite) return this.drawEnds(sketch, only);
    for (const node of new Set([only, hovered])) if (node) this.drawAt(sketch, picture, node);
  }

  private get radii(): typeof MOUSE {
    return this.context.isTouch ? FINGER : MOUSE;
  }

  private add(sketch: Sketch, handle: Handle, at: Point, name: string, reach: number): void {
    const { radii } = this;
    sketch.circle(
      'handle',
      at,
      handle.origin.terminal.port || handle.edge ? radii.end : radii.node,
    );
    if (handle.adds) sketch.plus(at, radii.node / 2);
    const element = sketch.circle('handle-reach', at, reach);
    const id = handle.edge ? undefined : handle.origin.terminal.node.data.id;
    this.shown.set(withAttributes(element, { 'data-node': id, 'data-handle': name }), {
      ...handle,
      at,
    });
  }

  private drawEnds(sketch: Sketch, edge: EdgeSprite): void {
    for (const end of ['source', 'target'] as const) {
      const handle = endHandle(this.context, edge, end);
      const at = edge.route.points.at(end === 'source' ? 0 : -1);
      if (handle && at) this.add(sketch, handle, at, end, this.radii.reach);
    }
  }

  private drawAt(sketch: Sketch, picture: Picture, node: NodeSprite): void {
    const { context, radii } = this;
    const card = context.engine.screen.overlay.cards.elementOf(node.key);
    if (card?.querySelector(`[${OWN_HANDLE}]`)) return;
    const flow = context.flowOf(picture, node);
    for (const origin of originsOf(context, picture, node)) {
      const { port } = origin.terminal;
      const adds = !!addBeyond(context, origin);
      if (!adds && context.options.canConnect === false) continue;
      const at = anchorOf(origin.terminal, flow);
      if (port) {
        // The middle of a small node is left for picking it up.
        const room = Math.min(node.box.width, node.box.height) / context.pixels(3);
        this.add(sketch, { origin }, at, port.id, Math.max(radii.end, Math.min(radii.reach, room)));
      } else {
        const clear = advance(at, OUTWARD[flow], context.pixels(radii.reach + 1));
        this.add(sketch, { origin, adds }, clear, '', radii.reach);
      }
    }
  }
}
