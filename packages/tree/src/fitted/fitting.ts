// `aspectRatio` in `tree`: looks for the smallest screen of that shape that the trees can be folded
// into. Each attempt is laid out and packed in full, so what is compared is what would be drawn.
import type { Size } from '@espalier/core';
import {
  screenFor,
  WORTH_MOVING,
  type Arrangement,
  type Feature,
} from '@espalier/core/internal/features';
import { boundsOfBoxes, isSideways } from '@espalier/core/internal/geometry';
import { stage, type Steps } from '@espalier/core/toolkit';
import { earlierPlaces, misfit, SAME, type EarlierTree } from '../hierarchy/earlier.js';
import type { Folding, Goal } from './fold.js';

/** A plain tree fits if it is broader than the shape by no more than this factor. */
const FITS = 1.25;
/** It also stays unless folding shows it this much larger. */
const WORTH_FOLDING = 1.1;
/**
 * The attempts aim at the shape made this much broader and shallower. Shapes are chosen by their
 * rectangles, but tuck into each other, and separate trees may be packed in several tiers.
 */
const STRETCHES = [1, 1, 0.94, 1.07, 1.18, 1.4, 1.8];

interface Attempt<Made> {
  made: Made;
  /** The height of the smallest screen that holds it. */
  screen: number;
  /** The same, enlarged by its strain. */
  cost: number;
  /** It is not too broad for the shape, and has no block of leaves that could be made shallower. */
  fits: boolean;
  /** See `Folding`. */
  hasKept: boolean;
  /** Makes it the one that counts. */
  adopt(): Made;
}

export const fitting: Feature = {
  join({ settings, parts, model }, inner) {
    const ratio = settings.aspectRatio as number;
    if (!ratio) return undefined;
    const previous = settings.previous as EarlierTree | undefined;
    // A chart that has lost nodes keeps its forms while it needs about the screen that it did before.
    const shrinkage = Math.max(1, (previous?.drawing.nodes.length ?? 0) / model.nodes.length);
    const hasBlocks = (settings.stackLeaves as boolean[] | undefined)?.includes(true);
    let [mayFold, isAnyKept] = [true, false];

    function* attempt<Made>(
      steps: Steps<Made>,
      sizeOf: (made: Made) => Size,
      isTurned: boolean,
      goal?: Goal,
    ): Steps<Attempt<Made>> {
      const first = parts.length;
      settings.goal = goal;
      const made = yield* steps;
      const size = sizeOf(made);
      const own = parts.splice(first);
      const screen = screenFor(size, ratio);
      const foldings = goal ? own.map(({ placement }) => placement.facts as Folding) : [];
      return {
        made,
        screen,
        cost: screen * foldings.reduce((sum, { strain }) => sum + strain, 1),
        hasKept: foldings.some(({ hasKept }) => hasKept),
        fits: !hasBlocks && screen <= FITS * (isTurned ? size.width / ratio : size.height),
        adopt() {
          for (const part of own) parts.push(part);
          return made;
        },
      };
    }

    return {
      // The inside of each group is fitted alone, which may not be for the good of the whole.
      *arrange(graph) {
        if (!graph.parent) return yield* inner.arrange(graph);
        const isTurned = isSideways(settings.direction);
        mayFold = false;
        const plain = yield* stage(attempt(inner.arrange(graph), boundsOfBoxes, isTurned), 0, 0.2);
        mayFold = true;
        if (plain.fits && !previous) return plain.adopt();
        const folded = yield* stage(attempt(inner.arrange(graph), boundsOfBoxes, isTurned), 0.2, 1);
        const gains = isAnyKept || (!plain.fits && folded.screen * WORTH_FOLDING < plain.screen);
        return (gains ? folded : plain).adopt();
      },

      *place(graph, direction, packer) {
        const { nodeCount } = graph;
        const isTurned = isSideways(direction);
        const fronts: Goal['fronts'] = new Map();
        let done = 0;
        const place = (goal?: Goal): Steps<Attempt<Arrangement>> =>
          stage(
            attempt(inner.place(graph, direction, packer), (made) => made.bounds(), isTurned, goal),
            done,
            (done += (1 - done) / 4),
          );
        function* search(keepsForms: boolean): Steps<Attempt<Arrangement>> {
          let best: Attempt<Arrangement> | undefined;
          for (const stretch of STRETCHES) {
            // The first, for which no screen is known, leaves no tree any room to spare.
            const height = best ? 0.9 * best.screen + 1 : 1;
            const [across, along] = isTurned ? [1, ratio] : [ratio, 1];
            const [breadth, depth] = [height * across * stretch, (height * along) / stretch];
            const tried = yield* place({ breadth, depth, nodeCount, keepsForms, fronts });
            if (!best || tried.cost < best.cost) best = tried;
          }
          return best as Attempt<Arrangement>;
        }

        function* choose(): Steps<Attempt<Arrangement>> {
          const plain = yield* place();
          const folded = plain.fits || !mayFold ? plain : yield* search(false);
          return folded.screen * WORTH_FOLDING < plain.screen ? folded : plain;
        }

        settings.previous = undefined;
        let best = yield* choose();
        settings.previous = previous;
        // If that is the earlier drawing, it stands, even where its forms cannot be read back.
        const was = previous && earlierPlaces(graph, previous, 'down');
        if (was && misfit(was, best.made, !!settings.boundingBox) > SAME) {
          let kept = mayFold ? yield* search(true) : undefined;
          // An earlier drawing that was plain is worth keeping too.
          if (!kept?.hasKept) kept = yield* place();
          const stays = kept.cost <= WORTH_MOVING * Math.sqrt(shrinkage) * best.cost;
          best = stays ? kept : yield* choose();
        }
        isAnyKept ||= !!previous && best.hasKept;
        return best.adopt();
      },
    };
  },
};
