// Sorts an item's attributes into the fields that layouts read, its style, and its `data`.
import { show } from '@espalier/core/internal';
import type { FileEdge, FileNode } from '../types.js';
import { nameOf } from './builder.js';
import type { Reading } from './reading.js';
import {
  colorOf,
  coordinateOf,
  keep,
  lengthOf,
  rgbOf,
  shapeOf,
  textOf,
  type Fields,
} from './values.js';

/** How one kind of item is read in one file. */
export interface Convention {
  reading: Reading;
  /** The attributes that the caller has read itself. */
  taken?: readonly string[];
  /** Whether y grows upwards, as in Gephi and sigma.js. */
  isYUp?: boolean;
  /** `false` if a width or height is that of a person or a thing, and not of its box. */
  isSized?: boolean;
}

const LENGTH = 'a number from 0 to 1e15';
const LEFT_UNUSED = 'it was left unused';
const OTHER_LABELS = ['name', 'Name', 'title', 'Title', 'text'];

/** In a format that has no sizes of its own, a height without a width is somebody's stature. */
export const hasWidth = (fields: Fields): boolean => (fields.width ?? fields.Width) != null;

/** Gives a node its label, size, position, shape and colour, and keeps the rest as `data`. */
export function fillNode(node: FileNode, fields: Fields, how: Convention, line?: number): void {
  const reject = (name: string, value: unknown, wanted: string): void => {
    const problem = `the ${name} of ${show(node.id)} is ${show(value)}, not ${wanted}`;
    how.reading.warn(line, problem, LEFT_UNUSED);
    keep(node, name, value);
  };
  const hasLabel = (node.label ?? fields.label ?? fields.Label) != null;
  const labelName = hasLabel ? undefined : OTHER_LABELS.find((name) => textOf(fields[name]));

  for (const name in fields) {
    const value = fields[name];
    if (value == null || how.taken?.includes(name)) continue;
    const field = name === labelName ? 'label' : name.toLowerCase();
    if (field === 'label' && node.label === undefined) {
      const label = textOf(value);
      if (label === undefined) reject(name, value, 'text');
      else node.label = label;
    } else if ((field === 'width' || field === 'height') && how.isSized !== false) {
      const length = lengthOf(value);
      if (length === undefined) reject(name, value, LENGTH);
      else node[field] = length;
    } else if (field === 'x' || field === 'y') {
      const place = coordinateOf(value);
      if (place === undefined) reject(name, value, 'a number within ±1e15');
      else node[field] = field === 'y' && how.isYUp ? 0 - place : place;
    } else if (field === 'shape') {
      const shape = shapeOf(value);
      if (shape === undefined) reject(name, value, 'a shape that can be drawn');
      else node.shape = shape;
    } else if (field === 'color' && colorOf(value)) (node.style ??= {}).fill = colorOf(value);
    else keep(node, name, value);
  }

  const fill = fields.r === undefined ? undefined : rgbOf(fields);
  if (fill) (node.style ??= {}).fill ??= fill;
  if ((node.x === undefined) !== (node.y === undefined)) {
    const [has, lacks] = node.x === undefined ? (['y', 'x'] as const) : (['x', 'y'] as const);
    how.reading.warn(line, `${show(node.id)} has ${has} but no ${lacks}`, LEFT_UNUSED);
    keep(node, has, fields[has] ?? node[has]);
    Reflect.deleteProperty(node, has);
  }
}

/** Gives an edge its label, weight and colour, and keeps the rest as `data`. */
export function fillEdge(edge: FileEdge, fields: Fields, how: Convention, line?: number): void {
  const reject = (name: string, value: unknown, wanted: string): void => {
    const problem = `the ${name} of ${nameOf(edge)} is ${show(value)}, not ${wanted}`;
    how.reading.warn(line, problem, LEFT_UNUSED);
    keep(edge, name, value);
  };
  for (const name in fields) {
    const value = fields[name];
    if (value == null || how.taken?.includes(name)) continue;
    const field = name.toLowerCase();
    if ((field === 'label' || field === 'edge label') && edge.label === undefined) {
      const label = textOf(value);
      if (label === undefined) reject(name, value, 'text');
      else if (label) edge.label = label;
    } else if (field === 'weight' && edge.weight === undefined) {
      const weight = lengthOf(value);
      if (weight === undefined) reject(name, value, LENGTH);
      else edge.weight = weight;
    } else if (field === 'color' && colorOf(value)) (edge.style ??= {}).stroke = colorOf(value);
    else keep(edge, name, value);
  }
  const stroke = fields.r === undefined ? undefined : rgbOf(fields);
  if (stroke) (edge.style ??= {}).stroke ??= stroke;
}
