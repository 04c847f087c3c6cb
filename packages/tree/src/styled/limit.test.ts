import { arbitraryTree, bushyTree, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from '../index.js';

const oneOf = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const CLEAR = { clear: true, unmerged: true, labels: true, labelsClear: true, orthogonal: true };

/** Hubs of five, of which one at each depth is the next hub. */
function hubs(depth, next = 0) {
  const edges = Array.from({ length: 5 * depth }, (_, at) => ({
    source: at < 5 ? 'root' : at - (at % 5) - 5 + next,
    target: at,
  }));
  const ids = ['root', ...edges.keys()];
  return { nodes: ids.map((id) => ({ id, width: 50, height: 26 })), edges };
}

describe('breadthLimit', () => {
  it.each([2, 3, 10, 40, 300])('holds with rows inside rows, %d deep', (depth) => {
    for (const next of [0, 2, 4]) {
      const input = hubs(depth, next);
      const result = tree(input, { breadthLimit: 400 });
      expect(result.bounds.width).toBeLessThan(400 + 1e-6);
      checkDrawing(result.toJSON(), { input, ...CLEAR });
    }
  });

  it('gives way by a pixel a depth where nothing else would keep edges apart', () => {
    const input = hubs(30);
    const result = tree(input, { breadthLimit: 60 });
    expect(result.bounds.width).toBeCloseTo(80);
    checkDrawing(result.toJSON(), { input, ...CLEAR });
  });

  const STYLE = {
    alignment: oneOf(
      'center-children',
      'center-subtrees',
      'start',
      'end',
      'bus',
      'top-left-bus',
      'bottom-right-bus',
    ),
    nodeSpacing: oneOf(4, 50),
    subtreeSpacing: oneOf(4, 70),
    layerSpacing: oneOf(10, 90),
    nodeIndent: oneOf(0, 40, -10, 500),
    nodeIndentPastParent: oneOf(0, 1, 0.5),
    layerSpacingParentOverlap: oneOf(0, 1, 0.5),
    rowSpacing: oneOf(10, 50),
    rowIndent: oneOf(0, 30),
    compaction: oneOf('block', 'none'),
  };
  const options = some({
    ...STYLE,
    alternate: some(STYLE),
    direction: oneOf('down', 'up', 'right', 'left'),
    treeStyle: oneOf('layered', 'alternating', 'last-parents', 'root-only'),
    layerStyle: oneOf('uniform', 'siblings', 'individual'),
    sorting: oneOf('reverse'),
  });
  const breadthIn = ({ direction }) =>
    direction === 'left' || direction === 'right' ? 'height' : 'width';

  it('holds wherever each node fits, in any style and direction', () => {
    const inputs = fc.oneof(
      arbitraryTree({ maxNodes: 60, zeroSizes: true }),
      arbitraryTree({ labels: true }),
    );
    forAll(
      fc.tuple(inputs, options, oneOf(0, 20, 150, 400)),
      ([input, options, spare]) => {
        const size = breadthIn(options);
        const tidy = tree(input);
        const plain = tidy.toJSON();
        // A label stands beside the edge to the middle of its node.
        const widest = Math.max(
          ...plain.nodes.map((node) => {
            const label = plain.edges.find(({ target }) => target === node.id)?.label;
            return node[size] / 2 + Math.max(node[size] / 2, label ? label[size] + 4 : 0);
          }),
        );
        const breadthLimit = widest + tidy.info.maxDepth + spare;
        const result = tree(input, { ...options, breadthLimit });
        expect(result.bounds[size]).toBeLessThan(breadthLimit + 1e-6);
        checkDrawing(result.toJSON(), { input, ...CLEAR });
      },
      { runs: 600 },
    );
  });

  it('holds around turned subtrees, comments and assistants that fit', () => {
    const input = bushyTree(150);
    const isLeaf = ({ id }) => !input.edges.some(({ source }) => source === id);
    for (const more of [
      { treeStyle: 'last-parents', alternate: { direction: 'right' } },
      { treeStyle: 'last-parents', alternate: { alignment: 'bus-branching' } },
      { comments: input.nodes.filter(isLeaf).slice(0, 20) },
      { assistants: input.nodes.filter(isLeaf).slice(0, 20) },
      { parentSpot: 'left', childSpot: 'right' },
    ]) {
      const result = tree(input, { ...more, breadthLimit: 600 });
      expect(result.bounds.width).toBeLessThan(600 + 1e-6);
      checkDrawing(result.toJSON(), { input, ...CLEAR });
    }
  });

  it('changes nothing in a tree that is narrow enough', () => {
    forAll(fc.tuple(arbitraryTree(), options), ([input, options]) => {
      const free = tree(input, { ...options, breadthLimit: 1e9 });
      const breadthLimit = free.bounds[breadthIn(options)] + 1e-3;
      expect(tree(input, { ...options, breadthLimit }).toJSON()).toEqual(free.toJSON());
    });
  });

  it('keeps a bus while it fits, and else makes rows', () => {
    const input = hubs(2);
    const style = { alignment: 'bus', alternate: { alignment: 'center-children' } };
    const entersSide = (breadthLimit) => {
      const { points } = tree(input, { ...style, breadthLimit }).route(1);
      return points.at(-1).y === points.at(-2).y;
    };
    expect([entersSide(300), entersSide(120)]).toEqual([true, false]);
  });

  it("bounds one parent's subtree when it is that parent's own", () => {
    const nodeStyle = ({ id }) => (id === 0 ? { breadthLimit: 150 } : undefined);
    const { x, info } = tree(hubs(4), { nodeStyle });
    const below = x.filter((_, node) => info.depth[node] > 1);
    expect(Math.max(...below) - Math.min(...below) + 50).toBeLessThanOrEqual(150);
  });
});
