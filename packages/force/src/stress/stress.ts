import { clamp } from '@espalier/core/internal/geometry';
import { stage, type Steps } from '@espalier/core/toolkit';
import { Distances, pinner, type Network } from '../shared/network.js';
import { meanOf } from '../shared/options.js';
import { choosePivots, project, PROJECTED } from '../shared/pivots.js';
import { scaleBy } from '../shared/pose.js';
import { allTerms, sparseTerms, type Terms } from './terms.js';

/** Up to this many nodes, every pair counts. */
const MOST_DENSE = 400;
/** The moves that a small part may spend on more epochs and more starts. */
const SMALL_WORK = 6e5;
/** A large part has this many pivots over its number of nodes, within limits. */
const PIVOT_WORK = 4e5;
/** A start with more stress than this is no drawing to stay close to. */
const SHAPELESS = 0.25;

/** Moves the nodes of a connected network until their distances are like those along the edges. */
export function* minimiseStress(network: Network, random: () => number): Steps<void> {
  const { count, x, y, isStarted, fixed } = network;
  const distances = new Distances(network);
  const isDense = count <= MOST_DENSE;
  const wanted = isDense ? PROJECTED : Math.round(clamp(PIVOT_WORK / count, 30, 100));
  const pivots =
    isDense && (isStarted || count < 60)
      ? undefined
      : yield* stage(choosePivots(distances, wanted, random), 0, 0.15);
  const terms =
    pivots && !isDense
      ? sparseTerms(network, distances, pivots, random)
      : yield* stage(allTerms(network, distances, random), 0.15, 0.25);
  const unit = meanOf(network.length, 1);
  const pin = pinner(network);
  const pairs = isDense ? (count * count) / 2 : Infinity;
  const epochs = Math.round(clamp(SMALL_WORK / 4 / pairs, 15, 40));
  if (isStarted) {
    const [stress, scale] = terms.rate();
    if (fixed.length === 0) scaleBy(network, scale);
    return yield* stage(
      anneal(
        terms,
        stress > SHAPELESS ? terms.span : fixed.length > 0 ? 2 * unit : unit / 2,
        unit,
        epochs,
        pin,
      ),
      0.25,
      1,
    );
  }

  const starts =
    count < 5 ? 1 : clamp(Math.floor(SMALL_WORK / epochs / pairs), 1, count < 20 ? 2 : 4);
  let best: [number, Float64Array, Float64Array] | undefined;
  for (let start = 0; start < starts; start++) {
    const isProjected = pivots && start === 0;
    if (isProjected) project(network, pivots, random);
    else
      for (let node = 0; node < count; node++)
        [x[node], y[node]] = [unit * random(), unit * random()];
    const reach = isProjected
      ? Math.max(unit, terms.span / 2 / (isDense ? 1 : Math.sqrt(count / wanted)))
      : terms.span;
    yield* stage(
      anneal(terms, reach, unit, epochs, pin),
      0.25 + (0.75 * start) / starts,
      0.25 + (0.75 * (start + 1)) / starts,
    );
    if (starts === 1) return;
    const [stress] = terms.rate();
    if (!best || stress < best[0]) best = [stress, x.slice(), y.slice()];
  }
  x.set(best?.[1] ?? x);
  y.set(best?.[2] ?? y);
}

/** At first, pairs up to `reach` apart move all the way. At last, even an edge moves only a little. */
function* anneal(
  terms: Terms,
  reach: number,
  unit: number,
  epochs: number,
  pin: () => void,
): Steps<void> {
  const [first, last] = [reach ** 2, 0.03 * unit ** 2];
  for (let epoch = 0; epoch < epochs; epoch++) {
    yield* stage(
      terms.epoch(first * (last / first) ** (epoch / (epochs - 1)), pin),
      epoch / epochs,
      (epoch + 1) / epochs,
    );
  }
}
