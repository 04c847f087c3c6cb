import type { Shape } from '@espalier/core';
import { shapeOf } from '../shared/values.js';

const polygon = (...numbers: number[]): Shape =>
  numbers.flatMap((x, at) => (at % 2 ? [] : { x, y: numbers[at + 1] }));

/** By yEd's name for a shape, or by the end of the `configuration` of one from a palette. */
const SHAPES: readonly (readonly [RegExp, Shape])[] = [
  [/\.(decision|relationship|Gateway(\.withShadow)?)$/, 'diamond'],
  [/\.(start\d|onPageReference|attribute|Event(\.withShadow)?)$/, 'ellipse'],
  [
    /\.(terminator|Activity(\.withShadow)?|big_entity)$|^(Bevel|ShinyPlate)Node/,
    'rounded-rectangle',
  ],
  [/\.dataBase$/, 'cylinder'],
  [/\.data$/, 'parallelogram'],
  [/\.preparation$/, 'hexagon'],
  [/\.(process|small_entity)$/, 'rectangle'],
  [/^octagon$/i, polygon(1, 0, 3, 0, 4, 1, 4, 3, 3, 4, 1, 4, 0, 3, 0, 1)],
  [/^trapezoid$/, polygon(1, 0, 5, 0, 6, 1, 0, 1)],
  [/^trapezoid2$|\.manualOperation$/, polygon(0, 0, 6, 0, 5, 1, 1, 1)],
  [/^triangle2$/, polygon(0, 0, 2, 0, 1, 1)],
  [/^parallelogram2$/, polygon(0, 0, 7, 0, 8, 1, 1, 1)],
  [/^fatarrow$/, polygon(0, 0, 9, 0, 10, 1, 9, 2, 0, 2, 1, 1)],
  [/^fatarrow2$/, polygon(1, 0, 10, 0, 9, 1, 10, 2, 1, 2, 0, 1)],
  [/\.manualInput$/, polygon(0, 1, 1, 0, 1, 4, 0, 4)],
  [/\.card$/, polygon(1, 0, 8, 0, 8, 4, 0, 4, 0, 1)],
  [/\.offPageReference$/, polygon(0, 0, 2, 0, 2, 2, 1, 3, 0, 2)],
  [/\.loopLimit$/, polygon(1, 0, 7, 0, 8, 1, 8, 4, 0, 4, 0, 1)],
  [/\.loopLimitEnd$/, polygon(0, 0, 8, 0, 8, 3, 7, 4, 1, 4, 0, 3)],
  [/\.document$/, polygon(0, 0, 8, 0, 8, 14, 7, 13, 6, 12.7, 5, 13, 3, 15, 2, 15.3, 1, 15, 0, 14)],
];

export const yedShape = (type: string): Shape | undefined =>
  shapeOf(type) ?? SHAPES.find(([names]) => names.test(type))?.[1];
