import { when, type Feature } from '../../steps/index.js';
import { SHAPE_OPTIONS } from './options.js';
import { endOnOutlines } from './place.js';
import { shapeRims } from './rims.js';
import { sameAnswers } from './wishes.js';

/** Nodes that are no rectangles. */
export const shapes = {
  options: SHAPE_OPTIONS,
  join: when(({ graph }) => graph.shape, endOnOutlines, sameAnswers, shapeRims),
} satisfies Feature;
