// Mixes everything that `layered` does. ESPALIER_RUNS sets the number of graphs for a long search.
import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const oneOf = fc.constantFrom;
const direction = oneOf('down', 'up', 'right', 'left');
const rarely = (odds, arbitrary) =>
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
function mixedWith(more, { ownDirections = false, ...flags } = {}) {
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
    const ids = (key, value) => nodes.filter((node) => node[key] === value).map(({ id }) => id);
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

/** Nothing if the constraints contradict each other. */
function attempt(input, options) {
  try {
    return layered(input, options);
  } catch (error) {
    if (error.code !== 'conflicting-constraints') throw error;
  }
}

function expectConstraints(
  result,
  { direction, sameLayer = [], leftToRight = [], firstLayer = [], lastLayer = [], lane, phase },
) {
  const { nodes, info } = result;
  const layerOf = (id) => info.layer[nodes.findIndex((node) => node.id === id)];
  const across = (id) =>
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

const CLEAR = { clear: true, labels: true, groupsRespected: true };

const WRAPPED = fc.record({ wrap: fc.constant(true), aspectRatio: oneOf(0.1, 1.6, 10) });

describe.each([
  ['layered', undefined],
  ['a wrapped flow', WRAPPED],
])('%s, with groups, ports, constraints, labels and loops at once', (_, more) => {
  const mixed = (flags?) => mixedWith(more, flags);
  const RUNS = { runs: 300 };

  it('keeps everything clear, and every constraint', () => {
    forAll(
      mixed(),
      ([input, options]) => {
        const result = attempt(input, options);
        if (!result) return;
        checkDrawing(result.toJSON(), {
          input,
          ...CLEAR,
          unmerged: true,
          labelsClear: true,
          orthogonal: options.routing === 'orthogonal',
        });
        expectConstraints(result, options);
      },
      RUNS,
    );
  });

  it('keeps edges out of nodes where groups have their own directions', () => {
    forAll(
      mixed({ ownDirections: true }),
      ([input, options]) => {
        const drawing = attempt(input, options)?.toJSON();
        if (drawing)
          checkDrawing(drawing, { input, ...CLEAR, orthogonal: options.routing === 'orthogonal' });
      },
      RUNS,
    );
  });

  it('keeps the common guarantees with any spots, shapes and sizes, and straight edges', () => {
    forAll(
      fc.tuple(mixed({ spots: true, shapes: true, zeroSizes: true }), fc.boolean()),
      ([[input, options], isStraight]) => {
        const drawing = attempt(input, {
          ...options,
          ...(isStraight && { routing: 'straight' }),
        })?.toJSON();
        if (drawing) checkDrawing(drawing, { input, labels: true });
      },
      RUNS,
    );
  });

  it('changes nothing when it is given its own result', () => {
    forAll(mixed({ ownDirections: true }), ([input, options]) => {
      const drawing = attempt(input, options)?.toJSON();
      if (drawing)
        expect(layered(input, { ...options, previous: drawing }).toJSON()).toEqual(drawing);
    });
  });

  it('keeps everything clear after an edit, and then changes nothing more', () => {
    forAll(mixed(), ([input, options]) => {
      const previous = attempt({ ...input, edges: input.edges.slice(2) }, options);
      if (!previous) return;
      const result = layered(input, { ...options, previous });
      checkDrawing(result.toJSON(), { input, ...CLEAR, labelsClear: true });
      expectConstraints(result, options);
      const again = layered(input, { ...options, previous: result });
      expect(again.toJSON()).toEqual(result.toJSON());
    });
  });

  it('changes nothing more after an edit with spots, shapes and own directions, or after a removal', () => {
    const cases = mixed({ ownDirections: true, spots: true, shapes: true });
    forAll(fc.tuple(cases, fc.boolean()), ([[whole, options], isRemoval]) => {
      const part = { ...whole, edges: whole.edges.slice(2) };
      const [before, input] = isRemoval ? [whole, part] : [part, whole];
      const previous = attempt(before, options);
      if (!previous) return;
      const edited = layered(input, { ...options, previous }).toJSON();
      expect(layered(input, { ...options, previous: edited }).toJSON()).toEqual(edited);
    });
  });
});
