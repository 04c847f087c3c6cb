// Every layout. The command and its page, the Cytoscape.js extension, the playground and the size
// test all read this list, so a new layout is a row here.
import { circular, concentric } from '@espalier/circular';
import { preset, random } from '@espalier/core';
import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import { grid } from '@espalier/grid';
import { family, flowchart, layered } from '@espalier/layered';
import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';

/** What is known of a layout. */
export interface LayoutRow<Flag extends string = string> {
  summary: string;
  /** Its options, but for those that take only a function. Each is a flag of the command. */
  flags: readonly Flag[];
  /** Whether its nodes are stacked unless a flag says otherwise, so that their labels may be long. */
  isSideways?: boolean;
  /** Whether its edges are splines unless `routing` says otherwise. */
  drawsSplines?: boolean;
  /** Whether its package's slim entry goes without it. */
  isFullOnly?: boolean;
  /** The package that exports it, without the scope. */
  family: string;
  run: (input: never) => unknown;
}

/** The flags of every layout. */
export const COMMON = [
  'routing',
  'cornerRadius',
  'edgeLabelWidth',
  'componentSpacing',
  'nodeSize',
  'origin',
  'boundingBox',
  'include',
  'limits',
] as const;

const FORCES = [
  ...COMMON,
  'aspectRatio',
  'nodeSpacing',
  'edgeLength',
  'avoidOverlap',
  'randomize',
  'seed',
  'previous',
] as const;
const HIERARCHY = [
  ...COMMON,
  'aspectRatio',
  'nodeSpacing',
  'layerSpacing',
  'sorting',
  'roots',
  'previous',
] as const;

const FLOWS = [
  ...COMMON,
  'direction',
  'nodeSpacing',
  'layerSpacing',
  'edgeSpacing',
  'edgeNodeSpacing',
  'cycleRemoval',
  'effort',
  'portOrder',
  'labelSpacing',
  'packComponents',
  'wrap',
  'aspectRatio',
  'sameLayer',
  'leftToRight',
  'firstLayer',
  'lastLayer',
  'affectsLayering',
  'lane',
  'lanes',
  'phase',
  'phases',
  'previous',
  'seed',
] as const;

const RING = [
  ...COMMON,
  'nodeSpacing',
  'sorting',
  'startAngle',
  'sweepAngle',
  'winding',
  'diameter',
  'previous',
] as const;

/** By the name on the command line. */
export const LAYOUTS = {
  tree: {
    summary: 'A tidy tree, for hierarchies',
    flags: [
      ...COMMON,
      'direction',
      'nodeSpacing',
      'subtreeSpacing',
      'aspectRatio',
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
      'stackLeaves',
      'rowSpacing',
      'rowIndent',
      'compaction',
      'parentSpot',
      'childSpot',
      'comments',
      'commentSpacing',
      'commentMargin',
      'assistants',
      'setsSpots',
      'setsParentSpot',
      'setsChildSpot',
      'previous',
    ],
    family: 'tree',
    run: tree,
  },
  radial: {
    summary: 'A tree on rings about its root',
    flags: [...HIERARCHY, 'subtreeSpacing', 'path', 'startAngle', 'sweepAngle', 'alignLeaves'],
    drawsSplines: true,
    family: 'tree',
    run: radial,
  },
  balloon: {
    summary: 'A tree with children in circles about their parents',
    flags: [...HIERARCHY, 'subtreeSpacing', 'path', 'startAngle'],
    family: 'tree',
    run: balloon,
  },
  mindmap: {
    summary: 'A tree with branches on both sides of its root',
    flags: [...HIERARCHY, 'direction', 'subtreeSpacing', 'path', 'side'],
    drawsSplines: true,
    isSideways: true,
    family: 'tree',
    run: mindmap,
  },
  'breadth-first': {
    summary: 'Rows or rings by distance from the roots',
    flags: [...HIERARCHY, 'direction', 'directed', 'maximal', 'circle', 'radius'],
    family: 'tree',
    run: breadthFirst,
  },
  layered: {
    summary: 'Layers with few crossings, for flows and dependencies',
    flags: [
      ...FLOWS,
      'layerAlign',
      'layering',
      'maxLayerWidth',
      'initialOrder',
      'iterations',
      'placement',
      'align',
      'edgeOrder',
      'setsSpots',
      'mergeEdges',
      'mergeParallel',
      'labelSide',
    ],
    drawsSplines: true,
    family: 'layered',
    run: layered,
  },
  flowchart: {
    summary: 'A flowchart with a straight main line, and branches beside it',
    flags: [...FLOWS, 'mainPath', 'side'],
    isFullOnly: true,
    family: 'layered',
    run: flowchart,
  },
  family: {
    summary: 'A family tree, with partners side by side',
    flags: [
      ...COMMON,
      'aspectRatio',
      'direction',
      'partners',
      'focus',
      'generationsUp',
      'generationsDown',
      'nodeSpacing',
      'partnerSpacing',
      'layerSpacing',
      'edgeSpacing',
      'effort',
      'previous',
      'seed',
    ],
    isFullOnly: true,
    family: 'layered',
    run: family,
  },
  circular: {
    summary: 'One circle, ellipse or spiral, with few crossings',
    flags: [...RING, 'arrangement', 'radius', 'aspectRatio', 'avoidOverlap'],
    family: 'circular',
    run: circular,
  },
  concentric: {
    summary: 'Rings, with the nodes that have most edges in the middle',
    flags: [...RING, 'layerSpacing', 'level', 'levelWidth', 'equidistant'],
    family: 'circular',
    run: concentric,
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
      'aspectRatio',
      'cellSize',
      'horizontalSpacing',
      'verticalSpacing',
      'spacingFactor',
      'alignment',
      'fillFrom',
      'avoidOverlap',
      'previous',
    ],
    family: 'grid',
    run: grid,
  },
  force: {
    summary: 'Distances as along the edges, for any network',
    flags: FORCES,
    family: 'force',
    run: force,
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
    family: 'force',
    run: springElectrical,
  },
  'fruchterman-reingold': {
    summary: 'The classic spring layout',
    flags: [...FORCES, 'stiffness', 'charge', 'iterations'],
    family: 'force',
    run: fruchtermanReingold,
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
    family: 'force',
    run: cose,
  },
  preset: {
    summary: 'The positions in the file; draws a stored drawing again',
    flags: [...COMMON, 'positions', 'previous'],
    family: 'core',
    run: preset,
  },
  random: {
    summary: 'Scattered, without overlap',
    flags: [...COMMON, 'direction', 'nodeSpacing', 'aspectRatio', 'seed'],
    family: 'core',
    run: random,
  },
} as const satisfies Record<string, LayoutRow>;

export type LayoutName = keyof typeof LAYOUTS;
