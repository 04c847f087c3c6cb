// From the flags and the file's wishes to a plan. Flags win over the file, and the file over defaults.
import type { FileGraph } from '@espalier/formats';
import { LAYOUTS, type LayoutName } from '@espalier/layouts';
import { columnValues, matches } from './columns.js';
import { UsageError } from './errors.js';
import { Column, flagName } from './flags.js';
import { isDrawing } from './input.js';
import type { LayoutFlags, LayoutChoice } from './layout-flags.js';
import { findPerson, hasPartnerKind } from './people.js';
import { LABEL_OPTIONS, type Plan } from './plan.js';
import { shareFlags, type RouterFlags } from './router.js';
import { sizedNodes } from './sizes.js';

export interface Wishes {
  layoutFlags: LayoutFlags;
  routerFlags: RouterFlags;
}

/** The options that differ by edge. Any other column or function is one of the nodes. */
const BY_EDGE = ['affectsLayering', 'mergeEdges', 'sourceLabel', 'targetLabel', 'edgeLabelSize'];

const flagsOf = (name: LayoutName): readonly string[] => LAYOUTS[name].flags;

const takes = (name: LayoutName, option: string): boolean =>
  flagsOf(name).includes(option) || LABEL_OPTIONS.includes(option);

/** The first flag that the layout does not take. */
export function strayFlag(
  name: LayoutName,
  { layoutFlags, routerFlags }: Wishes,
): string | undefined {
  const isRouters = (option: string): boolean => option === 'edgeSpacing' && !!routerFlags.route;
  return Object.keys(layoutFlags).find(
    (option) => !flagsOf(name).includes(option) && !isRouters(option),
  );
}

export function refuseStray(name: LayoutName, stray: string): never {
  const owners = (Object.keys(LAYOUTS) as LayoutName[]).filter((other) =>
    flagsOf(other).includes(stray),
  );
  const router = stray === 'edgeSpacing' ? ', or add --route' : '';
  throw new UsageError(
    `The ${name} layout has no --${flagName(stray)}; give --layout ${owners.join(' or ')}${router}, or see espalier --layout ${name} --help.`,
  );
}

export function makePlan(
  file: FileGraph,
  name: LayoutName,
  { layoutFlags, routerFlags }: Wishes,
  previous: FileGraph | undefined,
): Plan {
  const layout: LayoutChoice = LAYOUTS[name];
  const { nodes, edges } = file;
  // A file's direction is that of a flow, which a mind map does not have.
  const wished = Object.entries(file.options).filter(
    ([option, value]) =>
      value !== undefined && takes(name, option) && !(name === 'mindmap' && option === 'direction'),
  );
  const { forLayout, forRouter } = shareFlags(layout, layoutFlags, routerFlags);
  const { nodeSize, ...flags }: LayoutFlags = { ...Object.fromEntries(wished), ...forLayout };
  delete flags.partners;
  checkFlags(layout, flags, layoutFlags.cornerRadius);

  const isSideways = flags.direction
    ? flags.direction === 'right' || flags.direction === 'left'
    : !!layout.isSideways && flags.side !== 'top' && flags.side !== 'bottom';
  const plan: Plan = {
    graph: { ...storedParts(file), nodes: sizedNodes(nodes, isSideways, nodeSize), edges },
    options: name === 'tree' && isSideways ? listOptions(flags) : {},
    byNode: {},
    byEdge: {},
    router: forRouter,
  };
  for (const [option, value] of Object.entries<unknown>(flags)) {
    const isByEdge = BY_EDGE.includes(option) || (option === 'side' && name === 'flowchart');
    const [items, answers] = isByEdge ? [edges, plan.byEdge] : [nodes, plan.byNode];
    if (value instanceof Column) answers[option] = columnValues(items, value, option);
    else if (typeof value === 'function') answers[option] = items.map((item) => value(item));
    else plan.options[option] = value;
  }
  if (layoutFlags.partners) plan.byEdge.partners = matches(edges, layoutFlags.partners, 'partners');
  else if (name === 'family')
    plan.byEdge.partners = edges.map(file.options.partners ?? hasPartnerKind);
  if (flags.focus !== undefined) plan.options.focus = findPerson(nodes, flags.focus);
  if (previous) {
    plan.options.previous = {
      ...storedParts(previous),
      nodes: previous.nodes,
      edges: previous.edges,
    };
  }
  return plan;
}

/** What a stored drawing has besides its nodes and edges. */
function storedParts(file: FileGraph): object {
  if (!isDrawing(file)) return {};
  return Object.fromEntries(
    Object.entries(file).filter(([key]) => ['version', 'bounds', 'bands'].includes(key)),
  );
}

/** Siblings that are stacked read as a list, and look best aligned and close together. */
const listOptions = ({ nodeSpacing }: LayoutFlags): Plan['options'] => ({
  layerAlign: 'start',
  ...(nodeSpacing === undefined && { nodeSpacing: 10, subtreeSpacing: 20 }),
});

function checkFlags(layout: LayoutChoice, flags: LayoutFlags, radius: number | undefined): void {
  if (flags.effort !== undefined && flags.iterations !== undefined) {
    throw new UsageError('--iterations takes the place of --effort; give one of them.');
  }
  if (flags.focus === undefined && (flags.generationsUp ?? flags.generationsDown) !== undefined) {
    throw new UsageError(
      '--generations-up and --generations-down count from one person; give --focus too.',
    );
  }
  const routing = flags.routing ?? (layout.drawsSplines ? 'spline' : undefined);
  if (flags.mergeEdges && routing === 'none') {
    throw new UsageError(
      '--merge-edges has no edges to merge when the routing is none; leave it out, or give another --routing.',
    );
  }
  if (radius === undefined || (routing !== 'spline' && routing !== 'none')) return;
  throw new UsageError(
    `--corner-radius has no corners to round when the routing is ${routing}; give --routing orthogonal or polyline.`,
  );
}
