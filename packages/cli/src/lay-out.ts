import type { LayoutResult, Rect } from '@espalier/core';
import { labelSize } from '@espalier/core/scene';
import { route } from '@espalier/route';
import { UsageError } from './errors.js';
import { flagName } from './flags.js';
import type { FileGraph, FileNode } from './graph.js';
import { type LayoutFlags } from './layout-flags.js';
import { LAYOUTS, type LayoutChoice, type LayoutName } from './layouts.js';
import { shareFlags, type RouterFlags } from './router.js';

/** Where labels wrap. Side by side, nodes should be narrow; stacked, they should be low. */
const WRAP_WIDTH = { upright: 140, sideways: 280 };

/** Wider than a screen, and so flat that its text is unreadable when it is fitted to one. */
const isTooWide = ({ width, height }: Rect): boolean => width > 1800 && width > 3 * height;

export interface Outcome {
  result: LayoutResult<FileNode, unknown>;
  /** The layout that ran, and any choice made for the user. */
  description: string;
}

/** Lays the graph out, and then routes its edges if that is asked for. */
export function layOut(
  graph: FileGraph,
  asked: LayoutName | undefined,
  layoutFlags: LayoutFlags,
  routerFlags: RouterFlags,
): Outcome {
  const name = asked ?? (graph.isDrawing ? 'preset' : 'tree');
  const layout: LayoutChoice = LAYOUTS[name];
  const { forLayout, forRouter } = shareFlags(layout, layoutFlags, routerFlags);
  checkFlags(name, layout, forLayout);
  checkCorners(
    layoutFlags.cornerRadius,
    forLayout.routing ?? (layout.drawsSplines ? 'spline' : undefined),
  );

  const placed = place(graph, name, forLayout);
  if (!forRouter) return placed;
  return {
    result: route(placed.result, forRouter),
    description: `${placed.description}, edges routed`,
  };
}

/** Runs the layout, with each node that has no size made to fit its text. */
function place(graph: FileGraph, name: LayoutName, flags: LayoutFlags): Outcome {
  const layout: LayoutChoice = LAYOUTS[name];
  const run = (options: LayoutFlags): Outcome['result'] => {
    const isSideways =
      layout.isSideways || options.direction === 'right' || options.direction === 'left';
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
  if (
    layout.turnsWhenWide &&
    !flags.direction &&
    !flags.alignment &&
    !flags.breadthLimit &&
    isTooWide(result.bounds)
  ) {
    const turned = run({ ...flags, direction: 'right' });
    if (turned.bounds.width < result.bounds.width) {
      return { result: turned, description: `${name} layout, turned right to fit` };
    }
  }
  return { result, description: `${name} layout` };
}

function checkCorners(radius: number | undefined, routing: LayoutFlags['routing']): void {
  if (radius === undefined || (routing !== 'spline' && routing !== 'none')) return;
  throw new UsageError(
    `--corner-radius has no corners to round when the routing is ${routing}; give --routing orthogonal or polyline.`,
  );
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
