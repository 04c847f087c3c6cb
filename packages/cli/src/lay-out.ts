import type { LayoutResult, Rect } from '@espalier/core';
import { labelSize } from '@espalier/core/scene';
import { UsageError } from './errors.js';
import { flagName } from './flags.js';
import type { FileGraph, FileNode } from './graph.js';
import { LAYOUTS, type LayoutChoice, type LayoutFlags, type LayoutName } from './layouts.js';

/** Where labels wrap. Side by side, nodes should be narrow; stacked, they should be low. */
const WRAP_WIDTH = { upright: 140, sideways: 280 };

/** Wider than a screen, and so flat that its text is unreadable when it is fitted to one. */
const isTooWide = ({ width, height }: Rect): boolean => width > 1800 && width > 3 * height;

export interface Outcome {
  result: LayoutResult<FileNode, unknown>;
  /** The layout that ran, and any choice made for the user. */
  description: string;
}

/** Lays the graph out, with each node that has no size made to fit its text. */
export function layOut(
  graph: FileGraph,
  asked: LayoutName | undefined,
  flags: LayoutFlags,
): Outcome {
  const name = asked ?? (graph.isDrawing ? 'preset' : 'tree');
  const layout: LayoutChoice = LAYOUTS[name];
  checkFlags(name, layout, flags);

  const run = (options: LayoutFlags): Outcome['result'] => {
    const isSideways = options.direction === 'right' || options.direction === 'left';
    const wrapWidth = isSideways ? WRAP_WIDTH.sideways : WRAP_WIDTH.upright;
    return layout.run(graph.input, {
      ...options,
      nodeSize: (node) =>
        labelSize(graph.textOf(node), {
          shape: node.shape,
          // A node that has only a width wraps its text inside that, less the margins.
          wrapWidth: node.width == null ? wrapWidth : Math.max(0, node.width - 24),
        }),
    });
  };

  const result = run(flags);
  if (layout.turnsWhenWide && !flags.direction && isTooWide(result.bounds)) {
    const turned = run({ ...flags, direction: 'right' });
    if (turned.bounds.width < result.bounds.width) {
      return { result: turned, description: `${name} layout, turned right to fit` };
    }
  }
  return { result, description: `${name} layout` };
}

function checkFlags(name: string, layout: LayoutChoice, flags: LayoutFlags): void {
  const given = Object.keys(flags) as (keyof LayoutFlags)[];
  const stray = given.find((option) => !layout.flags.includes(option));
  if (!stray) return;
  const taken = layout.flags.map((option) => `--${flagName(option)}`).join(', ');
  throw new UsageError(
    `The ${name} layout has no --${flagName(stray)}; choose another --layout, or use ${taken}.`,
  );
}
