// A self-loop between two ports on one flank goes from stub to stub, inside all the pins there.
import { Kind } from '../../model/hierarchy.js';
import { isLateral, sizeOf } from '../../model/ports.js';
import { labelGap } from '../../place/label-sides.js';
import type { Arranged, Pins } from '../../place/types.js';
import type { OpenStub } from '../ports/stubs.js';
import type { FlatEdge } from './flat-edges.js';

/** From a node to its first loop. */
const REACH = 20;

interface SideLoops {
  /** By edge: gives its way, once the stubs are laid. */
  loops: Map<number, (pins: Pins) => FlatEdge>;
  /** By flank: the room that they take. */
  taken: Map<number, number>;
}

export function findSideLoops({ graph, hierarchy, settings }: Arranged): SideLoops {
  const { list, at } = hierarchy.ports;
  const { loops, taken }: SideLoops = { loops: new Map(), taken: new Map() };
  const flankOf = at.map((port) =>
    isLateral(list[port]?.side) ? 2 * list[port].node + +(list[port].side === 'right') : -1,
  );
  const counts = new Int32Array(2 * graph.nodeCount);
  for (const flank of flankOf) counts[flank]++;
  graph.source.forEach((node, edge) => {
    const [flank, size] = [flankOf[2 * edge], graph.label?.[edge]];
    const ends = [at[2 * edge], at[2 * edge + 1]];
    if (
      flank < 0 ||
      flank !== flankOf[2 * edge + 1] ||
      hierarchy.kind[node] !== Kind.node ||
      ends.some((port) => list[port].declared < 0) ||
      // Other stubs would run through the label.
      (size && counts[flank] > 2)
    )
      return;
    const before = taken.get(flank);
    const reach = before ? before + settings.edgeSpacing : REACH;
    const room = size ? labelGap(settings, edge) + size.width : 0;
    const [sign, out] = [flank & 1 ? 1 : -1, sizeOf(graph, node).width / 2 + reach];
    taken.set(flank, reach + room);
    loops.set(edge, ({ stubs }) => {
      const [left, right] = ends.map((port) => stubs.byPort[port] as OpenStub);
      const y = (left.offset + right.offset) / 2;
      return {
        left,
        right,
        turn: sign * out,
        label: size && { x: sign * (out + room - size.width / 2), y },
      };
    });
  });
  return { loops, taken };
}
