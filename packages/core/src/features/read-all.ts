// For code that reads a graph as a full layout would, but lays nothing out.
import type { LayoutInput, Model } from '../input/model.js';
import { readInput } from '../input/read-input.js';
import { readSettings } from '../options/shared.js';
import { drain } from '../steps.js';
import { bandFields } from './bands/read.js';
import { labelFields } from './edge-labels/read.js';
import { fixedFields } from './fixed/read.js';
import { groupFields } from './groups/read.js';
import { portFields } from './ports/read.js';
import { shapeFields } from './shapes/shapes.js';
import { sideLabelFields } from './side-labels/read.js';
import { arrowlessFields } from './stored-routes/arrowless.js';
import { routeFields } from './stored-routes/stored-routes.js';

const FIELDS = [
  labelFields,
  routeFields,
  arrowlessFields,
  fixedFields,
  shapeFields,
  portFields,
  groupFields,
  bandFields,
  sideLabelFields,
];

/** Reads and checks any input. `options` may have `nodeSize` and `limits`. */
export const readModel = <N, E>(
  input: LayoutInput<N, E>,
  options: Record<string, unknown> = {},
): Model<N, E> => drain(readInput(input, readSettings(options, FIELDS)));
