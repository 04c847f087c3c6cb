import type { Steps } from '@espalier/core/toolkit';
import type { Digraph } from '../cycles/types.js';
import type { Dag, Layering, Problem } from '../layers/problem.js';
import type { Plan } from '../model/plan.js';

/** From the graph to layers. `assignLayers` calls the steps under it, in this order. */
export interface LayerSteps {
  assignLayers(): Steps<Plan>;
  poseLayering(): Layering;
  removeCycles(problem: Problem, layering: Layering): Dag;
  /** An order against which few arcs point. */
  orderVariables(arcs: Digraph): Int32Array;
  /** By variable: its layer. */
  solveLayers(dag: Dag, layering: Layering): Steps<Float64Array>;
  makePlan(layerOf: Int32Array, written: Int32Array): Plan;
}
