// Where the items of a scene may put ink, found without making their paths.
import type { Rect } from '@espalier/core';
import type { LiveEdge, LiveNode, LiveScene } from '@espalier/core/scene';
import { rect } from '@espalier/core/internal/geometry';

/** Room for outlines, ports and arrowheads, in line widths. */
const FRINGE = 8;

/** For each item of a list, its left, top, right and bottom in turn. */
type Sides = Float64Array;

/** The reach of each node and edge of a scene, and of everything in it. */
export interface Reach {
  nodes: Sides;
  edges: Sides;
  all: Rect;
}

const fringeOf = ({ style }: LiveNode | LiveEdge): number =>
  FRINGE * Math.max(1, style.strokeWidth ?? 1);

function nodeSides(nodes: readonly LiveNode[]): Sides {
  const sides = new Float64Array(4 * nodes.length);
  nodes.forEach((node, index) => {
    const { x, y, width, height } = node.box;
    const fringe = node.style.overflow === 'visible' ? Infinity : fringeOf(node);
    sides[4 * index] = x - width / 2 - fringe;
    sides[4 * index + 1] = y - height / 2 - fringe;
    sides[4 * index + 2] = x + width / 2 + fringe;
    sides[4 * index + 3] = y + height / 2 + fringe;
  });
  return sides;
}

function edgeSides(edges: readonly LiveEdge[]): Sides {
  const sides = new Float64Array(4 * edges.length);
  edges.forEach((edge, index) => {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of edge.route.points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    const fringe = fringeOf(edge);
    sides[4 * index] = left - fringe;
    sides[4 * index + 1] = top - fringe;
    sides[4 * index + 2] = right + fringe;
    sides[4 * index + 3] = bottom + fringe;
  });
  return sides;
}

export function reachOf(scene: LiveScene): Reach {
  const [nodes, edges] = [nodeSides(scene.nodes), edgeSides(scene.edges)];
  if (scene.bands.length > 0 || scene.caption || scene.outsideLabels?.length)
    return { nodes, edges, all: scene.area };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const sides of [nodes, edges, nodeSides(scene.groups)]) {
    for (let at = 0; at < sides.length; at += 4) {
      left = Math.min(left, sides[at]);
      top = Math.min(top, sides[at + 1]);
      right = Math.max(right, sides[at + 2]);
      bottom = Math.max(bottom, sides[at + 3]);
    }
  }
  return { nodes, edges, all: rect(left, top, right, bottom) };
}

/** The items that reach into `area`. */
export const within = <Item>(items: readonly Item[], sides: Sides, area: Rect): Item[] =>
  items.filter(
    (_, index) =>
      sides[4 * index] <= area.right &&
      sides[4 * index + 1] <= area.bottom &&
      sides[4 * index + 2] >= area.left &&
      sides[4 * index + 3] >= area.top,
  );
