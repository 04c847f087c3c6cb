// The phases in their order.
import type { Band } from '@espalier/core';
import { stage, type Placement, type Steps } from '@espalier/core/toolkit';
import { curveSteps } from './curves/steps.js';
import { layerSteps } from './layers/layers.js';
import { countCrossings } from './order/crossings.js';
import { orderSteps } from './order/steps.js';
import { placeSteps } from './place/steps.js';
import { pathCrossings } from './route/crossings.js';
import type { Levels, Placed } from './route/types.js';
import type { Feature, Input, Pipeline } from './steps/index.js';

const MOST_COUNTED = 5000;

export interface Facts extends Placed {
  levels: Levels;
  bands?: Band[];
  crossings(): number;
  /** The part is unchanged, and its earlier drawing still satisfies the options. */
  holds?: boolean;
}

/** The kernel's steps, with those of the features that this part uses. */
export function assemble(part: Omit<Input, 'steps'>, features: readonly Feature[]): Pipeline {
  const input = { ...part, steps: {} as Pipeline };
  let steps: Pipeline = Object.assign(
    placeSteps(input),
    layerSteps(input),
    orderSteps(input),
    curveSteps(input),
  );
  for (const { join } of features) {
    const own = join(input, steps);
    if (own) steps = { ...steps, ...own };
  }
  return Object.assign(input.steps, steps);
}

export function* runPhases(
  part: Omit<Input, 'steps'>,
  features: readonly Feature[],
): Steps<Placement<Facts> & { facts: Facts }> {
  const steps = assemble(part, features);
  const plan = yield* stage(steps.assignLayers(), 0, 0.1);
  yield 0.1;
  const { hierarchy, ordered } = yield* stage(steps.orderLayers(plan), 0.1, 0.75);
  yield 0.75;
  const placed = yield* stage(steps.place(hierarchy, ordered), 0.75, 0.95);
  yield 0.95;
  const routed = yield* stage(steps.route(placed), 0.95, 1);
  const crossings = (): number =>
    // Curves and shared ends leave the order's course, but counting theirs is too slow in a large graph.
    !ordered.halfEdgeOrder &&
    (ordered.linkCount > MOST_COUNTED || (part.settings.routing !== 'spline' && !routed.facts.rows))
      ? countCrossings(ordered)
      : pathCrossings(routed.paths ?? [], steps.findNets(hierarchy));
  return { ...routed, facts: { ...placed, levels: routed.facts, bands: routed.bands, crossings } };
}
