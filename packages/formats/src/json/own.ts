// Espalier's own input and drawing. Their fields are checked by the code that layouts use.
import type { Band, Rect } from '@espalier/core';
import { isObject, show } from '@espalier/core/internal';
import { readModel } from '@espalier/core/internal/input';
import { checkSceneOption } from '@espalier/core/internal/rich';
import type { Caption } from '@espalier/core/scene';
import type { Reading } from '../shared/reading.js';
import { isRecord, type Fields } from '../shared/values.js';
import type { FileEdge, FileGraph, FileNode } from '../types.js';
import { recordsOf } from './items.js';

const SPOTS = ['sourceSpot', 'targetSpot'];

/** The fields that only our own input has. */
export const OWN_NODE_FIELDS = ['isGroup', 'fixed', 'ports', 'padding', 'direction', ...SPOTS];
export const OWN_EDGE_FIELDS = ['sourcePort', 'targetPort', 'minLength', ...SPOTS];

/** A file may have a `version` for reasons of its own. */
export function isDrawing({ version, bounds, edges }: Fields): boolean {
  if (typeof version !== 'number' || version < 1) return false;
  if (bounds !== undefined) return true;
  return version === 1 && Array.isArray(edges) && edges.some((edge) => edge?.points);
}

/** A drawing comes back whole, but for images that are not in it, or not at all. */
export function readDrawing(json: Fields, reading: Reading): FileGraph {
  const nodes = recordsOf(json.nodes, 'nodes', reading);
  const edges = recordsOf(json.edges, 'edges', reading);
  reading.checkLimit('nodes', nodes.length);
  reading.checkLimit('edges', edges.length);
  for (const node of nodes) for (const name of OWN_NODE_FIELDS) ownField(node, name, reading);
  for (const edge of edges) for (const name of OWN_EDGE_FIELDS) ownField(edge, name, reading);
  for (const [items, option] of [
    [nodes, 'nodeStyle'],
    [edges, 'edgeStyle'],
  ] as const) {
    for (const item of items) {
      if (mayHaveImage(item.style) && isOwnStyle(option, item.style))
        item.style = selfContained(item.style, reading);
    }
  }
  const graph: FileGraph = {
    version: json.version as 1,
    nodes: nodes as unknown as FileNode[],
    edges: edges as unknown as FileEdge[],
    format: 'json',
    isDirected: true,
    options: {},
    warnings: reading.warnings,
  };
  if (json.bands != null) graph.bands = json.bands as Band[];
  if (isOwnStyle('caption', json.caption))
    graph.caption = selfContained(json.caption, reading) as Caption;
  if (isOwnStyle('colors', json.colors)) {
    graph.colors = json.colors as FileGraph['colors'];
    graph.theme = json.theme === 'dark' ? 'dark' : 'light';
  }
  checkAsInput(graph, reading);
  if (isRect(json.bounds)) graph.bounds = json.bounds;
  else if (json.bounds != null) {
    reading.warn(undefined, `"bounds" is ${show(json.bounds)}, not a rectangle`, 'it was left out');
  }
  return graph;
}

const isRect = (value: unknown): value is Rect =>
  isRecord(value) &&
  ['left', 'top', 'right', 'bottom', 'width', 'height'].every((name) =>
    Number.isFinite(value[name]),
  );

/** A field's value. Layouts copy it, so it must not nest deeper than any of ours does. */
export function ownField(item: Fields, name: string, reading: Reading): unknown {
  const value = item[name];
  if (name === 'style') return selfContained(value, reading);
  if (isDeeper(value, 8) || (name.endsWith('Port') && isObject(value))) {
    reading.fail(
      undefined,
      `"${name}" cannot be ${show(value)}; rename it if it is your own field`,
    );
  }
  return value;
}

const isDeeper = (value: unknown, levels: number): boolean =>
  isObject(value) &&
  (levels === 0 || Object.values(value).some((part) => isDeeper(part, levels - 1)));

/** Whether a `style` is one for our renderers. Another library's stays among the item's data. */
export function isOwnStyle(
  option: 'nodeStyle' | 'edgeStyle' | 'caption' | 'colors',
  style: unknown,
): boolean {
  if (!isRecord(style)) return false;
  try {
    checkSceneOption(option, style);
    return true;
  } catch {
    return false;
  }
}

const mayHaveImage = (style: unknown): boolean => isRecord(style) && !!(style.image ?? style.table);

/** A checked style without the images that whoever paints it would have to fetch. */
function selfContained(style: unknown, reading: Reading): unknown {
  if (!mayHaveImage(style)) return style;
  let isWhole = true;
  const copy: unknown = JSON.parse(JSON.stringify(style), (name, value: unknown) => {
    if (name !== 'image' || typeof value !== 'string' || /^data:/i.test(value)) return value;
    const problem = `the image ${show(value)} is not in the file`;
    reading.note('image', undefined, problem, 'such images were left out');
    isWhole = false;
    return undefined;
  });
  return isWhole ? style : copy;
}

/** Throws what a layout would throw for this input. */
export function checkAsInput(graph: FileGraph, { limits }: Reading): void {
  readModel(graph, { limits: { nodes: limits.nodes, edges: limits.edges } });
}
