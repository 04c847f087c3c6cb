// From the state and the file's graph to what the view is given.
import type { FileEdge, FileGraph, FileNode } from '@espalier/formats';
import { asDots, asFamily, legibleNodes, structureOf, thicketStyle } from './command.js';
import { plain, valueOf, type Field, type Settings, type Value } from './fields.js';
import type { State } from './state.js';

export type Values = Record<string, Value>;

/** An added node whose source has since been deleted from the text stands alone. */
export function additions(
  { nodes }: FileGraph,
  added: State['added'],
): { nodes: FileNode[]; edges: FileEdge[] } {
  const known = new Map<string | undefined, FileNode>(nodes.map((node) => [`${node.id}`, node]));
  const more = { nodes: [] as FileNode[], edges: [] as FileEdge[] };
  for (const { id, from } of added) {
    if (known.has(id)) continue;
    const source = known.get(from);
    const node = source?.parent === undefined ? { id } : { id, parent: source.parent };
    known.set(id, node);
    more.nodes.push(node);
    if (source) more.edges.push({ source: source.id, target: id });
  }
  return more;
}

export function shownGraph(file: FileGraph, added: State['added']): FileGraph {
  const more = additions(file, added);
  const nodes = [...(file.version ? file.nodes : legibleNodes(file)), ...more.nodes];
  const graph = { ...file, nodes, edges: [...file.edges, ...more.edges] };
  if (file.options.partners) return asFamily(graph);
  const base = {
    ...thicketStyle(graph.edges.length, structureOf(graph)),
    ...(!graph.isDirected && { targetArrow: 'none' as const }),
  };
  const edges = graph.edges.map((edge) => ({ ...edge, style: { ...base, ...edge.style } }));
  // The forks of a dendrogram have no names, and would be empty boxes.
  return file.format === 'newick' ? asDots({ ...graph, edges }, 'tree') : { ...graph, edges };
}

/** The options that are set. The user's win over the file's. */
export function valuesOf(fields: Field[], settings: Settings, wishes: object = {}): Values {
  const values: Values = {};
  const wished = new Map<string, unknown>(Object.entries(wishes));
  for (const field of fields) {
    const { name } = field;
    const [text, wish] = [settings[name]?.trim(), wished.get(name)];
    if (text) values[name] = valueOf(field, text);
    else if (typeof wish === 'function')
      values[name] = { value: wish, code: `graph.options.${name}` };
    else if (wish !== undefined) values[name] = plain(wish);
  }
  return values;
}

export interface Request {
  options: Values;
  router?: Values;
  /** The view passes `previous` itself. */
  isStable: boolean;
}

export function requestOf(
  state: State,
  file: FileGraph,
  fields: Field[],
  routerFields: Field[],
): Request {
  const { previous, ...options } = valuesOf(fields, state.settings, file.options);
  const { routing = plain('orthogonal'), cornerRadius } = options;
  const router = state.router && {
    routing,
    ...(cornerRadius && { cornerRadius }),
    ...valuesOf(routerFields, state.router),
  };
  return { options, router, isStable: previous?.value === true };
}

export const optionsOf = (values: Values): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value]));
