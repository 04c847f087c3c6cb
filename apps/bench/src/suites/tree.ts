import { createRequire } from 'node:module';
import { fromTree, type Box, type LayoutInput, type Rect } from '@espalier/core';
import {
  bushyTree,
  chain,
  nestedBushyTree,
  nestedChain,
  nestedStar,
  star,
  type NestedNode,
} from '@espalier/testing';
import { balloon, breadthFirst, mindmap, radial, tree, type TreeOptions } from '@espalier/tree';
import { tree as slimTree } from '@espalier/tree/slim';
import { hierarchy, tree as d3Tree, type HierarchyPointNode } from 'd3-hierarchy';
import { comparisonTable, scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import { isOurs, type Suite, type Trial } from '../suite.js';

type D3Node = HierarchyPointNode<NestedNode>;

/** The part of d3-flextree that is used here; it ships no types. */
interface Flextree {
  flextree(options: {
    nodeSize: (node: D3Node) => [number, number];
    spacing: number;
  }): ((root: D3Node) => D3Node) & { hierarchy(root: NestedNode): D3Node };
}

const SPACING = { nodeSpacing: 20, layerSpacing: 50 };
const TARGETS = { step: 15, bytes: 150 };
/** The tallest generated node. d3-hierarchy has one distance for all layers. */
const TALLEST = 40;
/** The shape that `espalier-fitted` is asked for. */
const SCREEN = 1.6;

const GRAPHS = {
  'bushy tree': { nested: nestedBushyTree, plain: bushyTree },
  chain: { nested: nestedChain, plain: chain },
  star: { nested: nestedStar, plain: star },
};
type Generators = (typeof GRAPHS)[keyof typeof GRAPHS];

const judgeOurs = ({ bounds }: { bounds: Rect }): { area: number } => ({
  area: bounds.width * bounds.height,
});

const nestedTrial =
  (
    layout: (input: LayoutInput<NestedNode, unknown>, options: typeof SPACING) => { bounds: Rect },
  ) =>
  ({ nested }: Generators, nodes: number): Trial => {
    const root = nested(nodes);
    const children = (node: NestedNode): NestedNode[] | undefined => node.children;
    const size = (node: NestedNode): NestedNode => node;
    return { run: () => layout(fromTree({ root, children, size }), SPACING), judge: judgeOurs };
  };

const styled = (style: TreeOptions<NestedNode, unknown>): ReturnType<typeof nestedTrial> =>
  nestedTrial((input, options) => tree(input, { ...options, ...style }));

/** Which of ours each peer is compared with. */
const RIVALS = {
  espalier: ['espalier-plain', 'd3-hierarchy', 'd3-flextree'],
  'espalier-slim': ['d3-hierarchy'],
  'espalier-individual': ['d3-flextree'],
  'espalier-radial': ['d3-polar'],
};
const isPlain = (engine: string): boolean => engine === 'espalier' || engine === 'espalier-plain';

const ENGINES = {
  espalier: nestedTrial(tree),
  'espalier-slim': nestedTrial(slimTree),

  'espalier-plain'({ plain }, nodes) {
    const graph = plain(nodes);
    return { run: () => tree(graph, SPACING), judge: judgeOurs };
  },

  'espalier-individual': styled({ layerStyle: 'individual' }),
  'espalier-bus': styled({
    treeStyle: 'last-parents',
    alternate: { alignment: 'bus' },
    layerStyle: 'siblings',
  }),
  'espalier-branching': styled({ alignment: 'bus-branching' }),
  'espalier-turning': styled({
    treeStyle: 'alternating',
    alternate: { direction: 'right', alignment: 'end' },
    compaction: 'none',
  }),
  'espalier-rows': styled({ alignment: 'center-subtrees', breadthLimit: 2000 }),
  'espalier-stacked': styled({ stackLeaves: true }),
  'espalier-fitted'(generators, nodes) {
    const screenOf = ({ bounds }: { bounds: Rect }): number =>
      Math.max(bounds.width, SCREEN * bounds.height);
    const { run } = styled({ aspectRatio: SCREEN })(generators, nodes);
    const judge = (fitted: { bounds: Rect }): Record<string, number> => ({
      ...judgeOurs(fitted),
      gain:
        screenOf(nestedTrial(tree)(generators, nodes).run() as { bounds: Rect }) / screenOf(fitted),
    });
    return { run, judge };
  },
  'espalier-outline': styled({
    direction: 'right',
    alignment: 'start',
    nodeIndentPastParent: 1,
    layerSpacingParentOverlap: 1,
  }),
  'espalier-radial': nestedTrial(radial),
  'espalier-balloon': nestedTrial(balloon),
  'espalier-mindmap': nestedTrial(mindmap),
  'espalier-breadth-first': nestedTrial(breadthFirst),

  'd3-polar'({ nested }, nodes) {
    const root = nested(nodes);
    const layout = d3Tree<NestedNode>()
      .size([2 * Math.PI, 1000])
      .separation((a, b) => (a.parent === b.parent ? 1 : 2) / a.depth);
    const turn = (node: D3Node): unknown =>
      ([node.x, node.y] = [node.y * Math.cos(node.x), node.y * Math.sin(node.x)]);
    // It takes no account of sizes, so its area says nothing.
    return { run: () => layout(hierarchy(root)).each(turn), judge: () => ({}) };
  },

  'd3-hierarchy'({ nested }, nodes) {
    const root = nested(nodes);
    const layout = d3Tree<NestedNode>()
      .nodeSize([1, TALLEST + SPACING.layerSpacing])
      .separation((a, b) => SPACING.nodeSpacing + (a.data.width + b.data.width) / 2);
    return {
      run: () => layout(hierarchy(root)),
      judge: (placed: D3Node) => areaOf(placed, ({ x, y, data }) => ({ ...data, x, y })),
    };
  },

  'd3-flextree'({ nested }, nodes) {
    const root = nested(nodes);
    const layout = (createRequire(import.meta.url)('d3-flextree') as Flextree).flextree({
      nodeSize: (node) => [node.data.width, SPACING.layerSpacing + node.data.height],
      spacing: SPACING.nodeSpacing,
    });
    return {
      run: () => layout(layout.hierarchy(root)),
      // Its y is a node's top.
      judge: (placed: D3Node) =>
        areaOf(placed, ({ x, y, data }) => ({ ...data, x, y: y + data.height / 2 })),
    };
  },
} satisfies Record<string, (generators: Generators, nodes: number) => Trial>;

function areaOf(root: D3Node, boxOf: (node: D3Node) => Box): { area: number } {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  root.eachBefore((node) => {
    const { x, y, width, height } = boxOf(node);
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  });
  return { area: (right - left) * (bottom - top) };
}

/** The tidy tree beside d3-hierarchy and d3-flextree, and alone up to six million nodes. */
export const treeSuite: Suite = {
  name: 'tree',
  engines: Object.keys(ENGINES),

  prepare: ({ engine, graph, nodes }) =>
    ENGINES[engine as keyof typeof ENGINES](GRAPHS[graph as keyof typeof GRAPHS], nodes),

  run({ quick, engines, parts, maxNodes, series }) {
    const sizes = quick ? [600, 6_000, 60_000] : [6_000, 60_000, 600_000, 6_000_000];
    const peerSizes = sizes.slice(0, 3);
    const styleSizes = quick ? [100, 1_000, 10_000] : [10_000, 100_000, 1_000_000];
    const sizesOf = (engine: string): number[] =>
      engine === 'espalier-fitted' ? styleSizes.map((size) => size / 10) : styleSizes;
    const [compares, scales] = [parts.includes('comparison'), parts.includes('scaling')];
    const graphs = Object.keys(GRAPHS);
    const ours = engines
      .filter(isPlain)
      .flatMap((engine) =>
        graphs.map((graph) => series(engine, graph, scales ? sizes : peerSizes, 600)),
      );
    const others = engines.filter((engine) => isOurs(engine) && !isPlain(engine));
    const styles = others.flatMap((engine) =>
      scales ? graphs.map((graph) => series(engine, graph, sizesOf(engine), 600)) : [],
    );
    const rivals = others
      .filter((engine) => compares && engine in RIVALS)
      .flatMap((engine) => graphs.flatMap((graph) => series(engine, graph, peerSizes, 600)));
    const peers = engines
      .filter((engine) => compares && !isOurs(engine))
      .flatMap((engine) =>
        graphs.flatMap((graph) => series(engine, graph, peerSizes, quick ? 5 : 60)),
      );
    const samples = [...ours.flat(), ...rivals, ...peers];
    const compared = samples.filter(({ nodes }) => peerSizes.includes(nodes));
    const comparison = [
      '## Beside the peers',
      `Nodes have mixed sizes, ${SPACING.nodeSpacing} apart in layers ${SPACING.layerSpacing} apart.` +
        ' Every engine reads the same nested objects, made breadth-first, except that espalier-plain' +
        ' reads `{ nodes, edges }` with the ids 0, 1, 2 and so on. No engine is asked for routes.',
      ...Object.entries(RIVALS)
        .filter(([own]) => engines.includes(own))
        .map(([own, theirs]) =>
          comparisonTable(
            compared.filter(({ engine }) => engine === own || theirs.includes(engine)),
            own,
            ['area'],
          ),
        ),
    ];
    const targets = maxNodes < Math.max(...sizes) ? { step: TARGETS.step } : TARGETS;
    const scaling = [
      '## Scaling',
      `A step is the time as a multiple of that for a tenth of the nodes; the target is at most` +
        ` ${TARGETS.step}. The target for memory is at most ${TARGETS.bytes} bytes a node at six` +
        ' million nodes, resident and allocated alike.',
      ...(ours.length > 0 ? [scalingTable(ours, quick ? {} : targets)] : []),
      ...(styles.length > 0 ? [scalingTable(styles, quick ? {} : { step: TARGETS.step })] : []),
    ];
    const fitted = styles.flat().filter(({ engine }) => engine === 'espalier-fitted');
    if (fitted.length > 0)
      scaling.push(
        `The gain is the scale on a screen of ratio ${SCREEN}, as a multiple of the plain tree's.`,
        comparisonTable(fitted, 'espalier-fitted', ['gain']),
      );
    const sections = [
      ...(compares ? comparison : []),
      ...(scales && ours.length + styles.length > 0 ? scaling : []),
      '## Method',
      METHOD,
    ];
    return { samples, sections: samples.length + styles.length > 0 ? sections : [] };
  },
};
