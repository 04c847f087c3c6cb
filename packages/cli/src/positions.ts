// A file's own positions, which were often made for dots and are too close for labelled boxes.
import type { Box } from '@espalier/core';
import type { FileNode } from '@espalier/formats';

export function leavesOf(nodes: readonly FileNode[]): FileNode[] {
  const groups = new Set(nodes.flatMap(({ parent }) => (parent == null ? [] : [`${parent}`])));
  return nodes.filter(({ id, isGroup }) => !isGroup && !groups.has(`${id}`));
}

/** Whether nearly all nodes have a place of their own. Many files put every node at 0, 0. */
export function hasPositions(nodes: readonly FileNode[]): boolean {
  const leaves = leavesOf(nodes);
  const places = new Set(
    leaves.flatMap(({ x, y }) => (x == null || y == null ? [] : [`${x} ${y}`])),
  );
  return places.size > 1 && places.size >= 0.9 * leaves.length;
}

const isBox = (node: FileNode): node is FileNode & Box =>
  [node.x, node.y, node.width, node.height].every(Number.isFinite);

/** About how many comparisons to spend; of a larger graph, a sample is measured. */
const WORK = 20_000_000;

/** For each node, in ascending order: how much the positions must grow to clear it of all others. */
export function crowding(nodes: readonly FileNode[]): number[] {
  const boxes = leavesOf(nodes).filter(isBox);
  const step = Math.ceil(boxes.length ** 2 / WORK);
  const growthFor = (a: Box): number => {
    let most = 0;
    for (const b of boxes) {
      const across = (a.width + b.width) / 2 / Math.abs(a.x - b.x);
      const down = (a.height + b.height) / 2 / Math.abs(a.y - b.y);
      if (a !== b && across > most && down > most) most = Math.min(across, down);
    }
    return most;
  };
  return boxes
    .filter((_, at) => at % step === 0)
    .map(growthFor)
    .sort((a, b) => a - b);
}

export const spread = (nodes: readonly FileNode[], factor: number): FileNode[] =>
  nodes.map((node) =>
    node.x == null || node.y == null ? node : { ...node, x: node.x * factor, y: node.y * factor },
  );
