// The features of a full layout.
import { connect, NO_SKETCH, type Connections } from '../edges/connect.js';
import type { Routing } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph } from '../graph/graph.js';
import { createLayout } from '../layout/kernel.js';
import type { Feature } from '../layout/pipeline.js';
import type { Layout, LayoutDefinition, OptionSet } from '../layout/types.js';
import { aspectRatio } from './aspect-ratio/aspect-ratio.js';
import { bands } from './bands/bands.js';
import { ownBands } from './bands/own-bands.js';
import { boundingBox } from './bounding-box/bounding-box.js';
import { clearing, type Detours } from './clearing/clearing.js';
import { clipping } from './clipping/clipping.js';
import { closedGroups } from './closed-groups/closed-groups.js';
import { entryHooks } from './closed-groups/entries.js';
import type { ScopeHooks } from './closed-groups/scopes.js';
import { componentGaps, packByGaps } from './component-gaps/component-gaps.js';
import { cornerRadius } from './corner-radius/corner-radius.js';
import { detours } from './detours/detours.js';
import { directEdges } from './direct-edges/direct-edges.js';
import { edgeLabels } from './edge-labels/edge-labels.js';
import { finish } from './finish/finish.js';
import { fixed } from './fixed/fixed.js';
import { groups } from './groups/groups.js';
import { openGroups } from './groups/open-groups.js';
import { include } from './include/include.js';
import { labelSizes } from './label-sizes/label-sizes.js';
import { labelWrapping } from './label-wrapping/label-wrapping.js';
import { loops } from './loops/loops.js';
import { packing } from './packing/packing.js';
import { peerNames, type PeerNames } from './peer-names/peer-names.js';
import { ports } from './ports/ports.js';
import { previous } from './previous/previous.js';
import { dropUnfitting } from './refit/drop-unfitting.js';
import { leadEnds } from './refit/lead-ends.js';
import { shapes } from './shapes/shapes.js';
import { sideLabels } from './side-labels/side-labels.js';
import { storedRoutes } from './stored-routes/stored-routes.js';
import { parallelEdges } from './straight-edges/straight-edges.js';
import { transform } from './transform/transform.js';

/** What only some of our layouts can reach. Each names those that it needs, and carries no others. */
interface Extras {
  /** Unless its edges find their own ways, or are meant to be direct. */
  detours?: Detours;
  /** If it always places separate parts itself, then at most `aspectRatio`. */
  packParts?: Feature[];
  /** If it lays out groups itself. */
  openGroups?: Feature;
  /** If it makes bands, or keeps the caller's places. */
  ownBands?: Feature;
  /** If its definition has that step. */
  finish?: Feature;
  /** If it takes part in closing groups. */
  scopeHooks?: ScopeHooks;
}

/** From the inside out: each wraps the steps of those before it. */
const featuresWith = (extras: Extras): Feature[] => [
  parallelEdges,
  directEdges,
  clipping,
  loops,
  edgeLabels,
  labelSizes,
  labelWrapping,
  storedRoutes,
  closedGroups(extras.scopeHooks),
  boundingBox,
  fixed,
  include,
  transform,
  shapes,
  ports,
  sideLabels,
  groups,
  extras.openGroups ?? {},
  dropUnfitting,
  leadEnds,
  bands,
  extras.ownBands ?? {},
  componentGaps,
  ...(extras.packParts ?? []),
  extras.finish ?? {},
  clearing(extras.detours),
  cornerRadius,
];

/** Lays out each connected part alone, and packs the parts. */
export const packParts: Feature[] = [packing, packByGaps, previous, aspectRatio];

/**
 * Makes a layout function of an algorithm that places one connected graph downwards. The function
 * checks input and options, and adds directions, groups, packing, edges and `layoutAsync`.
 */
export function defineLayout<
  Options extends OptionSet = Record<never, never>,
  Facts = undefined,
  Info = Record<never, never>,
>(definition: LayoutDefinition<Options, Facts, Info>): Layout<Options, Info> {
  const scopeHooks = definition.finish && entryHooks;
  // An `aspectRatio` of its own means what its author likes, and one that packs alone has no use for ours.
  const isOwn = definition.options?.aspectRatio ?? definition.handles?.components === true;
  const packs = packParts.filter((feature) => !isOwn || feature !== aspectRatio);
  return defineWith(
    { detours, packParts: packs, openGroups, ownBands, finish, scopeHooks },
    definition,
  );
}

/**
 * `defineLayout` for our own layouts. `otherNames` has, by option, a pattern for the names that other
 * libraries give it, in lower case.
 */
export const defineWith = <
  Options extends OptionSet = Record<never, never>,
  Facts = undefined,
  Info = Record<never, never>,
>(
  extras: Extras,
  definition: LayoutDefinition<Options, Facts, Info>,
  otherNames?: PeerNames,
): Layout<Options, Info> =>
  createLayout(definition, [peerNames(otherNames), ...featuresWith(extras)]);

/** Gives the path that an edge gets when a layout draws none. */
export const directPaths = (graph: Graph, boxes: Boxes, routing: Routing): Connections['path'] =>
  connect(featuresWith({}), graph, boxes, NO_SKETCH, { routing, directionOf: () => 'down' }).path;
