import {
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  chain,
  checkDrawing,
  forAll,
  star,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from '../index.js';

const oneOf = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const CLEAR = { clear: true, unmerged: true, labels: true, labelsClear: true, orthogonal: true };
const DIRECTIONS = ['down', 'up', 'right', 'left'];
const ratios = oneOf(0.01, 0.3, 0.7, 1, 1.6, 4);

/** A dot is a leaf, and brackets hold a parent's children. Ids are paths, such as `r.2.0`. */
function chart(text, root = 'r') {
  const [nodes, edges, open] = [[], [], []];
  for (const sign of text) {
    if (sign === ')') open.pop();
    else {
      const parent = open.at(-1);
      const id = parent ? `${parent.id}.${parent.count++}` : root;
      nodes.push({ id, width: 140, height: 50 });
      if (parent) edges.push({ source: parent.id, target: id });
      if (sign === '(') open.push({ id, count: 0 });
    }
  }
  return { nodes, edges };
}
const team = (size) => `(${'.'.repeat(size)})`;
const division = (...sizes) => `(${sizes.map((size) => (size ? team(size) : '.')).join('')})`;
const COMPANY = chart(
  `(${[
    division(5, 7, 3),
    '.',
    division(4, 0, 0, 6),
    team(6),
    division(8, 5, 9, 2, 6, 4),
    division(3, 3),
    division(0, 7, 2, 5),
    team(4),
    division(6, 1, 0, 0, 0, 8),
  ].join('')})`,
);
const joined = (graphs) => ({
  nodes: graphs.flatMap(({ nodes }) => nodes),
  edges: graphs.flatMap(({ edges }) => edges),
});

const screenOf = ({ bounds }, ratio) => Math.max(bounds.width / ratio, bounds.height);
const gainOf = (input, { aspectRatio, ...options }) =>
  screenOf(tree(input, options), aspectRatio) /
  screenOf(tree(input, { ...options, aspectRatio }), aspectRatio);
const childrenOf = ({ edges }, id) =>
  edges.filter(({ source }) => source === id).map(({ target }) => target);
const levelsOf = (result, ids) => new Set(ids.map((id) => result.position(id).y)).size;

describe('aspectRatio', () => {
  it.each([
    [0.7, 7],
    [1, 6],
    [1.6, 5],
  ])('shows a company on a screen of %d at over %d times the scale', (aspectRatio, gain) => {
    expect(gainOf(COMPANY, { aspectRatio })).toBeGreaterThan(gain);
  });

  it.each(DIRECTIONS)('is the shape of the final drawing, going %s', (direction) => {
    for (const aspectRatio of [0.7, 1, 1.6]) {
      const result = tree(COMPANY, { direction, aspectRatio });
      const { width, height } = result.bounds;
      expect(Math.abs(Math.log(width / height / aspectRatio))).toBeLessThan(Math.log(1.3));
      checkDrawing(result.toJSON(), { input: COMPANY, ...CLEAR });
    }
  });

  it('keeps the top level in one row, in its order', () => {
    const result = tree(COMPANY, { aspectRatio: 1.6 });
    const heads = childrenOf(COMPANY, 'r');
    expect(levelsOf(result, heads)).toBe(1);
    const across = heads.map((id) => result.position(id).x);
    expect(across).toEqual([...across].sort((a, b) => a - b));
  });

  it('has each child to the right of the one before it, or lower', () => {
    forAll(fc.tuple(arbitraryTree({ maxNodes: 80 }), ratios), ([input, aspectRatio]) => {
      const result = tree(input, { aspectRatio });
      for (const { id } of input.nodes) {
        const places = childrenOf(input, id).map((child) => result.position(child));
        places.slice(1).forEach(({ x, y }, at) => {
          expect(x > places[at].x || y > places[at].y).toBe(true);
        });
      }
    });
  });

  it.each([0.5, 1, 1.6, 3])('draws like siblings alike, at %d', (aspectRatio) => {
    const input = chart(`(${division(4, 6, 0, 3).repeat(7)})`);
    const result = tree(input, { aspectRatio });
    const outlines = childrenOf(input, 'r').map((head) => {
      const from = result.position(head);
      return input.nodes
        .filter(({ id }) => id.startsWith(head))
        .map(({ id }) => result.position(id))
        .map(({ x, y }) => [x - from.x, y - from.y].map((by) => Math.round(by + 0.123)))
        .join();
    });
    expect(new Set(outlines).size).toBe(1);
  });

  it('leaves a tree that fits as it is', () => {
    const { width, height } = tree(COMPANY).bounds;
    for (const [input, aspectRatio] of [
      [COMPANY, width / height],
      [COMPANY, 100],
      [chain(30), 1.6],
      [chart('((..)(.))'), 1.6],
    ])
      expect(tree(input, { aspectRatio }).toJSON()).toEqual(tree(input).toJSON());
  });

  it('sets a great many leaves in rows', () => {
    const { width, height } = tree(star(2000), { aspectRatio: 1.6 }).bounds;
    expect(width / height).toBeCloseTo(1.6, 0.5);
  });

  it('takes no stack for a deep tree', () => {
    const { nodes, edges } = chain(20_000);
    const legs = nodes.map(({ id }) => ({ source: id, target: `leg ${id}` }));
    const input = {
      nodes: [...nodes, ...legs.map(({ target }) => ({ id: target }))],
      edges: [...edges, ...legs],
    };
    expect(gainOf(input, { aspectRatio: 0.1 })).toBeGreaterThan(1.5);
  });

  it.each([0, -1, 101, NaN, '1.6'])('refuses %s', (aspectRatio) => {
    expect(() => tree(COMPANY, { aspectRatio })).toThrow(/Option aspectRatio/);
  });

  const STYLE = {
    nodeSpacing: oneOf(4, 50),
    subtreeSpacing: oneOf(4, 70),
    layerSpacing: oneOf(10, 90),
    layerAlign: oneOf('start'),
    rowSpacing: oneOf(10, 50),
    rowIndent: oneOf(0, 30),
    compaction: oneOf('none'),
  };
  const OWN = {
    ...STYLE,
    alignment: oneOf('center-subtrees', 'start', 'end', 'bus', 'bus-branching', 'top-left-bus'),
    direction: oneOf(...DIRECTIONS),
    nodeIndent: oneOf(40, -10),
    nodeIndentPastParent: oneOf(1, 0.5),
    layerSpacingParentOverlap: oneOf(1, 0.5),
    breadthLimit: oneOf(300),
    parentSpot: oneOf('left', 'bottom-right', 'bottom-side'),
    childSpot: oneOf('right', 'top'),
  };
  const every = (step, rest) => (node) =>
    Number(String(node.id).replace(/\D/g, '')) % step === rest;
  const options = some({
    ...STYLE,
    alternate: some(OWN),
    direction: oneOf(...DIRECTIONS),
    layerStyle: oneOf('siblings', 'individual'),
    arrangement: oneOf('horizontal', 'vertical'),
    sorting: oneOf('reverse'),
    stackLeaves: oneOf(true, every(2, 0)),
    comments: oneOf(every(7, 3)),
    assistants: oneOf(every(5, 4)),
  });

  it('is clear, and never smaller on the screen than without it, in any styles', () => {
    const inputs = fc.oneof(
      arbitraryTree({ maxNodes: 70, zeroSizes: true }),
      arbitraryTree({ labels: true }),
    );
    forAll(
      fc.tuple(inputs, options, ratios),
      ([input, options, aspectRatio]) => {
        const [plain, result] = [tree(input, options), tree(input, { ...options, aspectRatio })];
        checkDrawing(plain.toJSON(), { input, ...CLEAR });
        checkDrawing(result.toJSON(), { input, ...CLEAR });
        if (result.info.parent.filter((parent) => parent < 0).length === 1)
          expect(screenOf(result, aspectRatio)).toBeLessThan(screenOf(plain, aspectRatio) + 1e-6);
      },
      { runs: 400 },
    );
  });

  it.each(['straight', 'polyline', 'spline'])('leads no %s edge through a node', (routing) => {
    // A straight edge may cut across a taller neighbour in the plain tree too.
    const level = ({ nodes, edges }) => ({
      nodes: nodes.map((node) => ({ ...node, height: 30 })),
      edges,
    });
    forAll(
      fc.tuple(arbitraryTree({ maxNodes: 70 }), ratios, fc.boolean()),
      ([given, aspectRatio, stackLeaves]) => {
        const input = routing === 'straight' ? level(given) : given;
        checkDrawing(tree(input, { routing, aspectRatio, stackLeaves }).toJSON(), {
          input,
          clear: true,
        });
      },
    );
  });

  it('leads further edges round the nodes, and keeps groups apart', () => {
    forAll(fc.tuple(arbitraryGraph({ groups: true }), ratios), ([input, aspectRatio]) => {
      checkDrawing(tree(input, { aspectRatio }).toJSON(), { input, clear: true });
    });
  });

  it('leads the edges of a member of a group through none of its children', () => {
    const { nodes, edges } = chart(team(6));
    const members = [{ id: 'g' }, { id: 'first', width: 300, height: 30, parent: 'g' }];
    const input = {
      nodes: [...members, { ...nodes[0], parent: 'g' }, ...nodes.slice(1)],
      edges: [{ source: 'first', target: 'r' }, ...edges],
    };
    const result = tree(input, { aspectRatio: 0.3 });
    expect(levelsOf(result, childrenOf(input, 'r'))).toBeGreaterThan(1);
    checkDrawing(result.toJSON(), { input, clear: true });
  });

  it('folds the inside of a group only if the whole gains', () => {
    const { nodes, edges } = chart(team(12));
    const grouped = {
      nodes: [{ id: 'g' }, ...nodes.map((node) => ({ ...node, parent: 'g' }))],
      edges,
    };
    expect(gainOf(grouped, { aspectRatio: 1 })).toBeGreaterThan(2);
    const tall = joined([grouped, chart(`${'('.repeat(25)}.`, 's')]);
    expect(levelsOf(tree(tall, { aspectRatio: 1 }), childrenOf(tall, 'r'))).toBe(1);
  });

  describe('gives way to', () => {
    it('an alignment', () => {
      const nodeStyle = ({ id }) => (id === 'r.4' ? { alignment: 'center-children' } : undefined);
      const levels = (more) =>
        levelsOf(tree(COMPANY, { aspectRatio: 0.3, ...more }), childrenOf(COMPANY, 'r.4'));
      expect(levels({})).toBeGreaterThan(1);
      expect(levels({ nodeStyle })).toBe(1);
    });

    it('a treeStyle', () => {
      const style = { treeStyle: 'last-parents', alternate: { alignment: 'top-left-bus' } };
      const result = tree(COMPANY, { ...style, aspectRatio: 1 });
      for (const id of childrenOf(COMPANY, 'r.4.2'))
        expect(result.position(id).x).toBeLessThan(result.position('r.4.2').x);
      expect(gainOf(COMPANY, { ...style, aspectRatio: 1 })).toBeGreaterThan(1.5);
    });

    it('a breadthLimit', () => {
      forAll(fc.tuple(arbitraryTree({ maxNodes: 70 }), ratios), ([input, aspectRatio]) => {
        const result = tree(input, { aspectRatio, breadthLimit: 500, arrangement: 'vertical' });
        expect(result.bounds.width).toBeLessThan(500 + 1e-6);
        checkDrawing(result.toJSON(), { input, ...CLEAR });
      });
    });
  });

  describe('with stackLeaves', () => {
    const OPTIONS = { aspectRatio: 1.6, stackLeaves: true };
    const LOPSIDED = chart(division(30, 4, 5));
    const columnsOf = (result, ids) => new Set(ids.map((id) => result.position(id).x)).size;

    it.each(DIRECTIONS)('widens a block to fit as well as without it, going %s', (direction) => {
      for (const input of [LOPSIDED, chart(team(40)), chart(team(600))]) {
        const result = tree(input, { ...OPTIONS, direction });
        const free = tree(input, { aspectRatio: 1.6, direction });
        expect(screenOf(result, 1.6)).toBeLessThan(1.15 * screenOf(free, 1.6));
        checkDrawing(result.toJSON(), { input, ...CLEAR });
      }
    });

    it('fills one aisle after another, evenly', () => {
      const input = chart(team(22));
      const result = tree(input, { ...OPTIONS, aspectRatio: 3 });
      const aisles = input.edges.map((_, edge) => result.route(edge).points.at(-2).x);
      expect(aisles).toEqual([...aisles].sort((a, b) => a - b));
      const counts = [...new Set(aisles)].map((x) => aisles.filter((own) => own === x).length);
      expect(counts).toEqual([8, 8, 6]);
    });

    it('leaves a block two columns wide where more would gain little', () => {
      const result = tree(LOPSIDED, { ...OPTIONS, aspectRatio: 0.7 });
      expect(columnsOf(result, childrenOf(LOPSIDED, 'r.0'))).toBe(2);
    });

    it('changes nothing when false', () => {
      const input = chart(team(12));
      const { width, height } = tree(input).bounds;
      const aspectRatio = width / height / 1.2;
      expect(tree(input, { aspectRatio, stackLeaves: false }).x).toEqual(tree(input).x);
    });

    it('starts all aisles level beside a tall manager', () => {
      const input = chart(`((.)${'.'.repeat(40)})`);
      input.nodes[1].height = 120;
      const result = tree(input, OPTIONS);
      const leaves = childrenOf(input, 'r').slice(1);
      const columns = columnsOf(result, leaves);
      expect(columns).toBeGreaterThan(2);
      const top = result.position(leaves[0]).y;
      expect(leaves.filter((id) => result.position(id).y === top)).toHaveLength(columns);
    });

    it('is clear with labels, in any styles and within a breadthLimit', () => {
      const sizes = fc.array(fc.nat(30), { minLength: 1, maxLength: 5 });
      const limits = oneOf(undefined, 900);
      forAll(
        fc.tuple(sizes, fc.nat(40), options, ratios, limits),
        ([sizes, leaves, options, aspectRatio, breadthLimit]) => {
          const input = chart(`(${'.'.repeat(leaves)}${division(...sizes).slice(1)}`);
          input.edges.forEach((edge, at) => {
            if (at % 7 === 3) edge.label = { width: 60, height: 14 };
          });
          const result = tree(input, { ...options, aspectRatio, breadthLimit, stackLeaves: true });
          checkDrawing(result.toJSON(), { input, ...CLEAR });
        },
      );
    });

    it.each([team(41), division(30, 4, 5), `(${'.'.repeat(90)}${team(4).repeat(12)})`])(
      'keeps the aisles and the order with previous, in chart %#',
      (text) => {
        const input = chart(text);
        const previous = tree(input, OPTIONS);
        const parent = childrenOf(input, 'r').length > 3 ? 'r' : 'r.0';
        const leaves = childrenOf(input, parent).slice(0, 90);
        // A wider last node is an edit, so the drawing has to be read back.
        const nodes = input.nodes.with(-1, { ...input.nodes.at(-1), width: 141 });
        const edges = [...input.edges].reverse();
        const result = tree({ nodes, edges }, { ...OPTIONS, aspectRatio: 1.4, previous });
        expect(columnsOf(previous, leaves)).toBeGreaterThan(2);
        for (const id of leaves) {
          expect(result.position(id).y).toBe(previous.position(id).y);
          expect(Math.abs(result.position(id).x - previous.position(id).x)).toBeLessThan(2);
        }
      },
    );
  });

  describe('in a forest', () => {
    const copies = (count, text) => Array.from({ length: count }, (_, at) => chart(text, `t${at}`));

    it.each([2, 3, 5])('shapes %d wide trees to fill one screen together', (count) => {
      const input = joined(copies(count, `(${division(6, 5, 7, 4).repeat(5)})`));
      const result = tree(input, { aspectRatio: 1.6 });
      const cells = input.nodes.length * 160 * 70;
      expect(cells / (1.6 * screenOf(result, 1.6) ** 2)).toBeGreaterThan(0.45);
      checkDrawing(result.toJSON(), { input, ...CLEAR });
    });

    it('only packs trees that are small beside the whole', () => {
      const input = joined(copies(40, team(4)));
      const result = tree(input, { aspectRatio: 0.7 });
      expect(result.bounds.width / result.bounds.height).toBeCloseTo(0.7, 0.5);
      expect(levelsOf(result, childrenOf(input, 't7'))).toBe(1);
    });
  });

  describe('with previous', () => {
    /** By edge: the way from which it enters its child, and whether the child is below the sibling before. */
    const formsIn = (result, { edges }) =>
      new Map(
        edges.map(({ source, target }, edge) => {
          const [from, to] = result.route(edge).points.slice(-2);
          const before = edges.findLast((other, at) => at < edge && other.source === source);
          const isLower = before && result.position(target).y > result.position(before.target).y;
          return [target, `${to.x === from.x ? 'top' : 'side'} ${isLower}`];
        }),
      );
    const without = (isGone) => ({
      nodes: COMPANY.nodes.filter(({ id }) => !isGone(id)),
      edges: COMPANY.edges.filter(({ target }) => !isGone(target)),
    });

    it.each([0.7, 1, 1.6])(
      'changes no other family when a node is added or collapsed, at %d',
      (aspectRatio) => {
        const previous = tree(COMPANY, { aspectRatio });
        const before = formsIn(previous, COMPANY);
        const parentOf = (id) => id.replace(/\.\d+$/, '');
        for (const { id } of COMPANY.nodes
          .slice(1)
          .filter(({ id }) => childrenOf(COMPANY, id).length > 0)) {
          const added = joined([
            COMPANY,
            {
              nodes: [{ id: 'new', width: 140, height: 50 }],
              edges: [{ source: id, target: 'new' }],
            },
          ]);
          for (const input of [added, without((other) => other.startsWith(`${id}.`))]) {
            const result = tree(input, { aspectRatio, previous: previous.toJSON() });
            const changed = [...formsIn(result, input)].filter(
              ([child, form]) =>
                before.get(child) !== form &&
                child !== 'new' &&
                ![id, parentOf(id)].includes(parentOf(child)),
            );
            expect(changed.length, id).toBe(0);
          }
        }
      },
    );

    it('repeats a drawing, whatever the order of the input', () => {
      forAll(
        fc.tuple(
          arbitraryTree({ maxNodes: 70 }),
          ratios,
          some({
            direction: oneOf(...DIRECTIONS),
            routing: oneOf('spline', 'straight'),
            stackLeaves: oneOf(true),
          }),
        ),
        ([input, aspectRatio, options]) => {
          const previous = tree(input, { ...options, aspectRatio });
          const reversed = { nodes: input.nodes, edges: [...input.edges].reverse() };
          const again = tree(reversed, { ...options, aspectRatio, previous });
          again.x.forEach((x, node) => {
            expect(x).toBeCloseTo(previous.x[node], 4);
            expect(again.y[node]).toBeCloseTo(previous.y[node], 4);
          });
        },
      );
    });

    it('takes a new shape, and unfolds in the order that it had', () => {
      const previous = tree(COMPANY, { aspectRatio: 0.5 });
      const reversed = { nodes: COMPANY.nodes, edges: [...COMPANY.edges].reverse() };
      for (const aspectRatio of [2, 100])
        expect(tree(reversed, { aspectRatio, previous }).x).toEqual(
          tree(COMPANY, { aspectRatio }).x,
        );
    });

    it('folds a subtree that is expanded', () => {
      const previous = tree(
        without((id) => id.startsWith('r.4.')),
        { aspectRatio: 1.6 },
      );
      const result = tree(COMPANY, { aspectRatio: 1.6, previous });
      expect(screenOf(result, 1.6)).toBeLessThan(
        1.25 * screenOf(tree(COMPANY, { aspectRatio: 1.6 }), 1.6),
      );
    });
  });

  it('gains on a large tree', () => {
    expect(gainOf(bushyTree(5000), { aspectRatio: 1.6 })).toBeGreaterThan(10);
  });
});
