import type { LayoutName } from '@espalier/layouts';
import cider from '../../../../examples/cider.json?raw';
import harvest from '../../../../examples/harvest.dot?raw';
import medlars from '../../../../examples/medlars.ged?raw';
import orchard from '../../../../examples/orchard.json?raw';
import staff from '../../../../examples/staff.csv?raw';
import type { Settings } from './fields.js';
import { branches, clusters } from './networks.js';
import press from './press.json?raw';

export interface Sample {
  title: string;
  text(): string;
  layout: LayoutName;
  settings?: Settings;
}

/** JSON with a line for each node and edge. */
function textOf({ nodes, edges }: { nodes: object[]; edges: object[] }): string {
  const lines = (items: object[]): string => items.map((item) => JSON.stringify(item)).join(',\n');
  return `{"directed": false, "nodes": [\n${lines(nodes)}\n], "edges": [\n${lines(edges)}\n]}\n`;
}

/** By file name. */
export const SAMPLES: Record<string, Sample> = {
  'press.json': {
    title: 'A process with groups (JSON)',
    text: () => press,
    layout: 'layered',
    settings: { routing: 'orthogonal', cornerRadius: '10', nodeSpacing: '36', layerSpacing: '40' },
  },
  'cider.json': { title: 'A flow chart (JSON)', text: () => cider, layout: 'flowchart' },
  'orchard.json': {
    title: 'A hierarchy (nested JSON)',
    text: () => orchard,
    layout: 'tree',
    settings: { direction: 'right', cornerRadius: '8' },
  },
  'harvest.dot': { title: 'A flow with groups (DOT)', text: () => harvest, layout: 'layered' },
  'staff.csv': { title: 'An org table (CSV)', text: () => staff, layout: 'tree' },
  'medlars.ged': {
    title: 'A family tree (GEDCOM)',
    text: () => medlars,
    layout: 'family',
  },
  'network.json': {
    title: 'A network of 72 nodes',
    text: () => textOf(clusters(6, 12)),
    layout: 'force',
  },
  'large-network.json': {
    title: 'A network of 2,400 nodes',
    text: () => textOf(clusters(40, 60)),
    layout: 'spring-electrical',
  },
  'large-tree.json': {
    title: 'A tree of 9,331 nodes',
    text: () => textOf(branches([6, 6, 6, 6, 6])),
    layout: 'balloon',
  },
};
