import { addVariables } from '../../place/network-simplex.js';
import { addArc } from '../../simplex/simplex.js';
import type { Join } from '../../steps/index.js';

/** What a unit of an old node's move costs; and for each piece, if nothing has changed. */
const [OLD_WEIGHT, UNCHANGED_WEIGHT] = [2.5, 50];

/** Ties the old nodes to their places, and leaves out the touches that would move them. */
export const holdPlaces: Join = ({ memory }, inner) =>
  memory && {
    poseProblem(spaced, weights) {
      const problem = inner.poseProblem(spaced, weights);
      const origin = addVariables(problem, 1);
      const hold = memory.isUnchanged ? UNCHANGED_WEIGHT * spaced.ordered.count : OLD_WEIGHT;
      memory.layerOf.forEach((layer, node) => {
        if (layer >= 0 && !memory.isStretched)
          addArc(problem.arcs, origin, node, memory.x[node], hold, hold);
      });
      return { ...problem, fans: [], isStrict: true };
    },
  };
