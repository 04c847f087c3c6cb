import type { EdgeData, NodeData } from '@espalier/core';

export interface Item extends NodeData {
  ripe?: boolean;
}

export interface Sample {
  nodes: Item[];
  edges: EdgeData[];
}

/** From pairs such as `a>b`. Each node's label is its id in capitals. */
export function graphOf(pairs: string, fields: Partial<Item> = {}): Sample {
  const ends = pairs.split(' ').map((pair) => pair.split('>') as [string, string]);
  return {
    nodes: [...new Set(ends.flat())].map((id) => ({ id, label: id.toUpperCase(), ...fields })),
    edges: ends.map(([source, target]) => ({ source, target })),
  };
}

export const orchard = (fields?: Partial<Item>): Sample =>
  graphOf('root>apple root>pear apple>cox apple>gala pear>bosc', fields);

/** A tree in which each node has four children. */
export function largeTree(count: number, fields: Partial<Item> = {}): Sample {
  const nodes = Array.from({ length: count }, (_, id) => ({ id, label: `No. ${id}`, ...fields }));
  return { nodes, edges: nodes.slice(1).map((_, at) => ({ source: at >> 2, target: at + 1 })) };
}

/** Inline, so that it holds in a shadow root too. */
export const CARD_STYLE =
  'box-sizing:border-box;height:100%;padding:8px 12px;border:1px solid #4d7c0f;border-radius:6px;' +
  'background:#ecfccb;white-space:nowrap;font:var(--card-size,14px) var(--card-font,sans-serif)';
