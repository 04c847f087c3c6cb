// The features of a full layout.
import { connect, NO_SKETCH, type Connections } from '../edges/connect.js';
import type { Routing } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph } from '../graph/graph.js';
import { createLayout } from '../layout/kernel.js';
import type { Feature } from '../layout/pipeline.js';
import type { Layout, LayoutDefinition, OptionSet } from '../layout/types.js';
import { bands } from './bands/bands.js';
import { boundingBox } from './bounding-box/bounding-box.js';
import { clearing, type Detours } from './clearing/clearing.js';
import { clipping } from './clipping/clipping.js';
import { closedGroups } from './closed-groups/closed-groups.js';
import { componentGaps } from './component-gaps/component-gaps.js';
import { cornerRadius } from './corner-radius/corner-radius.js';
import { detours } from './detours/detours.js';
import { directEdges } from './direct-edges/direct-edges.js';
import { edgeLabels } from './edge-labels/edge-labels.js';
import { finish } from './finish/finish.js';
import { fixed } from './fixed/fixed.js';
import { groups } from './groups/groups.js';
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
import { straightEdges } from './straight-edges/straight-edges.js';
import { transform } from './transform/transform.js';

/** From the inside out: each wraps the steps of those before it. */
const featuresWith = (ownDetours?: Detours): Feature[] => [
  straightEdges,
  directEdges,
  clipping,
  loops,
  edgeLabels,
  labelSizes,
  labelWrapping,
  storedRoutes,
  closedGroups,
  boundingBox,
  fixed,
  include,
  transform,
  shapes,
  ports,
  sideLabels,
  groups,
  dropUnfitting,
  leadEnds,
  bands,
  packing,
  componentGaps,
  previous,
  finish,
  clearing(ownDetours),
  cornerRadius,
];

/**
 * Makes a layout function of an algorithm that places one connected graph downwards. The function
 * checks input and options, and adds directions, groups, packing, edges and `layoutAsync`.
 */
export function defineLayout<
  Options extends OptionSet = Record<never, never>,
  Facts = undefined,
  Info = Record<never, never>,
>(definition: LayoutDefinition<Options, Facts, Info>): Layout<Options, Info> {
  return defineWithDetours(definition);
}

/** `otherNames` has, by option, a pattern for the names that other libraries give it, in lower case. */
type Define = <
  Options extends OptionSet = Record<never, never>,
  Facts = undefined,
  Info = Record<never, never>,
>(
  definition: LayoutDefinition<Options, Facts, Info>,
  otherNames?: PeerNames,
) => Layout<Options, Info>;

/** `defineLayout` for our own layouts. */
export const defineWithDetours: Define = (definition, otherNames) =>
  createLayout(definition, [peerNames(otherNames), ...featuresWith(detours)]);

/** The same for a layout whose edges find their own ways, or are meant to be direct. */
export const defineWithoutDetours: Define = (definition, otherNames) =>
  createLayout(definition, [peerNames(otherNames), ...featuresWith()]);

/** Gives the path that an edge gets when a layout draws none. */
export const directPaths = (graph: Graph, boxes: Boxes, routing: Routing): Connections['path'] =>
  connect(featuresWith(), graph, boxes, NO_SKETCH, { routing, directionOf: () => 'down' }).path;
