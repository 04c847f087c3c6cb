// A DOT edge as ours.
import type { Arrowhead, EdgeStyle, TableCell } from '@espalier/core/scene';
import { show } from '@espalier/core/internal';
import type { FileEdge } from '../types.js';
import { arrowOf } from './arrows.js';
import { assignGiven, type Attributes } from './attributes.js';
import type { Clusters } from './clusters.js';
import type { Context } from './context.js';
import { omitAt, type Item } from './item.js';
import { checkFrame, faceIn, readLabel, readPlainLabel, styleOfLabel } from './labels.js';
import type { DotEdge, DotNode } from './model.js';
import type { Body } from './nodes.js';
import { readEnd } from './ports.js';
import { fontSizeIn, ifAny, readManner, readStyle, type Manner } from './styles.js';

/** By `dir`: whether the tail and the head have an arrow. */
const ARROWS_AT = {
  forward: [false, true],
  back: [true, false],
  both: [true, true],
  none: [false, false],
};

const LABEL_PADDING = { top: 0, right: 2, bottom: 0, left: 2 };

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
  const manner = readManner(attributes);
  const [T, H] = [tail.name, head.name];
  const names = { T, H, E: `${T}${context.isDirected ? '->' : '--'}${H}` };
  const item = { attributes, names, context, isInvisible: manner.opacity === 0 };
  const style = readEdgeStyle(item, manner);
  const label = readEdgeLabel(item, style);
  if (label && attributes.isOn('decorate')) omitAt('decorate', 'decorate', item);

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
    label,
    sourceLabel: readPlainLabel('taillabel', item),
    targetLabel: readPlainLabel('headlabel', item),
    weight: attributes.number('weight', 0, 1e9),
    minLength: minLength && Math.floor(minLength),
    style: ifAny(style),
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

/** Gives the label's text, and adds what else it needs to the style. */
function readEdgeLabel(item: Item, style: EdgeStyle): string | undefined {
  const { attributes } = item;
  const [first, second] = ['label', 'xlabel'].flatMap((name) => {
    const value = attributes.peek(name);
    if (!value) return [];
    if (!value.isHtml && (name === 'label' || !attributes.peek('label')?.text))
      attributes.take(name);
    const label = readLabel(value, item);
    checkFrame(label, item);
    return label.text.trim() || label.cell.table ? label : [];
  });
  if (!first) return undefined;
  // An edge has one place for a label, so an xlabel goes under it.
  const cell: TableCell = second
    ? { table: { rows: [[first.cell], [second.cell]], rules: 'none', padding: LABEL_PADDING } }
    : first.cell;
  Object.assign(style, styleOfLabel({ ...first, cell }, faceIn(attributes), LABEL_PADDING));
  return first.text || ' ';
}

function readEdgeStyle(item: Item, manner: Manner): EdgeStyle {
  const { attributes, context } = item;
  const style: EdgeStyle = readStyle(item, manner);
  if (manner.isTapered) omitAt('taper', 'style', item);
  const [atTail, atHead] = attributes.choice('dir', ARROWS_AT) ?? [false, context.isDirected];
  const scale = attributes.number('arrowsize', 0, 100) ?? 1;
  const arrow = (name: string): Arrowhead | undefined =>
    attributes.read(name, 'an arrow of DOT', (text) => arrowOf(text.toLowerCase(), scale)) ??
    arrowOf('normal', scale);
  const targetArrow = atHead ? arrow('arrowhead') : 'none';
  return assignGiven(style, {
    sourceArrow: atTail ? arrow('arrowtail') : undefined,
    targetArrow: targetArrow === 'triangle' ? undefined : targetArrow,
    endFontSize: fontSizeIn(attributes, 'labelfontsize'),
  });
}
