import { arbitraryTree, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from '../index.js';
import { tree as slimTree } from '../slim.js';

const CLEAR = { clear: true, unmerged: true, labels: true, labelsClear: true, orthogonal: true };

/** `'ra rb'` has edges from r to a and to b. */
const graph = (text) => {
  const edges = text.split(' ').map(([source, target]) => ({ source, target }));
  const ids = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
  return { nodes: ids.map((id) => ({ id, width: 60, height: 30 })), edges };
};
const OFFICE = graph('rA r1 r2 rB r3 r4 r5 r6 r7 r8 Aa Ab Ac Ad Be Bf Bg Bh');
const distinct = (result, ids, axis) =>
  new Set([...ids].map((id) => result.position(id)[axis])).size;

describe('stackLeaves', () => {
  it('stacks the leaves where the first of them is, and keeps the others in a row', () => {
    const result = tree(OFFICE, { stackLeaves: true });
    checkDrawing(result.toJSON(), { input: OFFICE, ...CLEAR });
    expect(distinct(result, 'A12B', 'y')).toBe(1);
    expect([distinct(result, '1357', 'x'), distinct(result, '2468', 'x')]).toEqual([1, 1]);
    expect([...'1357'].map((id) => result.position(id).y)).toEqual([95, 145, 195, 245]);
    expect([...'A12B'].map((id) => result.position(id).x)).toEqual([75, 200, 290, 415]);
  });

  it.each([{ stackLeaves: true }, { alignment: 'bottom-right-bus' }])(
    'leads an edge from a member of a group to the near side of its child, with %j',
    (options) => {
      const parents = { b: 'G', c: 'H', d: 'H', f: 'H' };
      const input = {
        nodes: [...'abcdefgGH'].map((id) => ({ id, parent: parents[id] })),
        edges: ['ab', 'ac', 'ad', 'de', 'bf', 'fg'].map(([source, target]) => ({ source, target })),
      };
      checkDrawing(tree(input, options).toJSON(), { input, clear: true });
    },
  );

  it('leaves a style to the parents that it picks', () => {
    const options = { treeStyle: 'last-parents', alternate: { alignment: 'top-left-bus' } };
    const result = tree(OFFICE, { ...options, stackLeaves: true });
    expect([distinct(result, 'abcd', 'x'), distinct(result, '12345678', 'x')]).toEqual([1, 2]);
    expect(result.bounds.width).toBeLessThan(600);
  });

  it('asks a function about each parent', () => {
    const result = tree(OFFICE, { stackLeaves: ({ id }) => id === 'A' });
    expect(['abcd', 'efgh', '12345678'].map((ids) => distinct(result, ids, 'y'))).toEqual([
      2, 1, 1,
    ]);
  });

  it('has up to three on one side, and leaves one alone', () => {
    const result = tree(graph('rA r1 r2 r3 Aa'), { stackLeaves: true });
    expect([distinct(result, '123', 'x'), distinct(result, 'Aa', 'x')]).toEqual([1, 1]);
  });

  it('changes nothing when false', () => {
    expect(tree(OFFICE, { stackLeaves: false }).toJSON()).toEqual(tree(OFFICE).toJSON());
  });

  it('keeps the others out of a stack with an aspectRatio', () => {
    const result = tree(OFFICE, { stackLeaves: true, aspectRatio: 1 });
    for (const edge of [0, 3]) {
      const [from, to] = result.route(edge).points.slice(-2);
      expect(to.x).toBe(from.x);
    }
    expect(distinct(result, '12345678', 'x')).toBeLessThan(3);
  });

  it('keeps the block in its place when a parent is collapsed into it', () => {
    const previous = tree(graph('rA rB r1 r2 r3 Aa Bb'), { stackLeaves: true });
    const result = tree(graph('rA rB r1 r2 r3 Bb'), { stackLeaves: true, previous });
    expect(result.position('B').x).toBeLessThan(result.position('1').x);
  });

  it('is clear and within a breadthLimit, in any direction', () => {
    const options = fc.record({
      direction: fc.constantFrom('down', 'up', 'right', 'left'),
      alignment: fc.constantFrom('center-children', 'center-subtrees', 'start', 'end'),
    });
    const spares = fc.constantFrom(0, 20, 150, 1e6);
    forAll(
      fc.tuple(arbitraryTree({ maxNodes: 60 }), options, spares),
      ([input, options, spare]) => {
        const size = ['down', 'up'].includes(options.direction) ? 'width' : 'height';
        const plain = tree(input);
        const widest = Math.max(...plain.toJSON().nodes.map((node) => node[size]));
        const breadthLimit = widest + plain.info.maxDepth + spare;
        const result = tree(input, { ...options, breadthLimit, stackLeaves: true });
        checkDrawing(result.toJSON(), { input, ...CLEAR });
        expect(result.bounds[size]).toBeLessThan(breadthLimit + 1e-6);
      },
    );
  });

  it('is refused unless it is true or false, and by the slim tree', () => {
    expect(() => tree(OFFICE, { stackLeaves: 'yes' })).toThrow(/stackLeaves.*true or false/);
    expect(() => tree(OFFICE, { stackLeaves: () => 1 })).toThrow(/stackLeaves for/);
    expect(() => slimTree(OFFICE, { stackLeaves: true })).toThrow(/stackLeaves/);
  });
});
