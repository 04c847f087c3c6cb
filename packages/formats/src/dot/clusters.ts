// Clusters as groups.
import type { NodeStyle } from '@espalier/core/scene';
import { show } from '@espalier/core/internal';
import type { FileNode } from '../types.js';
import { assignGiven } from './attributes.js';
import type { Context } from './context.js';
import type { Item } from './item.js';
import type { DotFile, DotNode, Subgraph } from './model.js';
import { ifAny, readColor, readFill, readManner, readStyle, USUAL_FILL } from './styles.js';
import type { Manner } from './styles.js';
import { addTitle } from './titles.js';

export interface Cluster {
  id: string;
  members: Set<DotNode>;
}

export interface Clusters {
  groups: FileNode[];
  /** By node: the id of its group. */
  parentOf: (string | undefined)[];
  /** By the name that the file gives it. */
  named: Map<string, Cluster>;
}

/** What a cluster takes over from the graph around it, if that was set before the cluster. */
const INHERITED = /* @__PURE__ */ `label labelloc labeljust fontname fontsize fontcolor style color
  pencolor fillcolor penwidth colorscheme`.split(/\s+/);

/** A cluster that is not seen only holds its nodes together. */
const UNSEEN_PADDING = 4;

export const isCluster = ({ name = '', own }: Subgraph, context: Context): boolean =>
  /^cluster/i.test(name) || !!context.attributesOf(own.graph).flag('cluster');

export function readClusters(file: DotFile, context: Context): Clusters {
  const clusters: Clusters = { groups: [], parentOf: [], named: new Map() };
  let names: Set<string> | undefined;
  const repeats = new Map<string, number>();
  // Nodes and subgraphs are named apart in DOT, and share one set of ids here.
  const freeId = (name: string): string => {
    names ??= new Set(file.nodes.map((node) => node.name));
    let [id, count] = [name, repeats.get(name) ?? 1];
    while (names.has(id)) id = `${name} (${++count})`;
    repeats.set(name, count);
    names.add(id);
    return id;
  };

  const visit = (subgraph: Subgraph, parent: string | undefined): void => {
    const { name = 'cluster', place } = subgraph;
    let id = parent;
    if (isCluster(subgraph, context)) {
      id = freeId(name);
      const members = new Set<DotNode>();
      for (const node of subgraph.members) {
        const held = clusters.parentOf[node.index];
        if (held === parent) {
          clusters.parentOf[node.index] = id;
          members.add(node);
        } else {
          const problem = `node ${show(node.name)} is in both ${show(held)} and ${show(id)}`;
          context.source.warn(place, problem, 'it stays in the first');
        }
      }
      if (!clusters.named.has(name)) clusters.named.set(name, { id, members });
      if (members.size > 0) clusters.groups.push(toGroup(subgraph, id, parent, context));
      context.source.reading.checkLimit('nodes', file.nodes.length + clusters.groups.length);
    }
    for (const child of subgraph.children) visit(child, id);
  };
  for (const child of file.root.children) visit(child, undefined);
  return clusters;
}

function toGroup(
  { name = '', own, inherited }: Subgraph,
  id: string,
  parent: string | undefined,
  context: Context,
): FileNode {
  const taken = [...inherited].filter(([attribute]) => INHERITED.includes(attribute));
  const attributes = context.attributesOf(new Map([...taken, ...own.graph]));
  attributes.take('cluster');
  attributes.take('rank');
  const manner = readManner(attributes);
  const item: Item = {
    attributes,
    context,
    names: { G: name },
    isFilled: manner.isFilled,
    isInvisible: manner.opacity === 0,
  };
  const style = readGroupStyle(item, manner);
  const group = assignGiven<FileNode>(
    { id, isGroup: true },
    {
      parent,
      padding:
        attributes.number('margin', 0, 10_000) ?? (item.isInvisible ? UNSEEN_PADDING : undefined),
    },
  );
  addTitle(group, style, item);
  return assignGiven(group, { style: ifAny(style), data: attributes.rest() });
}

function readGroupStyle(item: Item, manner: Manner): NodeStyle {
  const { attributes } = item;
  const style = readStyle(item, manner, attributes.peek('pencolor') ? 'pencolor' : 'color');
  const background = (): string | undefined => readColor('bgcolor', item, 'gradient');
  const fill = manner.isFilled ? (readFill(item) ?? background() ?? USUAL_FILL) : background();
  if (attributes.number('peripheries', 0, 100) === 0) style.stroke = 'none';
  return assignGiven(style, { fill });
}
