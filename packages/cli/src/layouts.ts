// The layouts that the command offers. A new one is a row in LAYOUTS, and a row in layout-flags.ts for
// each option that no other layout has.
import { circular, concentric } from '@espalier/circular';
import { preset, random, type LayoutInput, type LayoutResult, type Size } from '@espalier/core';
import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import { grid } from '@espalier/grid';
import { layered } from '@espalier/layered';
import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';
import { UsageError } from './errors.js';
import type { FileNode } from './graph.js';
import type { LayoutFlags } from './layout-flags.js';

export interface LayoutChoice {
  summary: string;
  /** The flags that it honours. Any other is refused. */
  flags: readonly (keyof LayoutFlags)[];
  /** Whether it grows in layers, so that turning a wide drawing makes it narrow. */
  turnsWhenWide?: boolean;
  /** Whether its nodes are always stacked, so that their labels may be long. */
  isSideways?: boolean;
  /** Whether its edges are splines unless `--routing` says otherwise. */
  drawsSplines?: boolean;
  run(
    input: LayoutInput<FileNode, unknown>,
    options: LayoutFlags & { nodeSize: (node: FileNode) => Size },
  ): LayoutResult<FileNode, unknown>;
}

const COMMON = ['routing', 'cornerRadius', 'componentSpacing'] as const;

const FORCES = [
  ...COMMON,
  'nodeSpacing',
  'edgeLength',
  'avoidOverlap',
  'randomize',
  'seed',
] as const;
const HIERARCHY = [...COMMON, 'nodeSpacing', 'layerSpacing', 'sorting', 'roots'] as const;

const RING = [
  ...COMMON,
  'nodeSpacing',
  'sorting',
  'startAngle',
  'sweepAngle',
  'winding',
  'diameter',
] as const;

/** For a layout that checks the text of its flags itself, as it does any options. */
const checked = (
  layout: (input: LayoutInput<FileNode, unknown>) => LayoutResult<FileNode, unknown>,
): LayoutChoice['run'] => layout;

export const LAYOUTS = {
  tree: {
    summary: 'A tidy tree, for hierarchies',
    flags: [
      ...COMMON,
      'direction',
      'nodeSpacing',
      'subtreeSpacing',
      'layerSpacing',
      'sorting',
      'path',
      'roots',
      'layerStyle',
      'layerAlign',
      'arrangement',
      'treeStyle',
      'alternate',
      'alignment',
      'nodeIndent',
      'nodeIndentPastParent',
      'layerSpacingParentOverlap',
      'breadthLimit',
      'rowSpacing',
      'rowIndent',
      'compaction',
      'parentSpot',
      'childSpot',
      'comments',
      'commentSpacing',
      'commentMargin',
      'assistants',
    ],
    turnsWhenWide: true,
    run(input, options) {
      // Siblings that are stacked read as a list, and look best close together.
      const isSideways = options.direction === 'right' || options.direction === 'left';
      const isList = isSideways && options.nodeSpacing === undefined;
      const spacing = isList ? { nodeSpacing: 10, subtreeSpacing: 20 } : {};
      return checked(tree)(input, {
        layerAlign: isSideways ? 'start' : undefined,
        ...spacing,
        ...options,
      });
    },
  },
  radial: {
    summary: 'A tree on rings about its root',
    flags: [...HIERARCHY, 'path', 'startAngle', 'sweepAngle', 'alignLeaves'],
    drawsSplines: true,
    run: checked(radial),
  },
  balloon: {
    summary: 'A tree with children in circles about their parents',
    flags: [...HIERARCHY, 'path', 'startAngle'],
    run: checked(balloon),
  },
  mindmap: {
    summary: 'A tree with branches on both sides of its root',
    flags: [...HIERARCHY, 'path', 'side'],
    drawsSplines: true,
    isSideways: true,
    run: checked(mindmap),
  },
  'breadth-first': {
    summary: 'Rows or rings by distance from the roots',
    flags: [...HIERARCHY, 'direction', 'directed', 'maximal', 'circle', 'radius'],
    run: checked(breadthFirst),
  },
  layered: {
    summary: 'Layers with few crossings, for flows and dependencies',
    flags: [
      ...COMMON,
      'direction',
      'nodeSpacing',
      'layerSpacing',
      'edgeSpacing',
      'cycleRemoval',
      'layering',
      'maxLayerWidth',
      'initialOrder',
      'effort',
      'iterations',
      'placement',
      'align',
      'portOrder',
      'seed',
    ],
    drawsSplines: true,
    run(input, options) {
      if (options.effort !== undefined && options.iterations !== undefined) {
        throw new UsageError('--iterations takes the place of --effort; give one of them.');
      }
      return layered(input, options);
    },
  },
  circular: {
    summary: 'One circle, ellipse or spiral, with few crossings',
    flags: [...RING, 'arrangement', 'radius', 'aspectRatio', 'avoidOverlap'],
    run: checked(circular),
  },
  concentric: {
    summary: 'Rings, with the nodes that have most edges in the middle',
    flags: [...RING, 'layerSpacing', 'levelWidth', 'equidistant'],
    run: checked(concentric),
  },
  grid: {
    summary: 'Rows and columns, in order',
    flags: [
      ...COMMON,
      'nodeSpacing',
      'sorting',
      'rows',
      'columns',
      'wrappingWidth',
      'cellSize',
      'horizontalSpacing',
      'verticalSpacing',
      'spacingFactor',
      'alignment',
      'fillFrom',
      'avoidOverlap',
    ],
    run: checked(grid),
  },
  force: {
    summary: 'Distances as along the edges, for any network',
    flags: FORCES,
    run: checked(force),
  },
  'spring-electrical': {
    summary: 'Springs and charges, which show clusters',
    flags: [
      ...FORCES,
      'stiffness',
      'charge',
      'mass',
      'gravity',
      'maxIterations',
      'settleDistance',
      'maxDistance',
      'maxMove',
    ],
    run: checked(springElectrical),
  },
  'fruchterman-reingold': {
    summary: 'The classic spring layout',
    flags: [...FORCES, 'stiffness', 'charge', 'iterations'],
    run: checked(fruchtermanReingold),
  },
  cose: {
    summary: 'Forces for nested groups',
    flags: [
      ...FORCES,
      'stiffness',
      'charge',
      'gravity',
      'nestingFactor',
      'maxIterations',
      'initialTemperature',
      'minTemperature',
      'cooling',
      'tile',
      'tileHorizontalSpacing',
      'tileVerticalSpacing',
    ],
    run: checked(cose),
  },
  preset: {
    summary: 'The positions in the file; draws a stored drawing again',
    flags: COMMON,
    run: preset,
  },
  random: {
    summary: 'Scattered, without overlap',
    flags: [...COMMON, 'direction', 'nodeSpacing', 'seed'],
    run: random,
  },
} satisfies Record<string, LayoutChoice>;

export type LayoutName = keyof typeof LAYOUTS;
