import type { Point } from '@espalier/core';
import { nesting } from '@espalier/core/internal';
import { Grid } from '@espalier/core/internal/geometry';
import { Obstacles } from '@espalier/core/internal/router';
import { NONE, type Boxes, type Graph, type Steps } from '@espalier/core/toolkit';
import { BoxTree } from './box-tree.js';

/** A group inside more groups than this is known by its border, so that no place is in very many. */
const DEEP = 8;

class TreeObstacles extends Obstacles {
  declare readonly grid: BoxTree;

  override blocker(
    a: Point,
    b: Point,
    margin: number,
    edge: { source: number; target: number },
    skipped = NONE,
    alsoSkipped = NONE,
  ): number {
    return this.grid.first(a, b, margin, edge, skipped, alsoSkipped);
  }
}

/** The nodes, groups and titles, in an index that neither deep nesting nor long lines make slow. */
export function* obstaclesOf(
  graph: Pick<Graph, 'nodeCount' | 'parent' | 'group'>,
  boxes: Boxes,
): Steps<Obstacles> {
  const { parent, group } = graph;
  const depthOf = new Int32Array(graph.nodeCount);
  if (parent) {
    for (const node of nesting(parent).order)
      if (parent[node] !== NONE) depthOf[node] = depthOf[parent[node]] + 1;
  }
  const isHollow = (item: number): boolean => !!group?.[item] && depthOf[item] > DEEP;
  const tree = new BoxTree(Grid.around(boxes.x, boxes.y), isHollow);
  const obstacles = new TreeObstacles(graph, boxes, tree);
  yield* tree.build(obstacles);
  return obstacles;
}
