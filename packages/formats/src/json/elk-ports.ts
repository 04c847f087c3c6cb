import type { PortData, Side } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { clamp } from '@espalier/core/internal/geometry';
import type { Reading } from '../shared/reading.js';
import { coordinateOf, lengthOf, numberOf, type Fields } from '../shared/values.js';
import { optionOf } from './elk-options.js';
import { idOf, recordsOf } from './items.js';

const SIDES = new Map<string | undefined, Side>([
  ['north', 'top'],
  ['east', 'right'],
  ['south', 'bottom'],
  ['west', 'left'],
]);

/** A node's ports. ELK counts them clockwise; we count from the top or left end of each side. */
export function portsOf(node: Fields, reading: Reading): PortData[] {
  const ranked = new Map<string, { port: PortData; rank: number }>();
  const isPlaced = node.x != null || optionOf(node, 'portConstraints') === 'fixed_pos';
  recordsOf(node.ports, 'ports', reading).forEach((item, place) => {
    const id = idOf(item.id)?.toString();
    if (id === undefined || ranked.has(id)) {
      const problem = `the port ${show(item)} of ${show(node.id)} has no id of its own`;
      return reading.warn(undefined, problem, 'it was left out');
    }
    const given = SIDES.get(optionOf(item, 'port.side'));
    const port: PortData = { id, ...(isPlaced && placeOf(item, node, given)) };
    if (given) port.side = given;
    const index = numberOf(optionOf(item, 'port.index')) ?? place;
    ranked.set(id, { port, rank: port.side === 'left' || port.side === 'bottom' ? -index : index });
  });
  return [...ranked.values()]
    .sort((a, b) => (a.port.offset ?? 0) - (b.port.offset ?? 0) || a.rank - b.rank)
    .map(({ port }) => port);
}

/** The side that a port is given or nearest to, and where its middle is along it. */
function placeOf(port: Fields, node: Fields, given?: Side): Omit<PortData, 'id'> | undefined {
  const [left, top] = [coordinateOf(port.x), coordinateOf(port.y)];
  const [width, height] = [lengthOf(node.width), lengthOf(node.height)];
  if (left === undefined || top === undefined || !width || !height) return undefined;
  const x = left + (lengthOf(port.width) ?? 0) / 2;
  const y = top + (lengthOf(port.height) ?? 0) / 2;
  const gaps = { left: x, right: width - x, top: y, bottom: height - y };
  const side = given ?? [...SIDES.values()].reduce((a, b) => (gaps[b] < gaps[a] ? b : a));
  const isUpright = side === 'left' || side === 'right';
  return { side, offset: isUpright ? clamp(y, 0, height) : clamp(x, 0, width) };
}
