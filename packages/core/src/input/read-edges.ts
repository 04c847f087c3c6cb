import { isObject, LayoutError, refuse as refuseValue, show } from '../errors.js';
import { sparse, type End, type Path } from '../graph/graph.js';
import { EDGE_FONT, measureText } from '../text/measure.js';
import {
  arePoints,
  checkLength,
  checkSpot,
  checkText,
  fieldsOf,
  isPoint,
  type Refuse,
} from './fields.js';
import type { Model } from './model.js';
import { isId } from './node-index.js';
import type { EdgeData } from './types.js';

/** An edge's fields, not yet checked. */
export type EdgeFields = { [Name in keyof EdgeData | 'points' | 'curve' | 'junctions']?: unknown };

type AnyModel = Model<unknown, unknown>;

const KEPT = [
  'id',
  'sourcePort',
  'targetPort',
  'sourceSpot',
  'targetSpot',
  'weight',
  'minLength',
] as const;

/** An edge as it stands in a message. */
export function edgeName(model: AnyModel, edge: number): string {
  const [ids, { source, target }] = [model.ids(), model.graph];
  return `edge ${edge} (${show(ids[source[edge]])} → ${show(ids[target[edge]])})`;
}

/** Reads and checks all of an edge's fields but its two nodes, which must be known already. */
export function readEdge(model: AnyModel, edge: number, fields: EdgeFields): void {
  const { graph } = model;
  const port = fields.sourcePort ?? fields.targetPort ?? fields.sourceSpot ?? fields.targetSpot;
  const any = port ?? fields.id ?? fields.label ?? fields.weight ?? fields.minLength;
  if (any == null && !model.nodeFields) return;

  const count = graph.edgeCount;
  const refuse: Refuse = (field, value, wanted) =>
    refuseValue('invalid-edge', `The ${field} of ${edgeName(model, edge)}`, value, wanted);
  for (const end of ['source', 'target'] as const) {
    const wish = readEnd(model, edge, end, fields, refuse);
    if (wish) (graph[`${end}End`] ??= sparse(count))[edge] = wish;
  }
  if (any == null) return;
  const { id, label, minLength } = fields;
  if (id != null && !isId(id)) refuse('id', id, 'a string or number');
  for (const name of ['weight', 'minLength'] as const) {
    if (fields[name] == null) continue;
    (graph[name] ??= new Float64Array(count).fill(1))[edge] = checkLength(
      name,
      fields[name],
      refuse,
    );
  }
  if (minLength != null && !Number.isInteger(minLength)) {
    refuse('minLength', minLength, 'a whole number');
  }
  const kept = fieldsOf(fields, KEPT) as Partial<EdgeData>;
  (model.edgeFields ??= sparse(count))[edge] = kept;
  if (label == null || label === '') return;
  const given = isObject(label) ? label : { text: label };
  const text = given.text == null ? undefined : checkText('label', given.text, refuse);
  const measured = text === undefined ? undefined : measureText(text, EDGE_FONT);
  (graph.label ??= sparse(count))[edge] = {
    width: checkLength('label width', given.width ?? (measured && measured.width + 4), refuse),
    height: checkLength('label height', given.height ?? measured?.height, refuse),
  };
  kept.label = text;
}

function readEnd(
  model: AnyModel,
  edge: number,
  end: 'source' | 'target',
  fields: EdgeFields,
  refuse: Refuse,
): End | undefined {
  const node = model.graph[end][edge];
  const spot = fields[`${end}Spot`] ?? model.nodeFields?.[node]?.[`${end}Spot`];
  const atSpot = spot == null ? undefined : checkSpot(`${end}Spot`, spot, refuse);
  const id = fields[`${end}Port`];
  if (id == null) return atSpot;
  const ports = model.graph.ports?.[node] ?? [];
  const port = ports.findIndex((candidate) => candidate.id === String(id));
  if (port >= 0) return { kind: 'port', port };
  throw new LayoutError(
    'unknown-port',
    `The ${end}Port of ${edgeName(model, edge)} is ${show(id)}, but node ` +
      `${show(model.ids()[node])} has the ports ${show(ports.map((known) => known.id))}; ` +
      'use one of them or add it.',
  );
}

/** The route of an edge of a stored drawing. */
export function readStoredPath(
  model: AnyModel,
  edge: number,
  fields: EdgeFields,
): Path | undefined {
  const { points, label } = fields;
  if (points == null) return undefined;
  const junctions = fields.junctions ?? undefined;
  if (junctions !== undefined && !arePoints(junctions)) {
    const subject = `The junctions of ${edgeName(model, edge)}`;
    return refuseValue('invalid-edge', subject, junctions, 'an array of { x, y }');
  }
  const curve = fields.curve ?? 'line';
  if (
    arePoints(points) &&
    (curve === 'line' || (curve === 'bezier' && points.length % 3 === 1)) &&
    points.length !== 1
  ) {
    return { curve, points, label: isPoint(label) ? label : undefined, junctions };
  }
  const wanted = 'a "line" of two or more { x, y }, or a "bezier" of 3k + 1';
  return refuseValue(
    'invalid-edge',
    `The route of ${edgeName(model, edge)}`,
    { curve, points },
    wanted,
  );
}
