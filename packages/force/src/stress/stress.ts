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

/**
 * Moves the nodes of a connected network until their distances are like those along the edges.
 * It may spend `searchWork` steps on finding the distances of all pairs. If it has those, it gives
 * their terms, and leaves the last and smallest moves to the caller.
 */
export function* minimiseStress(
  network: Network,
  random: () => number,
  searchWork = 0,
): Steps<Terms | undefined> {
  const { count, x, y, isStarted, fixed, source } = network;
  const distances = new Distances(network);
  const isDense =
    count <= MOST_DENSE ||
    count * (count + source.length) * (distances.isEven ? 1 : 3) <= searchWork;
  const wanted = isDense ? PROJECTED : Math.round(clamp(PIVOT_WORK / count, 30, 100));
  const pivots =
    isDense && (isStarted || count < 60)
      ? undefined
      : yield* stage(choosePivots(distances, wanted, random), 0, 0.15);
  const terms = yield* stage(
    pivots && !isDense
      ? sparseTerms(network, distances, pivots, random)
      : allTerms(network, distances, random),
    0.15,
    0.25,
  );
  const unit = meanOf(network.length, 1);
  const pin = pinner(network);
  const pairs = (count * count) / 2;
  const epochs = Math.round(clamp(SMALL_WORK / 4 / pairs, 15, 25));
  const last = unit * (isDense && searchWork ? 0.55 : 0.17);
  const starts =
    count < 5 || isStarted
      ? 1
      : clamp(Math.floor(SMALL_WORK / epochs / pairs), 1, count < 20 ? 2 : 8);
  let best: [number, Float64Array, Float64Array] | undefined;
  for (let start = 0; start < starts; start++) {
    let reach = terms.span;
    if (isStarted) {
      const [stress, scale] = terms.rate();
      if (fixed.length === 0) scaleBy(network, scale);
      if (stress <= SHAPELESS) reach = fixed.length > 0 ? 2 * unit : unit / 2;
    } else if (pivots && start === 0) {
      project(network, pivots, random);
      reach = Math.max(unit, reach / 2 / (isDense ? 1 : Math.sqrt(count / wanted)));
    } else {
      for (let node = 0; node < count; node++)
        [x[node], y[node]] = [unit * random(), unit * random()];
    }
    yield* stage(
      anneal(terms, reach, last, epochs, pin),
      0.25 + (0.75 * start) / starts,
      0.25 + (0.75 * (start + 1)) / starts,
    );
    if (starts === 1) break;
    const [stress] = terms.rate();
    if (!best || stress < best[0]) best = [stress, x.slice(), y.slice()];
  }
  x.set(best?.[1] ?? x);
  y.set(best?.[2] ?? y);
  return isDense ? terms : undefined;
}

/** In the first epoch, pairs up to `first` apart move all the way. In the last, those up to `last`. */
export function* anneal(
  terms: Terms,
  first: number,
  last: number,
  epochs: number,
  pin: () => void,
  afterEpoch?: () => void,
): Steps<void> {
  for (let epoch = 0; epoch < epochs; epoch++) {
    yield* stage(
      terms.epoch((first * (last / first) ** (epoch / (epochs - 1))) ** 2, pin),
      epoch / epochs,
      (epoch + 1) / epochs,
    );
    afterEpoch?.();
  }
}
