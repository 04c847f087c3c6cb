// Puts routes on edges as style bypasses, and takes them off again.
import type cytoscape from 'cytoscape';
import { hasStyles } from './measure.js';
import { styleOf, type Style } from './route-style.js';
import type { Edge, Result } from './types.js';

/** Names an edge's scratch entry: each property that was set, with the bypass that it replaced. */
const SCRATCH = '_espalier';

type Replaced = Record<string, string | undefined>;

/** Cytoscape has no public way to tell a bypass from a value of the style sheet. */
type Parsed = Edge & { pstyle(name: string): { bypass?: boolean; strValue: string } | undefined };

function bypass(edge: Edge, style: Style): void {
  const replaced = (edge.scratch(SCRATCH) ?? {}) as Replaced;
  for (const name of Object.keys(style)) {
    const earlier = (edge as Parsed).pstyle(name);
    replaced[name] = earlier?.bypass ? earlier.strValue : undefined;
  }
  edge.scratch(SCRATCH, replaced);
  edge.style(style);
}

/**
 * Takes Espalier's routes off these edges, which then follow the style sheet again. Any later
 * layout does this by itself for the edges of the nodes that it moves.
 *
 * @example
 * cy.on('grab', 'node', (event) => clearRoutes(event.target.connectedEdges()));
 */
export function clearRoutes(elements: cytoscape.Collection | cytoscape.EdgeCollection): void {
  elements.forEach((edge) => {
    const replaced = edge.scratch(SCRATCH) as Replaced | undefined;
    if (!replaced) return;
    edge.removeStyle(Object.keys(replaced).join(' '));
    edge.removeScratch(SCRATCH);
    for (const [name, value] of Object.entries(replaced)) if (value) edge.style(name, value);
  });
}

/** Clears the routes that moving these nodes would spoil. */
export function clearAround(eles: cytoscape.Collection): void {
  const nodes = eles.nodes();
  clearRoutes(nodes.union(nodes.ancestors()).union(nodes.descendants()).connectedEdges());
}

/** Needs the nodes at their final places, since routes are stated relative to them. */
export function applyRoutes(cy: cytoscape.Core, result: Result): void {
  if (!hasStyles(cy)) return;
  const routed = result.edges.flatMap((edge, at) => {
    const route = result.route(at);
    const style = edge.inside() && styleOf(edge, route);
    return style ? [{ edge, style, label: route.label }] : [];
  });
  cy.batch(() => {
    for (const { edge, style } of routed) {
      clearRoutes(edge);
      bypass(edge, style);
    }
  });
  // Only a renderer knows the midpoint, where Cytoscape puts an edge's label.
  if (!cy.container()) return;
  for (const { edge, label } of routed) {
    const middle = label && edge.midpoint();
    if (!label || !middle || !Number.isFinite(middle.x + middle.y)) continue;
    bypass(edge, { 'text-margin-x': label.x - middle.x, 'text-margin-y': label.y - middle.y });
  }
}
