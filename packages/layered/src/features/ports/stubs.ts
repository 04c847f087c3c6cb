// A *stub* leaves a node or a group's border sideways. It leads to a pin beside it, from which links
// go up or down, or straight across to a neighbour:
//
//     ┌──────┐──╯ │      Stubs that turn up lie above those that turn down, and the nearer a stub
//     │      │────╯      is to where it goes, the nearer its pin is to the node.
//     │      │─────────
//     └──────┘──╮
import { sparse } from '@espalier/core/toolkit';
import { Kind } from '../../model/hierarchy.js';
import { sizeOf } from '../../model/ports.js';
import { pinSpan, spread } from '../../place/pins.js';
import type { Arranged, Pins, Pin, Stub } from '../../place/types.js';
import { fix } from './pins.js';

export interface OpenStub extends Stub {
  /** Stubs are sorted by their ports' shares, then by this. */
  order: number;
  /** For one that goes across: where it steps to another height, from the vertex. */
  dogleg: number | undefined;
}

/** By flank: its stubs, which `layStubs` sorts from the top. */
export type Flanks = Map<number, OpenStub[]>;

/** From a node to the first pin beside it, and to one that a curve has to bend into. */
export const [SHORTEST, SHORTEST_CURVED] = [14, 28];

export function addStub(
  { graph, hierarchy }: Arranged,
  flanks: Flanks,
  flank: number,
  port: number,
): OpenStub {
  const vertex = flank >> 1;
  const place =
    hierarchy.kind[vertex] === Kind.node ? hierarchy.ports.list[port]?.place : undefined;
  const stub = {
    vertex,
    sign: flank & 1 ? 1 : -1,
    port,
    pins: [],
    offset: place?.(sizeOf(graph, vertex)).y ?? 0,
    isFixed: !!place,
    order: 0,
    dogleg: undefined,
  };
  if (!flanks.get(flank)?.push(stub)) flanks.set(flank, [stub]);
  return stub;
}

/** Gives each port on a left or a right side its stub. */
export function findStubs(arranged: Arranged, pins: Pins): Flanks {
  const { ports, outlines, clusters } = arranged.hierarchy;
  const flanks: Flanks = new Map();
  const stubs = (pins.stubs.byPort = sparse<OpenStub>(ports.list.length));
  ports.list.forEach(({ node, side }, port) => {
    if (side !== 'left' && side !== 'right') return;
    const vertex = outlines[clusters.insideOf[node]]?.[side][1] ?? node;
    stubs[port] = addStub(arranged, flanks, 2 * vertex + +(side === 'right'), port);
  });
  if (flanks.size === 0) return flanks;
  pins.faces.forEach((facePins, face) =>
    facePins?.forEach((pin, at) => {
      const stub = (pin.stub = pin.port < 0 ? undefined : stubs[pin.port]);
      if (!stub) return;
      const fromOutside = (pin.offset < 0 ? at : facePins.length - 1 - at) / facePins.length;
      const leadsBothWays = face & 1 && stub.pins.some((other) => faceOf(other) === 0);
      stub.order = leadsBothWays ? 0 : (face & 1 ? -1 : 1) * (1 + fromOutside);
      stub.pins.push(pin);
    }),
  );
  return flanks;
}

/** 0 if its links go down, and 1 if up. */
export const faceOf = ({ halfEdges }: Pin): number => halfEdges[0] & 1;

/** Places the stubs along their flanks, and the pins that they lead to. `taken` is by flank: the room that loops need first. */
export function layStubs(
  arranged: Arranged,
  pins: Pins,
  flanks: Flanks,
  taken?: Map<number, number>,
): void {
  const { graph, hierarchy } = arranged;
  const { edgeSpacing, routing } = arranged.settings;
  const { ports, kind, clusters, clusterOf } = hierarchy;
  const { reach } = pins.stubs;
  const shareOf = ({ port }: Stub): number => ports.list[port]?.share ?? 0.5;
  for (const [flank, stubs] of flanks) {
    const [{ vertex, sign }] = stubs;
    stubs.sort((a, b) => shareOf(a) - shareOf(b) || a.order - b.order);
    if (kind[vertex] === Kind.node) {
      spread(stubs, pinSpan(graph, vertex, stubs.length, 'height'));
      const size = sizeOf(graph, vertex);
      const beside = stubs.reduce(
        (most, { port }) => Math.max(most, sign * (ports.list[port]?.place?.(size).x ?? 0)),
        size.width / 2 + (taken?.get(flank) ?? 0),
      );
      const isCurved = routing === 'spline' && stubs.some((stub) => stub.pins.length > 0);
      const forLabels = graph.looped?.[vertex]?.endGap ?? 0;
      const first = beside + Math.max(isCurved ? SHORTEST_CURVED : SHORTEST, forLabels);
      reach.set(flank, layPins(stubs, sign, first, edgeSpacing) || beside);
      continue;
    }
    // A group's side has pins outside and inside.
    spread(stubs, 1.5 * edgeSpacing * (stubs.length + 1));
    const padding = clusters.padding[clusterOf[vertex]][sign > 0 ? 'right' : 'left'];
    for (const side of [-1, 1]) {
      const last = layPins(
        stubs,
        side,
        Math.max(SHORTEST, +(side !== sign) * padding),
        edgeSpacing,
      );
      reach.set(2 * vertex + +(side > 0), last && last + edgeSpacing);
    }
  }
}

/** Gives the pins on one side their offsets, and returns how far the last is; 0 if there is none. */
function layPins(stubs: OpenStub[], sign: number, first: number, pitch: number): number {
  const [downs, ups]: Pin[][] = [[], []];
  for (const { pins } of stubs)
    for (const pin of pins) if (sign * pin.offset > 0) (faceOf(pin) ? ups : downs).push(pin);
  const heightOf = (pin: Pin | undefined): number => pin?.stub?.offset ?? NaN;
  // Links that lead apart may lie in one line.
  const skipped = downs.some((pin) => heightOf(pin) < heightOf(ups.at(-1))) ? downs.length : 0;
  downs.reverse().forEach((pin, at) => fix(pin, sign * (first + at * pitch)));
  ups.forEach((pin, at) => fix(pin, sign * (first + (skipped + at) * pitch)));
  let count = Math.max(downs.length, skipped + ups.length);
  for (const stub of stubs) if (stub.dogleg !== undefined) stub.dogleg = first + count++ * pitch;
  return count && first + (count - 1) * pitch;
}
