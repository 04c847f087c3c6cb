// The small graphs that the pictures are drawn from.
import type { EdgeData, NodeData } from '@espalier/core';

/** `isMarked` colours an item, to show which one an option acts on. */
export type Dot = NodeData & { isMarked?: boolean };
export type Line = EdgeData & { isMarked?: boolean };
export interface Sketch {
  nodes: Dot[];
  edges: Line[];
}

/**
 * A graph from words such as `a>bc>d`, where each letter is a node with an edge to each letter of
 * the next step. `changes` holds further fields, by node (`a`) or by edge (`ab`).
 */
export function sketch(text: string, changes: Record<string, Partial<Dot & Line>> = {}): Sketch {
  const ids = [...new Set([...text.replace(/[>\s]/g, ''), ...Object.keys(changes)])];
  const nodes = ids
    .filter((id) => id.length === 1)
    .map((id) => ({ id, width: 24, height: 22, ...changes[id] }));
  const edges = text.split(' ').flatMap((word) => {
    const steps = word.split('>').map((step) => [...step]);
    return steps.flatMap((sources, at) =>
      sources.flatMap((source) =>
        (steps[at + 1] ?? []).map((target) => ({ source, target, ...changes[source + target] })),
      ),
    );
  });
  return { nodes, edges };
}

export const marked = { isMarked: true };

/** The graph with some nodes marked. */
export const mark = ({ nodes, edges }: Sketch, ids: string): Sketch => ({
  nodes: nodes.map((node) => (ids.includes(String(node.id)) ? { ...node, ...marked } : node)),
  edges,
});

/** The graph with small, blank discs for nodes. */
export const discs = ({ nodes, edges }: Sketch): Sketch => ({
  nodes: nodes.map((node) =>
    node.isGroup ? node : { ...node, width: 12, height: 12, shape: 'ellipse', label: ' ' },
  ),
  edges,
});

export const FAMILY = sketch('a>bc b>de c>fg');
export const BRANCHES = discs(sketch('a>bcde b>fgh c>ij d>klm e>no f>pq l>rs'));
export const NETWORK = discs(sketch('a>b>c>d>a>c b>d d>e>f>g>h>e>g f>h c>i>j>k>i k>l>j i>e'));
export const HUB = discs(sketch('a>bcdef b>gh c>ij d>kl e>mn f>op'));
export const FLOW = sketch('a>bc b>d>f c>de e>f a>f');
