// A DOT edge as ours.
import type { Arrowhead, EdgeStyle } from '@espalier/core/scene';
import { show } from '@espalier/core/internal';
import type { FileEdge } from '../types.js';
import { arrowOf } from './arrows.js';
import { assignGiven, type Attributes } from './attributes.js';
import type { Clusters } from './clusters.js';
import type { Context } from './context.js';
import type { DotEdge, DotNode } from './model.js';
import type { Body } from './nodes.js';
import { readEnd } from './ports.js';
import { ifAny, readManner, readStyle } from './styles.js';
import { labelText } from './text.js';

/** By `dir`: whether the tail and the head have an arrow. */
const ARROWS_AT = {
  forward: [false, true],
  back: [true, false],
  both: [true, true],
  none: [false, false],
};

export function toEdge(
  { tail, head, values }: DotEdge,
  bodies: readonly Body[],
  clusters: Clusters,
  context: Context,
): FileEdge {
  const edge: FileEdge = { source: tail.name, target: head.name };
  if (values.size === 0 && context.isDirected) return edge;
  const attributes = context.attributesOf(values);
  const { direction, isCompound } = context;

  const fromGroup = isCompound ? readCluster('ltail', tail, head, attributes, clusters) : undefined;
  const toGroup = isCompound ? readCluster('lhead', head, tail, attributes, clusters) : undefined;
  const start = fromGroup ? {} : readEnd('tailport', attributes, bodies[tail.index], direction);
  const end = toGroup ? {} : readEnd('headport', attributes, bodies[head.index], direction);
  const minLength = attributes.number('minlen', 0, 1000);
  const isFree = attributes.flag('constraint') === false;
  assignGiven(edge, {
    source: fromGroup,
    target: toGroup,
    sourcePort: start.port,
    targetPort: end.port,
    sourceSpot: start.spot,
    targetSpot: end.spot,
    label: readLabel(tail.name, head.name, attributes, context),
    weight: attributes.number('weight', 0, 1e9),
    minLength: minLength && Math.floor(minLength),
    style: ifAny(readEdgeStyle(attributes, context)),
    data: attributes.rest(),
  });
  if (isFree) (edge.data ??= {}).constraint = false;
  if (fromGroup) (edge.data ??= {}).tail = tail.name;
  if (toGroup) (edge.data ??= {}).head = head.name;
  return edge;
}

/** The group that stands in for the end `own`. */
function readCluster(
  name: 'ltail' | 'lhead',
  own: DotNode,
  other: DotNode,
  attributes: Attributes,
  { named }: Clusters,
): string | undefined {
  const cluster = attributes.read(name, 'the name of a cluster', (text) => named.get(text));
  if (!cluster) return undefined;
  if (!cluster.members.has(own)) attributes.reject(name, `does not hold ${show(own.name)}`);
  else if (cluster.members.has(other)) attributes.reject(name, 'holds both ends of the edge');
  else return cluster.id;
  return undefined;
}

function readLabel(
  T: string,
  H: string,
  attributes: Attributes,
  context: Context,
): string | undefined {
  const name = attributes.peek('label')?.text || !attributes.peek('xlabel') ? 'label' : 'xlabel';
  const label = attributes.take(name);
  if (!label) return undefined;
  if (label.isHtml) attributes.keep(name);
  const text = labelText(
    label,
    { T, H, E: `${T}${context.isDirected ? '->' : '--'}${H}` },
    context,
  );
  return text.trim() ? text : undefined;
}

function readEdgeStyle(attributes: Attributes, context: Context): EdgeStyle {
  const manner = { ...readManner(attributes), isFilled: false };
  const style: EdgeStyle = readStyle(attributes, manner, context);
  const [atTail, atHead] = attributes.choice('dir', ARROWS_AT) ?? [false, context.isDirected];
  const scale = attributes.number('arrowsize', 0, 100) ?? 1;
  const arrow = (name: string): Arrowhead | undefined =>
    attributes.read(name, 'an arrow of DOT', (text) => arrowOf(text.toLowerCase(), scale)) ??
    arrowOf('normal', scale);
  const targetArrow = atHead ? arrow('arrowhead') : 'none';
  return assignGiven(style, {
    sourceArrow: atTail ? arrow('arrowtail') : undefined,
    targetArrow: targetArrow === 'triangle' ? undefined : targetArrow,
  });
}
