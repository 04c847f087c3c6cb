import { TREE_WEIGHT } from '../../place/weights.js';
import type { Join } from '../../steps/index.js';
import { alignedPlaces } from './brandes-koepf.js';

/** The other values of `placement`. */
export const otherPlacements: Join = ({ settings: { placement } }, inner) => {
  if (placement === 'brandes-koepf') return { placePieces: alignedPlaces };
  if (placement !== 'packed') return undefined;
  return {
    poseProblem(spaced, weights) {
      const problem = inner.poseProblem(spaced, weights);
      // When width outweighs all links together, none can buy any.
      problem.arcs.pull[problem.widthArc] = spaced.ordered.linkChain.reduce(
        (sum, chain) => sum + 4 * TREE_WEIGHT * (spaced.hierarchy.weight[chain] + 1),
        1,
      );
      problem.isStrict = true;
      return problem;
    },
  };
};
