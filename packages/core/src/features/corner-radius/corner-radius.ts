// `cornerRadius`: rounds the corners of finished paths.
import { roundCorners } from '../../geometry/curves.js';
import type { Path } from '../../graph/graph.js';
import type { Feature } from '../../layout/pipeline.js';
import { numberOption, perEdge, type Option } from '../../options/option.js';

const radiusOption: Option<unknown, number[] | undefined> = {
  resolve: (given, ...rest) =>
    given === undefined ? given : perEdge(numberOption(0)).resolve(given, ...rest),
};

export const cornerRadius: Feature<{ cornerRadius: typeof radiusOption }> = {
  options: { cornerRadius: radiusOption },
  join({ settings: { cornerRadius: radiusOf }, style }, inner) {
    if (!radiusOf) return undefined;
    style.restyle = (path, edge) => roundPath(path, radiusOf[edge]);
    return {
      *draw(frame) {
        const outcome = yield* inner.draw(frame);
        return { ...outcome, path: (edge) => roundPath(outcome.path(edge), radiusOf[edge]) };
      },
    };
  },
};

/** A corner at a junction stays sharp, so that the dot lies on the route. */
function roundPath(path: Path, radius: number): Path {
  const { curve, points, junctions } = path;
  if (!radius || curve !== 'line' || points.length < 3) return path;
  return { ...path, curve: 'bezier', points: roundCorners(points, radius, true, junctions) };
}
