// From a layering problem to one without cycles.
import { createHeap } from '@espalier/core/internal';
import { bucket } from '@espalier/core/toolkit';
import { invert } from '../model/pieces.js';
import type { Dag, Problem } from './problem.js';

/** Turns the arcs that go against an order, after mending that so that no hard arc does. */
export function pointDown(problem: Problem, rough: Int32Array): Dag {
  const order = keepHardArcs(problem, rough);
  const placeOf = invert(order);
  const source = problem.source.slice();
  const target = problem.target.slice();
  for (let arc = 0; arc < source.length; arc++) {
    if (placeOf[source[arc]] < placeOf[target[arc]]) continue;
    source[arc] = problem.target[arc];
    target[arc] = problem.source[arc];
  }
  return { ...problem, source, target, order };
}

/** The nearest order in which every hard arc points forwards. */
function keepHardArcs(
  { nodeCount, source, target, hardArcCount }: Problem,
  order: Int32Array,
): Int32Array {
  if (hardArcCount === 0) return order;
  const placeOf = invert(order);
  const { start, items } = bucket(source.subarray(0, hardArcCount), nodeCount);
  const waiting = new Int32Array(nodeCount);
  for (const hardArc of items) waiting[target[hardArc]]++;
  const ready = createHeap();
  for (const variable of order) if (!waiting[variable]) ready.push(variable, placeOf[variable]);
  return order.map(() => {
    const variable = ready.pop();
    for (let slot = start[variable]; slot < start[variable + 1]; slot++) {
      const next = target[items[slot]];
      if (--waiting[next] === 0) ready.push(next, placeOf[next]);
    }
    return variable;
  });
}
