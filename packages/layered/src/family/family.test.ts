import { layoutAsync, preset, type Drawing } from '@espalier/core';
import { createScene } from '@espalier/core/scene';
import { checkDrawing, grownFamily, type People } from '@espalier/testing';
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
import type { FamilyOptions } from './options.js';

type Options = FamilyOptions<People['nodes'][number], People['edges'][number]>;

function draw(people: People, options?: Options): Drawing {
  const drawing = family(people, { partners, ...options }).toJSON();
  checkDrawing(drawing, {
    input: people,
    clear: true,
    orthogonal: true,
    labels: true,
    labelsClear: true,
  });
  return drawing;
}

/** The ids, row by row. */
function rowsOf({ nodes }: Drawing): string[] {
  const sorted = nodes.toSorted((a, b) => a.y - b.y || a.x - b.x);
  return [...new Set(sorted.map(({ y }) => y))].map((row) =>
    sorted.flatMap(({ id, y }) => (y === row ? id : [])).join(' '),
  );
}

/** Every stem is midway between its parents and over its children, and nothing crosses or merges. */
function expectTidy(people: People, drawing: Drawing): void {
  for (const { parents, children, stem } of broodsOf(people, drawing)) {
    for (const row of [parents, children])
      expect(stem.x).toBeCloseTo((row[0].x + row[row.length - 1].x) / 2);
  }
  expect([countCrossings(people, drawing), mergedUnions(people, drawing)]).toEqual([0, []]);
}

describe('partners', () => {
  it('stand side by side, with their children on one bar in the order of the edges', () => {
    const people = written('a=b>e c d');
    const drawing = draw({
      ...people,
      nodes: people.nodes.toSorted((p, q) => p.id.localeCompare(q.id)),
    });
    expect(rowsOf(drawing)).toEqual(['a b', 'e c d']);
    expect(
      drawing.edges
        .slice(0, 2)
        .map(({ points }) => points.map(({ x, y }) => `${x},${y}`).join(' ')),
    ).toEqual(['110,16 140,16', '110,16 125,16 125,57 35,57 35,82']);
  });

  it('have someone with two midway between them, and half-siblings on bars of their own', () => {
    const people = written('a=b>d e f;b=c>g h');
    const drawing = draw(people);
    const { a, b, c } = nodesOf(drawing);
    expect(rowsOf(drawing)).toEqual(['a b c', 'd e f g h']);
    expect(b.x - a.x).toBeCloseTo(c.x - b.x);
    expectTidy(people, drawing);
  });

  it('beyond the second are in the same row, on lines that go round', () => {
    const people = written('p=q>h;h=a>u;h=b>v;h=c>w x;h=d;h=e;h=f');
    const drawing = draw(people);
    const own = people.edges.flatMap((edge, at) =>
      partners(edge) && edge.source === 'h' ? at : [],
    );
    expect(own.map((edge) => areNeighbours(drawing, edge))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(rowsOf(drawing)[1]).toBe('f d a h b c e');
    expect([countCrossings(people, drawing), mergedUnions(people, drawing)]).toEqual([0, []]);
  });

  it('share a row although one is the uncle of the other', () => {
    const people = written('a=b>c d;c=e>f;d=f>g');
    const drawing = draw(people);
    expect(rowsOf(drawing)).toEqual(['a b', 'c e', 'f d', 'g']);
    expectTidy(people, drawing);
  });

  it('who cannot share a row are joined by a line that their children hang from', () => {
    const people = written('a=b>c;c=d>e;a=e>f g');
    const drawing = draw(people);
    expect(rowsOf(drawing).slice(2)).toEqual(['e', 'f g']);
    const [line, descent] = ['e', 'f'].map(
      (id) =>
        drawing.edges.find(({ source, target }) => source === 'a' && target === id)?.points ?? [],
    );
    expect(line).toHaveLength(4);
    expect(descent[2]).toEqual({ x: (line[1].x + line[2].x) / 2, y: line[1].y });
  });

  it('have room for the label of their line', () => {
    const people = written('a=b>c');
    people.edges[0].label = 'married in 1894';
    const [{ label, points }] = draw(people).edges;
    expect(label?.x).toBeCloseTo((points[0].x + points[1].x) / 2);
    expect(label?.width).toBeLessThan(points[1].x - points[0].x);
    expect(label?.y).toBeLessThan(points[0].y);
  });

  it('who marry twice have two straight lines', () => {
    const drawing = draw(written('a=b>c;b=a'));
    expect([areNeighbours(drawing, 0), areNeighbours(drawing, 3)]).toEqual([true, true]);
  });
});

describe('generations', () => {
  it.each([
    [
      'ancestors',
      'a=b>i;c=d>j;e=f>k;g=h>l;i=j>m;k=l>n;m=n>o',
      ['a b c d e f g h', 'i j k l', 'm n', 'o'],
    ],
    ['cousins who marry', 'a=b>c d;c=e>f;d=g>h;f=h>i j', ['a b', 'c e d g', 'f h', 'i j']],
    ['an eldest and a youngest', 'a=b>e f;c=d>g h;e=h>i', ['c d a b', 'g h e f', 'i']],
    ['a single parent who has a partner too', 'a>c d;a=b>e', ['a b', 'c d e']],
    ['parents who are not partners', 'a+b>c d', ['a b', 'c d']],
    ['three parents', 'a+b+c>d e', ['a b c', 'd e']],
  ])('are tidy rows for %s', (_, text, rows) => {
    const people = written(text);
    const drawing = draw(people);
    expect(rowsOf(drawing)).toEqual(rows);
    expectTidy(people, drawing);
  });

  it('stay in their rows when two eldest children marry, and dots tell the bars apart', () => {
    const people = written('a=b>e f;c=d>g h;e=g>i');
    const drawing = draw(people);
    expect(rowsOf(drawing).map((row) => row.split(' ').length)).toEqual([4, 4, 1]);
    expect(countCrossings(people, drawing)).toBe(1);
    expect(
      drawing.edges
        .filter(({ junctions }) => junctions)
        .map(({ target }) => target)
        .sort()
        .join(''),
    ).toBe('eeffgghh');
  });

  it('have the in-laws within the bar of the founders, if then nothing crosses', () => {
    const people = written(
      'Abe=Gran>Cora Dan;Gran=Bert>Eve Finn Gil;Cora=Hugo>Ida Jon;Kim=Lars>Hugo Mia;Finn=Nell>Otto',
      50,
    );
    const drawing = draw(people);
    expect(rowsOf(drawing)).toEqual([
      'Abe Gran Bert',
      'Kim Lars',
      'Cora Hugo Mia Dan Eve Finn Nell Gil',
      'Ida Jon Otto',
    ]);
    expectTidy(people, drawing);
    const { generation } = family(people, { partners }).info;
    const generationOf = (id: string) =>
      generation[people.nodes.findIndex((node) => node.id === id)];
    expect(['Abe', 'Kim', 'Hugo', 'Otto'].map(generationOf)).toEqual([0, 0, 1, 2]);
    const larger = written(
      'Abe=Gran>Cora Dan;Gran=Bert>Eve Finn Gil;Cora=Hugo>Ida Jon;Kim=Lars>Hugo Mia;Finn=Nell>Otto Pia',
      50,
    );
    expect(rowsOf(draw(larger, { previous: drawing })).slice(0, 3)).toEqual(
      rowsOf(drawing).slice(0, 3),
    );
  });

  it('have an adopted child under both couples', () => {
    const drawing = draw(written('a=b>e;c=d>e'));
    expect(rowsOf(drawing)).toEqual(['a b c d', 'e']);
    const ends = drawing.edges
      .filter(({ target }) => target === 'e')
      .map(({ points }) => points.at(-1)?.x);
    expect(new Set(ends).size).toBe(2);
  });

  it.each(['a>b;b>c;c>a', 'a>a;a=a;a=b>c', 'a>b;a>b', 'a=b;b=c;c=a>d', 'a=b>a', 'a>b;c>d;a=d;c=b'])(
    'are found for %s',
    (text) => {
      const people = written(text);
      expect(draw(people).edges.map(({ points }) => points.length > 1)).toEqual(
        people.edges.map(() => true),
      );
    },
  );

  it('are counted from 0 in each family, and follow minLength', () => {
    const edges = [
      { source: 'a', target: 'b', minLength: 3 },
      { source: 'c', target: 'd' },
    ];
    expect([...family({ edges }).info.generation]).toEqual([0, 3, 0, 1]);
  });

  it('have a thousand children and more on one bar', () => {
    const people = written(`a=b>${Array.from({ length: 1200 }, (_, at) => `c${at}`).join(' ')}`);
    const [{ children, stem, teeth }] = broodsOf(people, family(people, { partners }).toJSON());
    expect(children).toEqual(children.toSorted((a, b) => a.x - b.x));
    expect(new Set(teeth.map(({ y }) => y)).size).toBe(1);
    expect(stem.x).toBeCloseTo((children[0].x + children[1199].x) / 2);
  });
});

describe('previous', () => {
  const redrawn = (before: string, after: string): string[] => {
    const people = written(after);
    const drawing = draw(people, { previous: draw(written(before)) });
    expect(countCrossings(people, drawing)).toBe(0);
    expect(rowsOf(draw(people, { previous: drawing }))).toEqual(rowsOf(drawing));
    return rowsOf(drawing);
  };

  it('keeps a further partner on their side when the row grows', () => {
    const text = 'H=A;H=B>b1 b2;H=C>c1';
    expect(rowsOf(draw(written(text)))).toEqual(['B H C A', 'b1 b2 c1']);
    expect(redrawn(text, `${text};C=NEW`)).toEqual(['B H C NEW A', 'b1 b2 c1']);
  });

  it.each([
    ['H=A>a1', 'H=B>b1 b2', ['B H A', 'b1 b2 a1']],
    ['A=H>a1', 'B=H>b1 b2', ['A H B', 'a1 b1 b2']],
  ])('puts new half-siblings on the side of their parents, from %s', (text, added, rows) => {
    expect(redrawn(text, `${text};${added}`)).toEqual(rows);
  });

  it('lets children follow a household that is seated anew', () => {
    const others = 'H=B>b1 b2;H=C>c1;c1>g1;b1>g2';
    const [before, after] = [`${others};H=A>a1;a1>g3`, `H=A>a1;a1>g3;${others}`];
    expect(rowsOf(draw(written(before)))).toEqual(['B H C A', 'b1 b2 c1 a1', 'g2 g1 g3']);
    expect(redrawn(before, after)).toEqual(['B H A C', 'b1 b2 a1 c1', 'g2 g3 g1']);
  });
});

describe('options', () => {
  const people = written('a=b>c d');

  it('set the gaps', () => {
    const { a, b, c, d } = nodesOf(
      draw(people, { partnerSpacing: 50, nodeSpacing: 8, layerSpacing: 90 }),
    );
    expect([b.x - a.x - 70, d.x - c.x - 70, c.y - a.y - 32]).toEqual([50, 8, 90]);
    const arched = written('p>h;h=a;h=b;h=c;h=d;h=e');
    const heightWith = (edgeSpacing: number) => draw(arched, { edgeSpacing }).bounds.height;
    expect(heightWith(40)).toBeGreaterThan(heightWith(10));
  });

  it.each([
    ['down', 0, 1],
    ['up', 0, -1],
    ['right', 1, 0],
    ['left', -1, 0],
  ] as const)('turn the flow %s', (direction, x, y) => {
    const { a, b, c, d } = nodesOf(draw(people, { direction }));
    expect([Math.sign(c.x + d.x - a.x - b.x), Math.sign(c.y + d.y - a.y - b.y)]).toEqual([x, y]);
  });

  it.each([
    ['straight', 'line', 2],
    ['polyline', 'line', 4],
    ['orthogonal', 'line', 5],
    ['none', 'line', 0],
  ] as const)('route by %s', (routing, curve, count) => {
    const route = family(people, { partners, routing }).route(1);
    expect([route.curve, route.points.length]).toEqual([curve, count]);
  });

  it('make curves', () => {
    expect(family(people, { partners, routing: 'spline' }).route(1).curve).toBe('bezier');
  });

  it('spend effort on crossings, by a seed', () => {
    const large = grownFamily(4, 150, { inLaws: 0.3, cousins: 0.1 });
    expect(countCrossings(large, draw(large))).toBeLessThan(
      countCrossings(large, draw(large, { effort: 'none' })),
    );
    expect(draw(large, { effort: 'fast', seed: 2 })).not.toEqual(draw(large, { effort: 'fast' }));
  });

  it.each([
    [{ partners: true }, /partners/],
    [{ partners: () => 'yes' }, /partners for edge 0/],
    [{ generationsUp: 1 }, /together with focus/],
    [{ focus: 'a', generationsDown: 1.5 }, /whole number/],
    [{ focus: 'a', generationsUp: -1 }, /whole number/],
    [{ focus: 'z' }, /focus is "z", which is not a node/],
    [{ layering: 'longest-path-sink' }, /layering/],
  ])('refuse %j', (options, message) => {
    expect(() => family(people, options as Options)).toThrow(message);
  });

  it('give the same asynchronously', async () => {
    const large = grownFamily(2, 60, { inLaws: 0.3, remarriage: 0.2 });
    for (const options of [{ partners }, { partners, focus: 'p9' }])
      expect((await layoutAsync(family, large, options)).toJSON()).toEqual(
        family(large, options).toJSON(),
      );
  });
});

it('has no arrowheads unless a style asks, also when it is drawn again', () => {
  const result = family(written('a=b>c'), { partners });
  const countIn = (drawn, edgeStyle?) =>
    createScene(drawn, { edgeStyle }).edges.flatMap(({ arrowheads }) => arrowheads).length;
  const stored = JSON.parse(JSON.stringify(result));
  expect([result, stored, preset(stored)].map((drawn) => countIn(drawn))).toEqual([0, 0, 0]);
  expect(countIn(result, { targetArrow: 'triangle' })).toBe(3);
});

describe('focus', () => {
  const people = written(
    'gf=gm>dad aunt;dad=mum>sis me;dad=step>half;aunt=uncle>cousin;sis=bil>niece;fil=mil>wife;me=wife>son;me+ex>daughter;son=dil>grandson',
  );
  const shown = (options: Options) =>
    family(people, { partners, focus: 'me', ...options })
      .nodes.map(({ id }) => id)
      .join(' ');

  it('shows ancestors, descendants, their partners and other parents, and siblings', () => {
    expect(shown({})).toBe('gf gm dad mum sis me step half wife son ex daughter dil grandson');
  });

  it('counts generations each way', () => {
    expect(shown({ generationsUp: 1, generationsDown: 0 })).toBe('dad mum sis me step half wife');
    expect(shown({ generationsUp: 0, generationsDown: 1 })).toBe('me wife son ex daughter dil');
    expect(shown({ generationsUp: Infinity, generationsDown: Infinity })).toBe(shown({}));
  });

  it('takes a node, and leaves the others out of the drawing and the facts', () => {
    const result = family(people, { partners, focus: people.nodes[0], generationsDown: 1 });
    expect(rowsOf(result.toJSON())).toEqual(['gf gm', 'mum dad step aunt uncle']);
    expect([...result.info.generation]).toEqual([0, 0, 1, 1, 1, 1, 1]);
    expect(result.edges.every((edge) => people.edges.includes(edge))).toBe(true);
    expect(() => result.position('me')).toThrow(/not a node/);
  });

  it('keeps the groups around those who are shown, and ends on a cycle', () => {
    const nodes = [
      { id: 'a', parent: 'in' },
      { id: 'in', parent: 'out' },
      { id: 'out' },
      { id: 'b' },
      { id: 'c', parent: 'far' },
      { id: 'far' },
    ];
    const edges = [
      { source: 'a', target: 'b' },
      { source: 'b', target: 'a' },
    ];
    const drawing = family({ nodes, edges }, { focus: 'b', generationsUp: Infinity }).toJSON();
    checkDrawing(drawing);
    expect(drawing.nodes.map(({ id }) => id)).toEqual(['a', 'in', 'out', 'b']);
  });
});
