// Which layout fits a graph, when the user names none.
import type { FileGraph } from '@espalier/formats';
import type { LayoutName } from '@espalier/layouts';
import { isDrawing } from './input.js';
import type { LayoutFlags } from './layout-flags.js';
import type { Wishes } from './make-plan.js';
import { hasPositions } from './positions.js';
import type { Structure } from './structure.js';

export interface Choice {
  name: LayoutName;
  /** Follows "for". */
  reason: string;
}

/**
 * Layers stay readable up to this many edges, and this many for each node. Edge lists of networks
 * look directed too, so more is allowed only where there is a sign of a flow: no cycle, or DOT.
 */
const FLOW = { edges: 2000, density: 1.5, acyclicDensity: 2.5, dotDensity: 4 };
/** A graph with no more nodes than this reads well in layers, whatever its edges. */
const SMALL = 30;

/** The layouts that fit, the best first. The later ones are for flags that it does not take. */
export function fittingLayouts(graph: FileGraph, structure: Structure): Choice[] {
  const { hasGroups } = structure;
  const fitting = byStructure(graph, structure);
  if (isDrawing(graph)) fitting.unshift({ name: 'preset', reason: 'a stored drawing' });
  else if (hasPositions(graph.nodes)) {
    fitting.unshift({ name: 'preset', reason: 'the positions in the file' });
  }
  const others = ['layered', hasGroups ? 'cose' : 'force', 'flowchart', 'family'] as const;
  return [...fitting, ...others.map((name) => ({ name, reason: 'the flags given' }))];
}

function byStructure(
  { nodes, edges, format, isDirected, options }: FileGraph,
  { hasGroups, hasPorts, isForest, density, isAcyclic }: Structure,
): Choice[] {
  const layered = (reason: string): Choice[] => [{ name: 'layered', reason }];
  const { sameLayer, firstLayer, lastLayer, affectsLayering } = options;
  const hasRules = sameLayer?.length || firstLayer?.length || lastLayer?.length || affectsLayering;
  if (options.partners) return [{ name: 'family', reason: 'a family tree' }];
  if (hasRules) return layered("the file's rules about layers");
  if (hasPorts) return layered('a graph with ports');
  if (format === 'mermaid') return layered('a flowchart');
  if (edges.length === 0 && nodes.length > 1) {
    return [{ name: 'grid', reason: 'nodes without edges' }];
  }
  const hasLengths = edges.some(({ minLength = 1 }) => minLength !== 1);
  // Layers give a label room along its edge, where the authors of DOT expect it.
  const hasLabels =
    format === 'dot' && edges.length <= FLOW.edges && edges.some(({ label }) => label);
  if (isForest && hasLabels) return layered('a tree with labels on its edges');
  if (isForest && !hasGroups && !hasLengths) return [{ name: 'tree', reason: 'a hierarchy' }];
  if (options.direction) return layered('a flow with a direction');

  const usual = isAcyclic ? FLOW.acyclicDensity : FLOW.density;
  const isSparse = density <= (format === 'dot' ? FLOW.dotDensity : usual);
  const isFlow = edges.length <= FLOW.edges && (nodes.length <= SMALL || isSparse);
  if (isDirected && isFlow) return layered(hasGroups ? 'a flow with groups' : 'a directed flow');
  if (hasGroups) return [{ name: 'cose', reason: 'a network with groups' }];
  const kind = !isDirected ? 'an undirected' : isSparse ? 'a large' : 'a dense';
  return [{ name: 'force', reason: `${kind} network` }];
}

/** Whether the edges of some parent would hide each other's looks or labels on one trunk. */
function needsFan({ edges, format }: FileGraph): boolean {
  const looks = new Map<string, string>();
  return edges.some(({ source, style = {}, label, sourceLabel, targetLabel }) => {
    const { sourceArrow = 'none', stroke, strokeWidth, dash } = style ?? {};
    const look = JSON.stringify([sourceArrow, stroke, strokeWidth, dash]);
    const before = looks.get(`${source}`);
    looks.set(`${source}`, look);
    // The authors of DOT expect each edge to run by itself, with its text beside it.
    if (format === 'dot' && (label ?? targetLabel)) return true;
    return !!sourceLabel || (before !== undefined && before !== look);
  });
}

const TRUNK_FLAGS = [
  'routing',
  'cornerRadius',
  'setsSpots',
  'setsParentSpot',
  'parentSpot',
  'alignment',
  'treeStyle',
  'alternate',
  'breadthLimit',
  'stackLeaves',
];
const SIDES = { down: 'bottom-side', up: 'top-side', right: 'right-side', left: 'left-side' };

/** The flags that give each edge of a tree a line of its own, if it needs one and none is asked for. */
export function treeDefaults(graph: FileGraph, { layoutFlags, routerFlags }: Wishes): LayoutFlags {
  const isDecided = routerFlags.route || TRUNK_FLAGS.some((flag) => flag in layoutFlags);
  if (isDecided || !needsFan(graph)) return {};
  const { routing = 'straight' } = graph.options;
  return routing === 'orthogonal'
    ? { parentSpot: SIDES[layoutFlags.direction ?? graph.options.direction ?? 'down'] }
    : { routing: 'straight', setsParentSpot: false };
}
