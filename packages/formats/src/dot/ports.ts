// The ends of edges: compass points as spots, and fields as ports.
import type { Direction, PortData, Rect, Side, Size, Spot } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { opposite } from '@espalier/core/internal/geometry';
import type { FileNode } from '../types.js';
import { lookUp, type Attributes } from './attributes.js';
import { fieldsOf, type Field } from './fields.js';
import type { Body } from './nodes.js';

const COMPASS: Readonly<Record<string, Spot & string>> = {
  n: 'top',
  ne: 'top-right',
  e: 'right',
  se: 'bottom-right',
  s: 'bottom',
  sw: 'bottom-left',
  w: 'left',
  nw: 'top-left',
  c: 'center',
};

const AHEAD = { down: 'bottom', up: 'top', right: 'right', left: 'left' } as const;

const isUpright = (side: Side): boolean => side === 'left' || side === 'right';

/** The sides that an edge with no compass point may use, the best first. */
function freeSides({ reaches, sees }: Field, facing: Side, isTail: boolean): Side[] {
  const behind = opposite(facing);
  if (isUpright(facing) && sees.includes(facing)) {
    return sees.includes(behind) ? [facing, behind] : [facing];
  }
  if (reaches.includes(facing)) return [facing];
  const beside: Side[] = isUpright(facing) ? ['bottom', 'top'] : ['right', 'left'];
  if (!isTail) beside.reverse();
  const open = beside.filter((side) => sees.includes(side));
  return open.length > 0 ? open : [sees.includes(behind) ? behind : facing];
}

/** Where an edge meets a node. Adds the port to the node if it is the first to use it. */
export function readEnd(
  name: 'tailport' | 'headport',
  attributes: Attributes,
  body: Body,
  direction: Direction = 'down',
): { port?: string; spot?: Spot } {
  const text = attributes.take(name)?.text;
  if (!text || text === '_') return {};
  const fields = (body.fields ??= fieldsOf(body.node));
  const split = fields.has(text) ? null : /^([^]*):([nsewc_]|[ns][ew])$/.exec(text);
  const [fieldName, compass] = split ? [split[1], lookUp(COMPASS, split[2])] : [text];
  const field = fields.get(fieldName);
  if (!field) {
    const spot = split ? undefined : lookUp(COMPASS, text);
    if (!spot) attributes.reject(name, `names no field of ${show(body.node.id)} or compass point`);
    return { spot: spot ?? compass };
  }

  // A port is on the outline, so prefer a side that the field reaches.
  const isTail = name === 'tailport';
  const facing = isTail ? AHEAD[direction] : opposite(AHEAD[direction]);
  const asked = compass && compass !== 'center' ? (compass.split('-') as Side[]) : undefined;
  const sides = asked
    ? [asked.find((side) => field.reaches.includes(side)) ?? asked[asked.length - 1]]
    : freeSides(field, facing, isTail);
  const id = `${fieldName}:${sides[0]}`;
  // A compass point binds its edge to one side, and with it the others of that port.
  if (asked || !body.ports?.has(id)) {
    const ports = sides.map((side) => portAt(id, side, field.box, body.node));
    (body.ports ??= new Map()).set(id, ports);
  }
  return { port: id };
}

function portAt(id: string, side: Side, box: Rect, { width, height }: Size): PortData {
  const [twice, length] = isUpright(side)
    ? [box.top + box.bottom, height]
    : [box.left + box.right, width];
  return { id, side, offset: Math.max(0, Math.min(length, Math.round(twice / 2))) };
}

/** The node, once all edges have asked for their ports. */
export function withPorts({ node, ports }: Body): FileNode {
  if (!ports) return node;
  node.ports = [...ports.values()].flat();
  (node.style ??= {}).showPorts = false;
  return node;
}
