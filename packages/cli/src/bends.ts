// The routes of a file that was drawn in an editor.
import type { Drawing } from '@espalier/core';
import { clipStart } from '@espalier/core/internal/features';
import type { FileEdge, FileGraph } from '@espalier/formats';

/**
 * The graph as a stored drawing, whose routes `preset` keeps. They are cut here, at the outlines of
 * the nodes as `placed`, because a box may have grown for its text and a group's follows its members.
 */
export function withRoutes(graph: FileGraph, placed: Drawing): FileGraph {
  const boxes = new Map(placed.nodes.map((node) => [`${node.id}`, node]));
  const edges = graph.edges.map((edge, at): FileEdge => {
    const drawn = placed.edges[at];
    const { curve = 'line', points = [] } = edge.points ? edge : (drawn ?? {});
    const path = { curve, points: [...points] };
    for (const end of edge.points ? [edge.source, edge.target] : []) {
      const box = boxes.get(`${end}`);
      if (box) clipStart(path, box, box.shape);
      path.points.reverse();
    }
    const [[start], offset] = [path.points, edge.labelOffset];
    if (!start || !offset || !drawn?.label) return edge.points ? { ...edge, ...path } : edge;
    const label = { ...drawn.label, x: start.x + offset.x, y: start.y + offset.y };
    return { ...edge, ...path, label };
  });
  const nodes = graph.nodes.map((node, at) => {
    const { x, y, width, height } = placed.nodes[at] ?? node;
    return { ...node, x, y, width, height };
  });
  return { ...graph, version: 1, bounds: placed.bounds, nodes, edges };
}
