import type { Point, Size } from '@espalier/core';
import type * as Viz from '@viz-js/viz';
import type { Picture } from '../../sets/judge.js';
import type { SetGraph } from '../../sets/types.js';
import { loadPeer } from '../../peer.js';
import { SPACING, type Adapter } from './adapter.js';

/** The part of Graphviz's `json0` output that is used here. */
interface Output {
  objects?: { name: string; pos: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

/** Graphviz dot as WebAssembly, with spline edges. Its call reads DOT and writes JSON text. */
export async function dot(): Promise<Adapter<string>> {
  const viz = await (loadPeer('@viz-js/viz') as typeof Viz).instance();
  return (graph) => {
    const source = sourceOf(graph);
    return {
      run: () => viz.renderString(source, { engine: 'dot', format: 'json0', yInvert: true }),
      read: (text) => pictureOf(graph, JSON.parse(text) as Output),
    };
  };
}

const inches = (points: number): string => (points / 72).toFixed(6);

/** An empty table is the way to give a label a size. */
const labelOf = ({ width, height }: Size): string =>
  `<<table border="0" cellpadding="0" cellspacing="0" fixedsize="true"` +
  ` width="${Math.ceil(width) || 1}" height="${Math.ceil(height) || 1}"><tr><td></td></tr></table>>`;

function sourceOf({ nodes, edges, diamonds = [], groups = [] }: SetGraph): string {
  return [
    'digraph {',
    `graph [nodesep=${inches(SPACING.nodeSpacing)} ranksep=${inches(SPACING.layerSpacing)}]`,
    'node [shape=box fixedsize=true label=""]',
    // Without arrowheads a route reaches its node, as the other engines' routes do.
    'edge [dir=none]',
    ...nodes.map(
      ({ width, height }, at) => `${at} [width=${inches(width)} height=${inches(height)}]`,
    ),
    ...diamonds.map((node) => `${node} [shape=diamond]`),
    ...groups.map((members, at) => `subgraph cluster_${at} { ${members.join(' ')} }`),
    ...edges.map(
      ({ source, target, label }, at) =>
        `${source} -> ${target} [id=${at}${label ? ` label=${labelOf(label)}` : ''}]`,
    ),
    '}',
  ].join('\n');
}

function pictureOf({ nodes, edges }: SetGraph, output: Output): Picture {
  const places = new Map(output.objects?.map(({ name, pos }) => [Number(name), pos]));
  const routes = new Map(output.edges?.map((edge) => [Number(edge.id), edge]));
  return {
    nodes: nodes.map((size, at) => ({ ...size, ...pointOf(places.get(at)) })),
    edges: edges.map(({ label }, at) => {
      const { pos, lp } = routes.get(at) ?? {};
      return {
        curve: 'bezier',
        points: pos?.split(' ').map(pointOf) ?? [],
        label: label && { ...label, ...pointOf(lp) },
      };
    }),
  };
}

function pointOf(text: string | undefined): Point {
  const [x = NaN, y = NaN] = text?.split(',').map(Number) ?? [];
  return { x, y };
}
