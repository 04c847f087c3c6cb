import type { Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Skeleton } from '../model/skeleton.js';

/** From the graph to layers in order. */
export interface OrderSteps {
  assignLayers(): Steps<Plan>;
  orderLayers(plan: Plan): Steps<{ skeleton: Skeleton; ordered: Ordered }>;
}
