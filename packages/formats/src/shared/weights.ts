import { show } from '@espalier/core/internal';
import type { FileEdge } from '../types.js';
import type { Reading } from './reading.js';
import { keep, lengthOf } from './values.js';

/** Sets a weight. Signed networks have many that no layout can use, so only the first is warned of. */
export function weigh(edge: FileEdge, value: unknown, reading: Reading, line?: number): void {
  const weight = lengthOf(value);
  if (weight !== undefined) return void (edge.weight = weight);
  keep(edge, 'weight', value);
  const problem = `the weight ${show(value)} is not a number from 0 to 1e15`;
  reading.warnOnce(
    'weight',
    line,
    problem,
    'such weights are in "data", and their edges are drawn',
  );
}
