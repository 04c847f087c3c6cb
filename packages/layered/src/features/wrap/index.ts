import { NONE, stage } from '@espalier/core/toolkit';
import { when, type Feature, type Input } from '../../steps/index.js';
import { WRAP_OPTIONS } from './options.js';
import { wrapRows } from './wrap.js';

/** The inside of a closed group is a part too, but a group is never cut. */
const isWrapped = ({ graph, settings: { whole } }: Input): boolean =>
  !!whole &&
  graph.width.every(
    (_, node) =>
      (graph.parent?.[node] ?? NONE) !== NONE ||
      (whole.parent?.[graph.inputNode?.[node] ?? node] ?? NONE) === NONE,
  );

/**
 * Cuts a long flow into rows. It reads only the boxes, paths and bands that `route` gives, so it
 * comes after every feature that has a say in those.
 */
export const wrap = {
  options: WRAP_OPTIONS,
  join: when(isWrapped, (input, inner) => ({
    *route(placed) {
      const routed = yield* stage(inner.route(placed), 0, 0.8);
      return yield* stage(wrapRows(input, routed), 0.8, 1);
    },
  })),
} satisfies Feature;
