// Graphs and options that mix everything, and the check of their constraints.
import { arbitraryGraph } from '@espalier/testing';
import fc from 'fast-check';
import { expect } from 'vitest';

const oneOf = fc.constantFrom;
const direction = oneOf('down', 'up', 'right', 'left');
const rarely = (odds, arbitrary): fc.Arbitrary<unknown> =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });

const wishes = fc.record({
  same: rarely(5, fc.nat(1)),
  row: rarely(7, fc.nat(1)),
  end: rarely(12, oneOf('first', 'last')),
  phase: rarely(3, fc.nat(2)),
  lane: rarely(1, fc.nat(2)),
  isOffered: fc.boolean(),
  padding: rarely(4, oneOf(0, 4, 40)),
  direction: rarely(1, direction),
});

const options = fc.record({
  routing: oneOf('orthogonal', 'polyline', 'spline'),
  direction,
  effort: oneOf('none', 'fast', 'normal'),
  layering: oneOf('network-simplex', 'network-simplex', 'longest-path-source', 'longest-path-sink'),
  placement: oneOf('network-simplex', 'network-simplex', 'packed', 'brandes-koepf'),
  portOrder: oneOf('free', 'fixed'),
  edgeOrder: oneOf(undefined, undefined, 'outgoing', 'incoming'),
  setsSpots: oneOf(undefined, undefined, true, false),
  mergeEdges: rarely(5, fc.constant(true)),
  layerAlign: oneOf('center', 'center', 'start'),
  nodeSpacing: oneOf(20, 20, 8),
  layerSpacing: oneOf(50, 50, 20),
  maxLayerWidth: rarely(6, fc.constant(150)),
  lane: rarely(
    1,
    fc.constant((node) => node.lane),
  ),
  phase: rarely(
    1,
    fc.constant((node) => node.phase),
  ),
  affectsLayering: rarely(
    2,
    fc.constant((edge) => !edge.label),
  ),
});

const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };

/** Gives `[input, options]`. Half have constraints, which may contradict each other. */
export function mixedWith(more, { ownDirections = false, ...flags } = {}): fc.Arbitrary<unknown[]> {
  const graphs = arbitraryGraph({
    groupEdges: true,
    ports: true,
    loops: true,
    parallel: true,
    labels: true,
    ...flags,
  });
  const all = fc.tuple(
    graphs,
    fc.array(wishes, { minLength: 12, maxLength: 12 }),
    options,
    fc.boolean(),
    ...(more ? [more] : []),
  );
  return all.map(([graph, wishes, { lane, phase, ...options }, isConstrained, own]) => {
    const groups = new Set(graph.nodes.map((node) => node.parent));
    const nodes = graph.nodes.map((node, at) => {
      const { padding, direction, lane, isOffered, ...rest } = wishes[at];
      const own = groups.has(node.id)
        ? { padding, direction: ownDirections ? direction : undefined }
        : rest;
      const ports = node.ports?.flatMap((port) =>
        isOffered && port.side ? [port, { ...port, side: OPPOSITE[port.side] }] : port,
      );
      return { ...node, ...own, ports, lane: node.parent === undefined ? lane : undefined };
    });
    const ids = (key, value): unknown[] =>
      nodes.filter((node) => node[key] === value).map(({ id }) => id);
    const constraints = {
      lane,
      phase,
      sameLayer: [ids('same', 0), ids('same', 1)],
      leftToRight: [ids('row', 0), ids('row', 1)],
      firstLayer: ids('end', 'first'),
      lastLayer: ids('end', 'last'),
    };
    return [
      { nodes, edges: graph.edges },
      { ...options, ...own, ...(isConstrained && constraints) },
    ];
  });
}

export function expectConstraints(
  result,
  { direction, sameLayer = [], leftToRight = [], firstLayer = [], lastLayer = [], lane, phase },
): void {
  const { nodes, info } = result;
  const layerOf = (id): number => info.layer[nodes.findIndex((node) => node.id === id)];
  const across = (id): number =>
    result.position(id)[direction === 'down' || direction === 'up' ? 'x' : 'y'];
  for (const list of [...sameLayer, ...leftToRight])
    expect(new Set(list.map(layerOf)).size).toBeLessThan(2);
  for (const list of leftToRight)
    expect(list.toSorted((a, b) => across(a) - across(b))).toEqual(list);
  for (const id of firstLayer) expect(layerOf(id)).toBe(0);
  for (const id of lastLayer) expect(layerOf(id)).toBe(Math.max(...info.layer));
  for (const [bands, nameOf] of [
    [info.lanes, lane],
    [info.phases, phase],
  ]) {
    for (const node of nodes.filter((node) => nameOf?.(node) !== undefined)) {
      const box = result.box(node);
      // A wrapped flow has a band of that name in several rows.
      const margins = bands
        .filter(({ label }) => label === `${nameOf(node)}`)
        .map((band) =>
          Math.min(
            box.x - box.width / 2 - band.left,
            band.right - box.x - box.width / 2,
            box.y - box.height / 2 - band.top,
            band.bottom - box.y - box.height / 2,
          ),
        );
      expect(Math.max(...margins)).toBeGreaterThan(-0.01);
    }
  }
}
