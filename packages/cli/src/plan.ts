// Everything that decides a drawing, as JSON, and how to carry it out. The command and the page that
// it writes both run this file, so it uses no Node API.
import {
  layoutAsync,
  type AsyncOptions,
  type Id,
  type LayoutInput,
  type LayoutResult,
} from '@espalier/core';
import type { SceneOptions } from '@espalier/core/scene';
import type { FileEdge, FileGraph, FileNode } from '@espalier/formats';
import { route } from '@espalier/route';

export type Input = LayoutInput<FileNode, FileEdge>;
export type Result = LayoutResult<FileNode, FileEdge>;

/** A layout checks its own options, so here they need no type. */
export type AnyLayout = (input: Input, options?: object) => Result;

export interface Plan {
  /** With every size and style. A stored drawing is here whole. */
  graph: { nodes: FileNode[]; edges: FileEdge[] };
  options: Record<string, unknown>;
  /** The options that are functions: their answers, by index. */
  byNode: Record<string, unknown[]>;
  byEdge: Record<string, unknown[]>;
  /** The router's options, if it is to run. */
  router?: Record<string, unknown>;
}

/** What is drawn around the items. */
export type Surroundings = Pick<FileGraph, 'caption' | 'theme' | 'colors'>;

const styleOf = <Style>({ style }: { style?: Style }): Style | undefined => style;

export const STYLES: SceneOptions<FileNode, FileEdge> = {
  nodeStyle: styleOf,
  groupStyle: styleOf,
  edgeStyle: styleOf,
};

/** The functions that every layout takes, and the router too. */
export const LABEL_OPTIONS = [
  'sourceLabel',
  'targetLabel',
  'outsideLabel',
  'edgeLabelSize',
  'titleSize',
];

const ID_LISTS = [
  'roots',
  'comments',
  'assistants',
  'include',
  'firstLayer',
  'lastLayer',
  'mainPath',
];
const LISTS_OF_ID_LISTS = ['sameLayer', 'leftToRight'];

/** The plan for a part of its graph: no option names a node that is not shown. */
export function narrowed(plan: Plan, shown: readonly FileNode[]): Plan {
  const ids = new Set(shown.map(({ id }) => `${id}`));
  const kept = (list: Id[]): Id[] => list.filter((id) => ids.has(`${id}`));
  const options = Object.entries(plan.options).map(([name, value]): [string, unknown] => {
    if (ID_LISTS.includes(name)) return [name, kept(value as Id[])];
    if (!LISTS_OF_ID_LISTS.includes(name)) return [name, value];
    return [name, (value as Id[][]).map(kept).filter((list) => list.length > 0)];
  });
  return { ...plan, options: Object.fromEntries(options) };
}

function functionsOf<Item>(items: Item[], answers: Record<string, unknown[]>): object {
  const entries = Object.entries(answers).map(([name, values]) => {
    const valueOf = new Map(items.map((item, at) => [item, values[at] ?? undefined]));
    return [name, (item: Item) => valueOf.get(item)];
  });
  return Object.fromEntries(entries) as object;
}

export async function runPlan(
  layout: AnyLayout,
  { graph, options, byNode, byEdge, router }: Plan,
  input: Input,
  { signal, onProgress }: AsyncOptions,
): Promise<Result> {
  const share = router ? 0.5 : 1;
  const functions = { ...functionsOf(graph.nodes, byNode), ...functionsOf(graph.edges, byEdge) };
  const placed = await layoutAsync(layout, input, {
    ...options,
    ...functions,
    signal,
    onProgress: (fraction: number) => onProgress?.(fraction * share),
  });
  if (!router) return placed;
  const labels = Object.entries(functions).filter(([name]) => LABEL_OPTIONS.includes(name));
  return layoutAsync(route as AnyLayout, placed, {
    ...router,
    ...Object.fromEntries(labels),
    signal,
    onProgress: (fraction: number) => onProgress?.(share + fraction * share),
  });
}
