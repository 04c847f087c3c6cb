// The layouts that the command offers. A new one is a row in LAYOUTS, and a row in LAYOUT_FLAGS for
// each option that no other layout has.
import { preset, random, type LayoutInput, type LayoutResult, type Size } from '@espalier/core';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';
import { UsageError } from './errors.js';
import { choiceFlag, numberFlag, type Values } from './flags.js';
import type { FileNode } from './graph.js';

/** Flags that go to the layout, as the option of the same name. */
export const LAYOUT_FLAGS = {
  direction: choiceFlag(['down', 'up', 'right', 'left'], 'down, or right for a wide tree'),
  routing: choiceFlag(['straight', 'polyline', 'orthogonal', 'spline', 'none'], "the layout's"),
  cornerRadius: numberFlag('Rounds the corners of orthogonal and polyline edges. Default: 0'),
  nodeSpacing: numberFlag('The gap between neighbours. Default: 20, or 10 in a sideways tree'),
  subtreeSpacing: numberFlag('The gap between cousins. Default: 20, or --node-spacing if given'),
  layerSpacing: numberFlag('The gap between one layer and the next. Default: 50'),
  edgeSpacing: numberFlag('The gap between edges that run side by side. Default: 10'),
  componentSpacing: numberFlag('The gap between unconnected parts. Default: 40'),
  sorting: choiceFlag(['input', 'reverse', 'ascending', 'descending'], 'input'),
  path: choiceFlag(['children', 'parents'], 'edges point to children'),
  cycleRemoval: choiceFlag(['greedy', 'depth-first'], 'greedy'),
  layering: choiceFlag(
    ['network-simplex', 'longest-path-source', 'longest-path-sink'],
    'network-simplex',
  ),
  maxLayerWidth: numberFlag('Wraps layers that are broader than this. Default: none'),
  initialOrder: choiceFlag(['depth-first-out', 'depth-first-in', 'input'], 'depth-first-out'),
  effort: choiceFlag(['none', 'fast', 'normal', 'thorough'], 'normal'),
  iterations: numberFlag('The sweeps that reduce crossings, in place of --effort'),
  placement: choiceFlag(
    ['network-simplex', 'brandes-koepf', 'packed'],
    'network-simplex, or brandes-koepf with --align',
  ),
  align: choiceFlag(
    ['balanced', 'top-left', 'top-right', 'bottom-left', 'bottom-right'],
    'balanced',
  ),
  portOrder: choiceFlag(['free', 'fixed'], 'free'),
  seed: numberFlag('The same seed gives the same drawing. Default: 1'),
};

export type LayoutFlags = Values<typeof LAYOUT_FLAGS>;

export interface LayoutChoice {
  summary: string;
  /** The flags that it honours. Any other is refused. */
  flags: readonly (keyof LayoutFlags)[];
  /** Whether it grows in layers, so that turning a wide drawing makes it narrow. */
  turnsWhenWide?: boolean;
  /** Whether its edges are splines unless `--routing` says otherwise. */
  drawsSplines?: boolean;
  run(
    input: LayoutInput<FileNode, unknown>,
    options: LayoutFlags & { nodeSize: (node: FileNode) => Size },
  ): LayoutResult<FileNode, unknown>;
}

const COMMON = ['routing', 'cornerRadius', 'componentSpacing'] as const;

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
    ],
    turnsWhenWide: true,
    run(input, options) {
      // Siblings that are stacked read as a list, and look best close together.
      const isSideways = options.direction === 'right' || options.direction === 'left';
      const isList = isSideways && options.nodeSpacing === undefined;
      const spacing = isList ? { nodeSpacing: 10, subtreeSpacing: 20 } : {};
      return tree(input, { layerAlign: isSideways ? 'start' : 'center', ...spacing, ...options });
    },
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
