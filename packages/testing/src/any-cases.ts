import type { Drawing, EdgeData, GraphData, Id } from '@espalier/core';
import { checkDrawing } from './check/check.js';
import type { CheckOptions } from './check/types.js';
import { deepFreeze } from './freeze.js';
import { chain, star } from './generate/trees.js';
import { extentOf, penetration } from './geometry/lines.js';

/** As much of a layout as the shared cases need. */
export type CaseLayout = (
  input: GraphData,
  options?: { componentSpacing?: number },
) => { toJSON(): Drawing };

/** An input that every layout must get right. */
export interface AnyCase {
  name: string;
  /** Throws if the layout gets it wrong. `checks` adds to or relaxes what is checked. */
  run: (layout: CaseLayout, checks?: CheckOptions) => void;
}

/** Lays out a frozen input, checks the drawing and returns it. */
type Draw = (input: GraphData, options?: Parameters<CaseLayout>[1], more?: CheckOptions) => Drawing;

function anyCase(name: string, body: (draw: Draw) => void): AnyCase {
  const run: AnyCase['run'] = (layout, checks) =>
    body((input, options, more) => {
      const drawing = layout(deepFreeze(input), options).toJSON();
      checkDrawing(drawing, { input, ...more, ...checks });
      return drawing;
    });
  return { name, run };
}

const links = (...pairs: [Id, Id][]): EdgeData[] =>
  pairs.map(([source, target]) => ({ source, target }));

const IDS = ['a', 'b', 'c', 'd'];
const FORK = links(['a', 'b'], ['a', 'c'], ['c', 'd']);

/**
 * Inputs of the kinds that break layout libraries, whatever the algorithm.
 *
 * @example
 * it.each(anyCases)('$name', ({ run }) => run(tree));
 */
export const anyCases: readonly AnyCase[] = [
  anyCase('draws the empty graph and a lone node', (draw) => {
    draw({});
    draw({ nodes: [], edges: [] });
    draw({ nodes: [{ id: 'a' }] });
  }),

  anyCase('takes 0, "", "constructor" and "__proto__" as ordinary ids', (draw) => {
    const [plain, awkward] = [IDS, [0, '', 'constructor', '__proto__']].map((ids) => {
      const edges = links([ids[0], ids[1]], [ids[0], ids[2]], [ids[2], ids[3]]);
      draw({ edges });
      const { nodes } = draw({ nodes: ids.map((id) => ({ id })), edges });
      return nodes.map(({ x, y }) => `(${x}, ${y})`).join(' ');
    });
    if (plain !== awkward) throw new Error(`The ids moved the nodes from ${plain} to ${awkward}.`);
  }),

  anyCase('keeps apart four nodes that share one frozen size object', (draw) => {
    const size = Object.freeze({ width: 50, height: 20 });
    draw({ nodes: IDS.map((id) => ({ id, ...size })), edges: FORK });
    // As a prototype the object is really shared, and a write to an inherited size throws.
    draw({ nodes: IDS.map((id) => Object.assign(Object.create(size), { id })), edges: FORK });
  }),

  anyCase('keeps apart nodes with no sizes', (draw) => {
    draw({ nodes: IDS.map((id) => ({ id })), edges: FORK });
  }),

  anyCase('keeps apart nodes of zero width', (draw) => {
    for (const height of [30, 0]) {
      const { nodes } = draw({ nodes: IDS.map((id) => ({ id, width: 0, height })), edges: FORK });
      const places = new Set(nodes.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`));
      if (places.size < nodes.length) throw new Error(`Nodes of 0 × ${height} share a position.`);
    }
  }),

  anyCase('keeps nothing from one call to the next', (draw) => {
    const input = (): GraphData => ({ edges: links(['a', 'c'], ['a', 'b'], ['c', 'b']) });
    const alone = JSON.stringify(draw(input()));
    draw({ edges: links(['b', 'a']) });
    if (JSON.stringify(draw(input())) !== alone) {
      throw new Error('The same input gave another drawing after a different graph was laid out.');
    }
  }),

  anyCase('completes a chain of 100,000 nodes', (draw) => draw(chain(100_000))),

  anyCase('completes a star of 100,000 nodes', (draw) => draw(star(100_000))),

  anyCase('leaves componentSpacing between unconnected nodes', (draw) => {
    const nodes = ['a', 'b'].map((id) => ({ id, width: 100, height: 100 }));
    const [a, b] = draw({ nodes }, { componentSpacing: 500 }).nodes;
    const apart = -penetration(extentOf(a), extentOf(b));
    if (Math.abs(apart - 500) > 0.5) throw new Error(`The nodes are ${apart} apart, not 500.`);
  }),

  anyCase('draws two labelled loops on one node, both readable and inside the bounds', (draw) => {
    const edges = ['first loop', 'second loop'].map((label) => ({
      source: 'a',
      target: 'a',
      label,
    }));
    draw({ nodes: [{ id: 'a' }], edges }, undefined, {
      labels: true,
      labelsClear: true,
      clear: true,
    });
  }),

  anyCase('gives opposite and parallel edges routes of their own', (draw) => {
    draw({ edges: links(['a', 'b'], ['b', 'a'], ['c', 'd'], ['c', 'd']) });
  }),
];
