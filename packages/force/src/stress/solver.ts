import { stage } from '@espalier/core/toolkit';
import { grow, Pusher, separate } from '../overlap/remove.js';
import { pinner } from '../shared/network.js';
import { meanOf, type SharedSettings } from '../shared/options.js';
import type { Solver } from '../shared/part.js';
import { posed } from '../shared/parts.js';
import { scaleBy } from '../shared/pose.js';
import { anneal, minimiseStress } from './stress.js';

/** Enough to find all distances in a sparse network of about 2,000 nodes. */
const SEARCH_WORK = 1.2e7;
/** Stress packs a network's middle tightly, so its boxes get more room than other layouts'. */
const FILL = 0.3;
/** The most that parts grow only to match the largest. */
const MOST_MATCHED = 3;

/**
 * The solver of `force`, for parts that come largest first. Boxes push each other aside during the
 * last epochs, so that stress chooses where they give way. Unless the caller has set the lengths,
 * smaller parts grow as the largest had to, so that a distance means the same everywhere.
 */
export function stressSolver({ avoidOverlap, nodeSpacing, edgeLength }: SharedSettings): Solver {
  let matched = edgeLength?.some(Boolean) ? 1 : undefined;
  return function* (part) {
    const terms = yield* stage(
      posed(part, () => minimiseStress(part, part.random, SEARCH_WORK)),
      0,
      0.6,
    );
    const removes = avoidOverlap && !part.isMending;
    const growth = removes ? yield* stage(grow(part, nodeSpacing, FILL, matched), 0.6, 0.6) : 1;
    matched ??= Math.min(growth, MOST_MATCHED);
    if (terms) {
      // The terms know the lengths as they were, so the boxes shrink instead.
      const [width, height] = [part.width, part.height].map((all) =>
        all.map((own) => own / growth),
      );
      const pusher = new Pusher({ ...part, width, height }, nodeSpacing / growth);
      const unit = meanOf(part.length, 1);
      scaleBy(part, 1 / growth);
      yield* stage(
        anneal(
          terms,
          unit,
          unit / 20,
          Math.min(30, 2 * part.count),
          pinner(part),
          () => avoidOverlap && pusher.push(1),
        ),
        0.6,
        0.9,
      );
      scaleBy(part, growth);
    }
    if (removes) yield* stage(separate(part, nodeSpacing), 0.9, 1);
  };
}
