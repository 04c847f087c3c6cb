import { checkLength, fieldReader, keepOnEdge } from './fields.js';
import type { Field, FieldReaders, Model, ReadSettings } from './model.js';
import { isId } from './node-index.js';
import type { EdgeData } from './types.js';

/** An edge's fields, not yet checked. */
export type EdgeFields = { [Name in keyof EdgeData]?: unknown };

function readAmount(value: unknown, field: Field): void {
  const { graph } = field.model;
  const name = field.name as 'weight' | 'minLength';
  const amount = checkLength(name, value, field.refuse);
  if (name === 'minLength' && amount % 1) field.refuse(name, value, 'a whole number');
  (graph[name] ??= new Float64Array(graph.edgeCount).fill(1))[field.index] = amount;
  keepOnEdge(value, field);
}

const EDGE_FIELDS: FieldReaders = {
  id: (id, field) =>
    keepOnEdge(isId(id) ? id : field.refuse('id', id, 'a string or number'), field),
  weight: readAmount,
  minLength: readAmount,
};

/** Makes the function that reads all of an edge's fields but its two nodes, which must be known. */
export const edgeFieldReader = (
  model: Model<unknown, unknown>,
  settings: Pick<ReadSettings<unknown>, 'fields'>,
): ((edge: number, fields: EdgeFields) => void) =>
  fieldReader(model, 'edge', EDGE_FIELDS, settings);
