import { arbitraryGraph, dependencyDag, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  acyclicOrder,
  solve,
  solveInTurn,
  strongParts,
  trace,
  trackRuns,
} from './phases.fixture.js';

const oneOf = fc.constantFrom;
const range = (count) => [...Array(count).keys()];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const pairsOf = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));

/** Graphs on the nodes 0 to `count` − 1, without loops. */
const digraphs = (maxNodes, maxEdges, fields) =>
  fc.integer({ min: 2, max: maxNodes }).chain((count) => {
    const edge = fc
      .record({ source: fc.nat(count - 1), skip: fc.nat(count - 2), ...fields })
      .map(({ skip, ...rest }) => ({ ...rest, target: (rest.source + 1 + skip) % count }));
    const edges = fc.array(edge, { maxLength: maxEdges, size: 'max' });
    return fc.record({ count: fc.constant(count), edges });
  });
const inputOf = ({ count, edges }) => ({ nodes: range(count).map((id) => ({ id })), edges });
const weight = oneOf(1, 1, 2, 5, 0.5, 0);

function reaches(edges, from, to) {
  const seen = new Set([from]);
  for (const node of seen)
    for (const edge of edges) if (edge.source === node) seen.add(edge.target);
  return seen.has(to);
}

/** The least cost of any `count` whole numbers below `size`. */
function bruteForce(count, size, costOf) {
  let least = Infinity;
  for (let code = 0; code < size ** count; code++) {
    least = Math.min(least, costOf(range(count).map((at) => Math.floor(code / size ** at) % size)));
  }
  return least;
}

describe('cycle removal', () => {
  it('finds the nodes that reach each other', () => {
    forAll(digraphs(9, 16), ({ count, edges }) => {
      const partOf = strongParts(count, edges);
      for (const [a, b] of pairsOf(range(count)))
        expect(partOf[a] === partOf[b]).toBe(reaches(edges, a, b) && reaches(edges, b, a));
      for (const { source, target } of edges)
        expect(partOf[source]).toBeLessThanOrEqual(partOf[target]);
    });
  });

  it.each(['from-start', 'greedy', 'depth-first'])(
    '%s leaves no cycle, and turns only edges of one',
    (kind) => {
      forAll(digraphs(12, 30, { weight }), ({ count, edges }) => {
        const order = acyclicOrder(count, edges, kind);
        expect(order.toSorted((a, b) => a - b)).toEqual(range(count));
        const isBack = ({ source, target }) => order.indexOf(source) > order.indexOf(target);
        const turned = edges.map((e) => (isBack(e) ? { source: e.target, target: e.source } : e));
        expect(turned.filter((e) => reaches(turned, e.target, e.source))).toEqual([]);
        expect(edges.filter((e) => isBack(e) && !reaches(edges, e.target, e.source))).toEqual([]);
      });
    },
  );

  it.each(['from-start', 'greedy', 'depth-first'])(
    '%s starts a cycle at the first node',
    (kind) => {
      forAll(digraphs(10, 20, { weight }), ({ count, edges }) => {
        const ring = range(count).map((source) => ({ source, target: (source + 1) % count }));
        expect(acyclicOrder(count, [...edges, ...ring], kind)[0]).toBe(0);
      });
    },
  );
});

describe('layering', () => {
  it('keeps minLength, and starts from layer 0', () => {
    const options = fc.record({
      cycleRemoval: oneOf('from-start', 'greedy', 'depth-first'),
      layering: oneOf('network-simplex', 'longest-path-source', 'longest-path-sink'),
      maxLayerWidth: oneOf(undefined, undefined, 0, 140),
      effort: fc.constant('none'),
    });
    const graphs = digraphs(12, 24, { weight, minLength: fc.nat(3) });
    forAll(fc.tuple(graphs, options), ([graph, options]) => {
      for (const { edges, layerOf } of trace(inputOf(graph), options)) {
        expect(Math.min(...layerOf)).toBe(0);
        for (const { source, target, minLength } of edges)
          expect(Math.abs(layerOf[target] - layerOf[source])).toBeGreaterThanOrEqual(minLength);
      }
    });
  });

  it('makes edges as short as a search of all layerings does', () => {
    const graphs = digraphs(5, 9, { weight: oneOf(1, 2, 5, 0.5), minLength: oneOf(1, 1, 0, 2) });
    forAll(
      graphs,
      ({ count, edges }) => {
        const forwards = edges.map((edge) =>
          edge.source < edge.target ? edge : { ...edge, source: edge.target, target: edge.source },
        );
        for (const { edges, layerOf } of trace(inputOf({ count, edges: forwards }))) {
          const costOf = (layers) =>
            edges.reduce((total, { source, target, weight, minLength }) => {
              const span = layers[target] - layers[source];
              return total + (span < minLength ? Infinity : weight * span);
            }, 0);
          const { length } = layerOf;
          expect(costOf(layerOf)).toBe(bruteForce(length, 2 * length - 1, costOf));
        }
      },
      { runs: 60 },
    );
  });
});

describe('the simplex', () => {
  const problems = digraphs(4, 8, {
    length: fc.nat(2),
    pull: fc.nat(3),
    push: oneOf(Infinity, 1, 2, 3),
  }).map(({ count, edges }) => ({
    start: range(count).map((node) => 3 * node),
    arcs: edges.map(({ source, target, ...arc }) =>
      arc.push === Infinity && source > target
        ? { ...arc, tail: target, head: source }
        : { ...arc, tail: source, head: target },
    ),
  }));
  const costOf = (arcs, x) =>
    arcs.reduce((total, { tail, head, length, pull, push }) => {
      const tension = x[head] - x[tail] - length;
      return total + (tension < 0 ? -push * tension : pull * tension);
    }, 0);

  it('is optimal with arcs that pull and push', () => {
    forAll(problems, ({ arcs, start }) => {
      const least = bruteForce(start.length, 7, (x) => costOf(arcs, x));
      expect(costOf(arcs, solve(arcs, start))).toBe(least);
    });
  });

  it('is optimal when it goes on from an earlier search', () => {
    forAll(problems, ({ arcs, start }) => {
      const least = bruteForce(start.length, 7, (x) => costOf(arcs, x));
      expect(costOf(arcs, solveInTurn(arcs, start))).toBe(least);
    });
  });

  it('is feasible and no worse wherever its budget ends', () => {
    forAll(fc.tuple(problems, fc.nat(60)), ([{ arcs, start }, budget]) => {
      expect(costOf(arcs, solve(arcs, start, budget))).toBeLessThanOrEqual(costOf(arcs, start));
    });
  });
});

const graphs = arbitraryGraph({ loops: true, parallel: true, labels: true, zeroSizes: true });
/** Layers by the nodes' widths make edges within a layer, and so turns. */
const layering = oneOf(undefined, 'longest-path-sink', ({ width = 0 }) => Math.floor(width) % 4);

describe('ordering', () => {
  function expectSound({ levels, chains, layerOf, crossings }) {
    const rows = levels.map(({ cells }) => cells.map(({ name }) => name));
    const wanted = levels.map(() => new Set());
    for (const { level, names } of chains)
      names.forEach((name, at) => wanted[level + at].add(name));
    if (layerOf.length === 1) wanted[rows.findIndex((row) => row.length)].add('vertex 0');
    expect(rows.map((row) => row.toSorted())).toEqual(wanted.map((names) => [...names].sort()));
    for (const { cells } of levels)
      expect(new Set(cells.map(({ rank }) => rank)).size).toBe(cells.length);

    const gaps = levels.map(() => []);
    for (const { level, names } of chains) {
      const places = names.map((name, at) => rows[level + at].indexOf(name));
      places.slice(1).forEach((below, at) => gaps[level + at].push([places[at], below]));
    }
    const cross = ([a, b]) => (a[0] - b[0]) * (a[1] - b[1]) < 0;
    expect(crossings).toBe(sum(gaps.map((links) => pairsOf(links).filter(cross).length)));
  }

  it('gives each level its cells once each, and counts crossings as the slow way does', () => {
    const options = fc.record({
      layering,
      effort: oneOf('none', 'fast', 'normal'),
      initialOrder: oneOf('depth-first-out', 'depth-first-in', 'input'),
      placement: oneOf('network-simplex', 'brandes-koepf', 'packed'),
    });
    forAll(fc.tuple(graphs, options), ([input, options]) =>
      trace(input, options).forEach(expectSound),
    );
  });

  it.each(['none', 'fast', 'normal'])('does so among many long edges, at effort %s', (effort) => {
    const [part] = trace(dependencyDag(60), { effort });
    expect(part.crossings).toBeGreaterThan(50);
    expectSound(part);
  });
});

describe('placement', () => {
  it.each([
    { placement: 'network-simplex' },
    { placement: 'packed' },
    ...['balanced', 'top-left', 'top-right', 'bottom-left', 'bottom-right'].map((align) => ({
      align,
    })),
  ])('keeps the order and the spacing with %o', (placement) => {
    const options = fc.record({ layering, nodeSpacing: fc.nat(40), edgeSpacing: fc.nat(20) });
    forAll(
      fc.tuple(graphs, options),
      ([input, options]) => {
        const room = ({ kind }) => options[kind === 'node' ? 'nodeSpacing' : 'edgeSpacing'] / 2;
        for (const { levels } of trace(input, { ...options, ...placement, effort: 'fast' })) {
          for (const { cells } of levels) {
            const row = cells.filter(({ kind }) => kind !== 'turn');
            row.slice(1).forEach((cell, at) => {
              expect(cell.left - row[at].right).toBeGreaterThan(room(cell) + room(row[at]) - 1e-6);
            });
          }
        }
      },
      { runs: 50 },
    );
  });
});

describe('tracks', () => {
  const overlap = (a, b) => a.left <= b.right && b.left <= a.right;

  /** Runs whose ends are apart on each side, on so coarse a grid that many are in one line. */
  const runEnds = (most) => {
    const side = fc.uniqueArray(fc.nat(most + 4), { maxLength: most, size: 'max' });
    return fc
      .tuple(side, side)
      .map(([above, below]) =>
        above.flatMap((x, at) => ((below[at] ?? x) === x ? [] : [[[10 * x], [10 * below[at]]]])),
      );
  };

  it.each([
    [10, 200],
    [400, 10],
  ])('keep up to %i runs and their verticals off each other', (most, runs) => {
    forAll(
      runEnds(most),
      (ends) => {
        const { runs, count } = trackRuns(ends);
        const spans = runs.flatMap((run) => [run, ...(run.doglegs?.values() ?? [])]);
        expect(new Set(spans.map(({ track }) => track))).toEqual(new Set(range(count)));
        expect(pairsOf(spans).filter(([a, b]) => a.track === b.track && overlap(a, b))).toEqual([]);
        const clashes = runs.filter((run) => {
          const { track } = run.doglegs?.get(run.above[0]) ?? run;
          return runs.some(
            ({ below, ...other }) => below[0] === run.above[0] && other.track <= track,
          );
        });
        expect(clashes).toEqual([]);
      },
      { runs },
    );
  });

  it('are shared by runs that do not meet, and nest runs that go one way', () => {
    const tracksOf = (...ends) =>
      trackRuns(ends.map(([above, below]) => [[above], [below]])).runs.map(({ track }) => track);
    expect(tracksOf([0, 20], [60, 40])).toEqual([0, 0]);
    expect(tracksOf([0, 40], [10, 50], [20, 60])).toEqual([2, 1, 0]);
    expect(tracksOf([40, 0], [50, 10], [60, 20])).toEqual([0, 1, 2]);
  });

  it('lie inside their gap, edgeSpacing apart where they overlap', () => {
    const options = fc.record({
      layering,
      routing: oneOf('orthogonal', 'polyline'),
      layerSpacing: oneOf(50, 10, 120),
      edgeSpacing: oneOf(10, 4, 25),
    });
    forAll(fc.tuple(graphs, options), ([input, options]) => {
      for (const { levels } of trace(input, { ...options, effort: 'fast' })) {
        levels.forEach(({ runs, bottom }, gap) => {
          for (const { y } of runs) {
            expect(y).toBeGreaterThan(bottom);
            expect(y).toBeLessThan(levels[gap + 1].top);
          }
          for (const [a, b] of pairsOf(runs).filter(([a, b]) => overlap(a, b)))
            expect(Math.abs(a.y - b.y)).toBeGreaterThan(options.edgeSpacing - 1e-6);
        });
      }
    });
  });
});
