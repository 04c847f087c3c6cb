import { UsageError } from './errors.js';
import { flagName, numberFlag, switchFlag, type Values } from './flags.js';
import type { LayoutFlags, LayoutChoice } from './layout-flags.js';

/** `--route`, and the flags that go to the router alone, as the option of the same name. */
export const ROUTER_FLAGS = {
  route: switchFlag('Routes the edges around the nodes; orthogonal unless --routing is given'),
  margin: numberFlag('How far edges stay from nodes. Default: 8'),
  bendCost: numberFlag('How much longer an edge may get to save a bend. Default: 50'),
  crossingCost: numberFlag('How much longer an edge may get to save a crossing. Default: 100'),
};

export type RouterFlags = Values<typeof ROUTER_FLAGS>;

/** Says which flags go to the layout, and which to the router if it is to run. */
export function shareFlags(
  layout: LayoutChoice,
  flags: LayoutFlags,
  { route, ...own }: RouterFlags,
): { forLayout: LayoutFlags; forRouter?: Record<string, unknown> } {
  const { routing = 'orthogonal', cornerRadius, edgeSpacing, ...rest } = flags;
  const isSpacingShared = layout.flags.includes('edgeSpacing');
  const [tuned] = Object.keys(
    isSpacingShared || edgeSpacing === undefined ? own : { ...own, edgeSpacing },
  ).map(flagName);
  if (!route) {
    if (tuned) throw new UsageError(`--${tuned} is for the router here; add --route.`);
    return { forLayout: flags };
  }
  if (flags.mergeEdges) {
    throw new UsageError(
      '--route draws every edge afresh, which undoes --merge-edges; give one of them.',
    );
  }
  if (tuned && (routing === 'straight' || routing === 'none')) {
    throw new UsageError(
      `--${tuned} does nothing with --routing ${routing}; leave it out, or give orthogonal, polyline or spline.`,
    );
  }
  return {
    // The layout is told the routing too, so that it leaves the room that such edges need.
    forLayout: { ...rest, routing, ...(isSpacingShared && { edgeSpacing }) },
    forRouter: { ...own, routing, cornerRadius, edgeSpacing, limits: flags.limits },
  };
}
