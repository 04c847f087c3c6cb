import type { Point } from '@espalier/core';
import {
  advance,
  beyond,
  distance,
  opposite,
  outside,
  OUTWARD,
  toRect,
} from '@espalier/core/internal/view';
import { areaOf } from '../../camera/framing.js';
import { cheapest } from '../../picture/neighbours.js';
import type { Picture } from '../../picture/picture.js';
import type { EdgeSprite, NodeSprite } from '../../picture/sprites.js';
import type { Connection } from '../../types/edits.js';
import { addEdit, askForNode, type Origin } from './adding.js';
import { nameOf, type Context } from '../context.js';
import { choiceAfter, type Gesture, type Step } from './gesture.js';
import { Joins } from './joins.js';
import type { Anchor, Sketch } from '../sketch.js';
import { anchorOf, otherEnd, sideTowards, terminalsOf, type Terminal } from './terminals.js';

/** With more nodes than this on screen, the ports that would take the edge are not marked. */
const MOST_MARKED = 200;
/** The size of the box that stands for a new node, on the screen. */
const GHOST = { width: 56, height: 32 };

const isSame = (a: Terminal, b: Terminal): boolean =>
  a.node.key === b.node.key && a.port?.id === b.port?.id && a.port?.side === b.port?.side;

/** The same terminal in a later picture. */
function renewed(picture: Picture, terminal: Terminal | undefined): Terminal | undefined {
  const node = terminal && picture.node(terminal.node.key);
  if (!node || !terminal.port) return node && { node };
  const ports = terminalsOf(node).filter(({ port }) => port?.id === terminal.port?.id);
  return ports.find((own) => isSame(own, terminal)) ?? ports[0];
}

/** Draws a new edge from a terminal, or with `edge` leads that edge's other end elsewhere. */
export class Connecting implements Gesture {
  private known?: Joins;
  private point?: Point;
  /** What the loose end has snapped to, or else the node under it, which refuses it. */
  private chosen?: Terminal;
  private refusing?: NodeSprite;

  constructor(
    private readonly context: Context,
    readonly origin: Origin,
    readonly edge?: EdgeSprite,
  ) {}

  /** Nothing if the graph has lost the node or the edge meanwhile. */
  private get joins(): Joins | undefined {
    const { context, origin, known } = this;
    const { picture } = context;
    if (!picture || known?.picture === picture) return known;
    const terminal = renewed(picture, origin.terminal);
    const edge = this.edge && picture.edge(this.edge.key);
    const isThere = terminal && (edge || !this.edge);
    this.known = isThere ? new Joins(context, picture, { ...origin, terminal }, edge) : undefined;
    const chosen = renewed(picture, this.chosen);
    this.chosen = chosen && this.known?.allows(chosen) ? chosen : undefined;
    return this.known;
  }

  moveTo(point: Point): void {
    const { context, joins } = this;
    if (!joins) return;
    const { reach } = context;
    const { nodes, groups } = joins.picture.within(
      toRect({ ...point, width: 0, height: 0 }, reach),
    );
    const gapTo = ({ box }: NodeSprite): number => outside(box, point);
    const under = nodes.findLast((node) => context.isShown(node) && gapTo(node) <= 0);
    const near = under ? [under] : nodes.filter((node) => gapTo(node) <= reach);
    // A group is met at its border, since a drop inside it asks for a new member.
    if (!under) near.push(...groups.filter((group) => Math.abs(gapTo(group)) <= reach / 4));
    const own = joins.origin.terminal.node;
    this.point = point;
    this.chosen = cheapest(
      near.filter((node) => context.isShown(node)).flatMap((node) => joins.terminalsOf(node)),
      ({ node, port }) => {
        if (port) return distance(anchorOf({ node, port }, port.side), point);
        // The pointer starts beside its own node, so a loop needs it inside.
        return node === own && node !== under ? Infinity : Math.abs(gapTo(node));
      },
    );
    this.refusing = this.chosen ? undefined : under;
  }

  step(step: Step): void {
    const { context, joins, chosen } = this;
    if (!joins) return;
    const { nodes, groups } = joins.picture.within(context.choiceArea(joins.picture));
    const choices = [...nodes, ...groups].flatMap((node) => joins.terminalsOf(node));
    const now = chosen ? choices.findIndex((own) => isSame(own, chosen)) : -1;
    const points = choices.map(({ node, port }) => port ?? node.data);
    this.chosen = choices[choiceAfter(points, now, joins.origin.terminal.node.data, step)];
    if (this.chosen) context.engine.rig.reveal(this.chosen.node.data);
    this.announce();
  }

  announce(): void {
    const { context, origin, chosen } = this;
    const names = [origin.terminal, chosen].map((terminal) =>
      terminal ? nameOf(terminal.node) + (terminal.port ? ` (${terminal.port.id})` : '') : '…',
    );
    if (origin.end === 'target') names.reverse();
    context.say(`${context.label('edge', ...names)}\n${context.label('keys')}`);
  }

  /** What a drop would ask for now, if it is on nothing. */
  private get addition(): ReturnType<typeof addEdit> {
    const { context, joins, point } = this;
    if (!joins || !point || this.edge || this.chosen || this.refusing) return undefined;
    const isAway = outside(joins.origin.terminal.node.box, point) > context.reach;
    return isAway ? addEdit(context, point, joins.origin) : undefined;
  }

  finish(): void {
    const { context, joins, chosen } = this;
    if (!joins) return;
    if (!chosen) return askForNode(context, this.addition, joins.origin);
    const { edge, origin } = joins;
    const connection: Connection<unknown> = joins.connectionTo(chosen);
    if (edge && joins.isPresentEnd(chosen)) return;
    context.open((origin.end === 'source' ? origin.terminal : chosen).node);
    context.report(
      edge
        ? { type: 'reconnect', edge: edge.item, ...connection }
        : { type: 'connect', ...connection },
      origin.terminal.node,
    );
  }

  cancel(): void {}

  draw(sketch: Sketch): void {
    const { context, joins, chosen, refusing, point } = this;
    if (!joins) return;
    const { picture, origin, edge } = joins;
    const { rig, state } = context.engine;
    const { nodes } = picture.within(areaOf(rig.camera, state.size));
    for (const node of nodes.length > MOST_MARKED ? [] : nodes.filter(({ data }) => data.ports))
      for (const terminal of joins.terminalsOf(node))
        if (terminal.port) sketch.circle('handle', anchorOf(terminal, 'top'), 4);
    if (edge) sketch.routes('ghost', [edge.route]);
    if (refusing && refusing.key !== origin.terminal.node.key)
      sketch.box('refused', refusing.box, 3);

    const fixed = this.anchorAt(picture, origin, chosen?.node.box ?? point);
    let loose: Anchor | undefined = point;
    if (chosen) {
      loose = this.anchorAt(picture, { terminal: chosen, end: otherEnd(origin.end) }, fixed);
      sketch.box('target', chosen.node.box, 3);
      if (chosen.port) sketch.circle('target', loose, 7);
    } else if (point && this.addition) {
      const [width, height] = [context.pixels(GHOST.width), context.pixels(GHOST.height)];
      const ghost = { ...point, width, height };
      const way = OUTWARD[sideTowards(ghost, fixed)];
      sketch.box('ghost', ghost);
      sketch.plus(point, 5);
      loose = { ...advance(point, way, way.x ? width / 2 : height / 2), way };
    }
    if (!loose) sketch.circle('target', fixed, 7);
    else if (origin.end === 'source') sketch.arrow(fixed, loose);
    else sketch.arrow(loose, fixed);
  }

  /** On the side that the flow asks for, unless the other end is behind that. */
  private anchorAt(picture: Picture, { terminal, end }: Origin, other?: Point): Anchor {
    const { box } = terminal.node;
    const flow = this.context.flowOf(picture, terminal.node);
    const side = end === 'source' ? flow : opposite(flow);
    const isBehind = other && beyond(box, side, other) < 0 && outside(box, other) > 0;
    return anchorOf(terminal, isBehind ? sideTowards(box, other) : side);
  }
}
