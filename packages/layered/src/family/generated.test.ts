import {
  anyCases,
  arbitraryGraph,
  checkDrawing,
  forAll,
  grownFamily,
  type Customs,
  type People,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  areNeighbours,
  broodsOf,
  countCrossings,
  mergedUnions,
  nodesOf,
} from './checks.fixture.js';
import { partners, written } from './families.fixture.js';
import { family } from './family.js';

const SOUND = { clear: true, orthogonal: true, labels: true };
const directions = fc.constantFrom('down', 'up', 'left', 'right');

const families = (customs: Customs, most = 60) =>
  fc
    .tuple(fc.nat(), fc.integer({ min: 2, max: most }))
    .map(([seed, count]) => grownFamily(seed, count, customs));
const MIXED = { inLaws: 0.3, remarriage: 0.25, cousins: 0.15, single: 0.1 };

/** With nodes of many sizes and shapes, and labels on some edges. */
const varied = (people: People) => ({
  nodes: people.nodes.map((node, at) => ({
    ...node,
    width: 20 + ((at * 37) % 110),
    height: 14 + ((at * 23) % 50),
    shape: (['rectangle', 'ellipse', 'rectangle', 'diamond'] as const)[at % 4],
  })),
  edges: people.edges.map((edge, at) =>
    at % (partners(edge) ? 2 : 11) ? edge : { ...edge, label: `m. ${1800 + at}` },
  ),
});

describe('any graph', () => {
  it.each(anyCases)('$name', ({ run }) => run(family), 120_000);

  const graphs = (parts: object) =>
    arbitraryGraph({ labels: true, shapes: true, loops: true, parallel: true, ...parts });
  /** Marks some of a graph's edges as partners. */
  const marking = (input, every: number) => (edge) => input.edges.indexOf(edge) % every === 1;

  it('is drawn soundly, whichever edges join partners', () => {
    forAll(
      fc.tuple(graphs({}), fc.integer({ min: 1, max: 4 }), directions),
      ([input, every, direction]) => {
        const drawing = family(input, { partners: marking(input, every), direction }).toJSON();
        checkDrawing(drawing, { input, clear: true, labels: true });
      },
    );
  });

  it('is drawn soundly with groups and ports, in each routing', () => {
    const routings = fc.constantFrom('orthogonal', 'polyline', 'spline');
    const inputs = graphs({ groups: true, groupEdges: true, ports: true, maxEdges: 16 });
    forAll(fc.tuple(inputs, directions, routings), ([input, direction, routing]) =>
      checkDrawing(family(input, { partners: marking(input, 3), direction, routing }).toJSON(), {
        input,
        labels: true,
      }),
    );
  });
});

describe('a generated family', () => {
  it('has no line through a node or a label, and no two unions on one line', () => {
    forAll(
      fc.tuple(families(MIXED), directions),
      ([people, direction]) => {
        const input = varied(people);
        const drawing = family(input, { partners, direction }).toJSON();
        checkDrawing(drawing, { input, ...SOUND, labelsClear: true });
        expect(mergedUnions(people, drawing)).toEqual([]);
      },
      { runs: 60 },
    );
  });

  it('stays clear of nodes and foreign groups in each routing', () => {
    forAll(
      fc.tuple(families(MIXED, 30), fc.constantFrom('orthogonal', 'polyline', 'spline')),
      ([people, routing]) => {
        const nodes = people.nodes.map((node, at) => ({
          ...node,
          parent: ['a', undefined, 'b', undefined][(at >> 2) % 4],
        }));
        const input = {
          nodes: [...nodes, { id: 'a' }, { id: 'b', isGroup: true }],
          edges: people.edges,
        };
        checkDrawing(family(input, { partners, routing }).toJSON(), {
          input,
          clear: true,
          groupsRespected: true,
        });
      },
      { runs: 40 },
    );
  });

  it('has couples side by side, and their children below them, in order, from the middle of their line', () => {
    forAll(
      families({ inLaws: 0.4, single: 0.1 }),
      (people) => {
        const drawing = family(people, { partners }).toJSON();
        people.edges.forEach(
          (edge, at) => partners(edge) && expect(areNeighbours(drawing, at)).toBe(true),
        );
        for (const { parents, children, stem, teeth } of broodsOf(people, drawing)) {
          expect(stem.x).toBeCloseTo((parents[0].x + parents[parents.length - 1].x) / 2);
          expect(children).toEqual(children.toSorted((a, b) => a.x - b.x));
          expect(new Set(children.map(({ y }) => y)).size).toBe(1);
          expect(children[0].y).toBeGreaterThan(parents[0].y);
          expect(new Set(teeth.map(({ y }) => y).filter(Number.isFinite)).size).toBeLessThan(2);
        }
      },
      { runs: 60 },
    );
  });

  it('has no crossing if all descend from one person', () => {
    forAll(
      families({ remarriage: 0.3 }, 150),
      (people) => {
        expect(countCrossings(people, family(people, { partners }).toJSON())).toBe(0);
      },
      { runs: 40 },
    );
  });

  it('has no crossing between the children of four partners', () => {
    const people = written('h=a>a1;h=b>b1;h=c>c1 c2;h=d>d1 d2');
    expect(countCrossings(people, family(people, { partners, effort: 'fast' }).toJSON())).toBe(0);
  });

  it('has every stem in the middle of its bar if, besides, nobody marries twice', () => {
    forAll(
      families({ single: 0.2 }, 300),
      (people) => {
        for (const { stem, teeth } of broodsOf(people, family(people, { partners }).toJSON()))
          expect(stem.x).toBeCloseTo((teeth[0].x + teeth[teeth.length - 1].x) / 2);
      },
      { runs: 40 },
    );
  });

  it('keeps the order of each row when a child is born, and then stays as it is', () => {
    forAll(
      fc.tuple(families(MIXED), fc.nat()),
      ([people, choice]) => {
        const couples = people.edges.filter(partners);
        fc.pre(couples.length > 0);
        const { source, target } = couples[choice % couples.length];
        const larger = {
          nodes: [...people.nodes, { id: 'baby', width: 70, height: 32 }],
          edges: [...people.edges, { source, target: 'baby' }, { source: target, target: 'baby' }],
        };
        const before = family(people, { partners }).toJSON();
        const after = family(larger, { partners, previous: before }).toJSON();
        checkDrawing(after, { input: larger, ...SOUND });
        const now = nodesOf(after);
        const swapped = before.nodes.filter((a) =>
          before.nodes.some(
            (b) =>
              a.y === b.y && a.x < b.x && now[a.id].y === now[b.id].y && now[a.id].x > now[b.id].x,
          ),
        );
        expect(swapped).toEqual([]);
        const again = family(larger, { partners, previous: after }).toJSON();
        again.nodes.forEach(({ x, y }, at) =>
          expect([x, y]).toEqual([
            expect.closeTo(after.nodes[at].x),
            expect.closeTo(after.nodes[at].y),
          ]),
        );
      },
      { runs: 40 },
    );
  });
});
