// The ends of edges: compass points as spots, and fields as ports.
import type { Direction, PortData, Side, Spot } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { opposite } from '@espalier/core/internal/geometry';
import { lookUp, type Attributes } from './attributes.js';
import type { Area } from './fields.js';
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

function touches(area: Area, side: Side): boolean {
  const [from, to] = area[isUpright(side) ? 'x' : 'y'];
  return side === 'left' || side === 'top' ? from < 1e-9 : to > 1 - 1e-9;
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
  const split = body.areas?.has(text) ? null : /^([^]*):([nsewc_]|[ns][ew])$/.exec(text);
  const [field, compass] = split ? [split[1], lookUp(COMPASS, split[2])] : [text];
  const area = body.areas?.get(field);
  if (!area) {
    const spot = split ? undefined : lookUp(COMPASS, text);
    if (!spot) attributes.reject(name, `names no field of ${show(body.node.id)} or compass point`);
    return { spot: spot ?? compass };
  }

  // A port is on the outline, so prefer a side that the field reaches.
  const facing = name === 'tailport' ? AHEAD[direction] : opposite(AHEAD[direction]);
  const beside: Side[] = isUpright(facing) ? ['bottom', 'top'] : ['right', 'left'];
  const asked = compass && compass !== 'center' ? (compass.split('-') as Side[]) : undefined;
  const choices = asked ?? [facing, ...(name === 'tailport' ? beside : beside.reverse())];
  const side = choices.find((choice) => touches(area, choice)) ?? choices[0];
  const id = `${field}:${side}`;
  if (!body.ports?.has(id)) addPort(body, id, side, area);
  return { port: id };
}

function addPort(body: Body, id: string, side: Side, area: Area): void {
  const { node } = body;
  const [[from, to], length] = isUpright(side) ? [area.y, node.height] : [area.x, node.width];
  const port = { id, side, offset: Math.min(length, Math.round(((from + to) / 2) * length)) };
  (body.ports ??= new Map()).set(id, port);
  ((node.ports ??= []) as PortData[]).push(port);
  (node.style ??= {}).showPorts = false;
}
