import type { EdgeData, GraphData, NodeData } from '@espalier/core';
import type { Subject } from './subject.js';
import { fault, type Faults } from './types.js';

/** A field's name, its value in the input and its value in the drawing. */
type Field = [name: string, given: unknown, drawn: unknown];

/** The drawing has the input's nodes and edges, in its order and as they were given. */
export function* checkInputKept(subject: Subject, input: GraphData): Faults {
  const edges = input.edges ?? [];
  const nodes = input.nodes ?? nodesNamedBy(edges);
  const counts: Field[] = [
    ['node count', nodes.length, subject.nodes.length],
    ['edge count', edges.length, subject.edges.length],
  ];
  if (counts.some(differs)) return yield* report('the drawing', counts);

  for (const [node, given] of nodes.entries()) {
    const fields = nodeFields(subject, node, given);
    if (fields.some(differs)) yield* report(subject.nodeName(node), fields);
  }
  for (const [edge, given] of edges.entries()) {
    const fields = edgeFields(subject, edge, given);
    if (fields.some(differs)) yield* report(subject.edgeName(edge), fields);
  }
}

function nodesNamedBy(edges: readonly EdgeData[]): NodeData[] {
  const ids = new Set(edges.flatMap(({ source, target }) => [String(source), String(target)]));
  return [...ids].map((id) => ({ id }));
}

function nodeFields(subject: Subject, node: number, given: NodeData): Field[] {
  const drawn = subject.nodes[node];
  const isGroup = subject.isGroup(node);
  const fields: Field[] = [
    ['id', String(given.id), String(drawn.id)],
    ['parent', given.parent?.toString(), drawn.parent?.toString()],
  ];
  if (given.label) fields.push(['label', given.label, drawn.label]);
  if (given.isGroup) fields.push(['isGroup', true, isGroup]);
  if (given.shape && !isGroup) fields.push(['shape', given.shape, drawn.shape ?? 'rectangle']);
  for (const size of ['width', 'height'] as const) {
    const growth = drawn[size] - (given[size] ?? drawn[size]);
    // A group's size is only its least size.
    if ((isGroup ? -growth : Math.abs(growth)) > subject.tolerance) {
      fields.push([size, given[size], drawn[size]]);
    }
  }
  given.ports?.forEach(({ id, side }, at) => {
    fields.push([`port ${at}`, id, drawn.ports?.[at]?.id]);
    if (side) fields.push([`side of port ${at}`, side, drawn.ports?.[at]?.side]);
  });
  return fields;
}

function edgeFields(subject: Subject, edge: number, given: EdgeData): Field[] {
  const drawn = subject.edges[edge];
  const fields: Field[] = [
    ['source', String(given.source), String(drawn.source)],
    ['target', String(given.target), String(drawn.target)],
    ['sourcePort', given.sourcePort, drawn.sourcePort],
    ['targetPort', given.targetPort, drawn.targetPort],
  ];
  if (given.id !== undefined) fields.push(['id', String(given.id), drawn.id?.toString()]);
  const { label } = given;
  if (!label || subject.options.routes === false) return fields;
  if (typeof label === 'string') return [...fields, ['label', label, drawn.label?.text]];
  if (label.text) fields.push(['label', label.text, drawn.label?.text]);
  for (const size of ['width', 'height'] as const) {
    if (Math.abs(label[size] - (drawn.label?.[size] ?? 0)) > subject.tolerance) {
      fields.push([`label ${size}`, label[size], drawn.label?.[size]]);
    }
  }
  return fields;
}

const differs = ([, given, drawn]: Field): boolean =>
  given !== drawn && JSON.stringify(given) !== JSON.stringify(drawn);

function* report(owner: string, fields: Field[]): Faults {
  for (const [name, given, drawn] of fields.filter(differs)) {
    const [was, is] = [JSON.stringify(given), JSON.stringify(drawn)];
    yield fault('input-changed', `${owner} has the ${name} ${is}, but the input has ${was}`);
  }
}
