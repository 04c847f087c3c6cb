// Hu's method: lay out ever coarser copies of the graph from the coarsest back, each with springs
// of force distance² / length against charges that repel, and a step that adapts to the progress.
import { stage, type Steps } from '@espalier/core/toolkit';
import { pinner } from '../shared/network.js';
import { meanOf } from '../shared/options.js';
import { lengthRatio, scaleBy } from '../shared/pose.js';
import { coarsen, type Level } from './coarsen.js';
import { Repulsion } from './repulsion.js';

export interface Limits {
  maxIterations: number;
  settleDistance: number | undefined;
  maxDistance: number | undefined;
  maxMove: number | undefined;
}

/** What came of relaxing the finest level. */
export interface Outcome {
  iterations: number;
  isSettled: boolean;
}

const COOLING = 0.9;

export function* relaxLevels(finest: Level, limits: Limits, random: () => number): Steps<Outcome> {
  const unit = meanOf(finest.length, 1);
  const levels = [finest];
  const maps: Int32Array[] = [];
  for (let level = finest; !finest.isStarted && level.count > 8;) {
    const [coarse, coarseOf] = coarsen(level, random);
    maps.push(coarseOf);
    levels.push((level = coarse));
    yield 0;
  }
  // Stronger charges and weaker springs than the usual lengthen the edges by this much.
  const stretch = Math.cbrt(meanOf(finest.charge, 1e-3) ** 2 / meanOf(finest.stiffness, 1e-3));
  let outcome: Outcome = { iterations: 0, isSettled: true };
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const [level, coarse] = [levels[depth], levels.at(depth + 1)];
    for (let node = 0; !level.isStarted && node < level.count; node++) {
      level.x[node] = coarse
        ? coarse.x[maps[depth][node]] + 0.2 * unit * (random() - 0.5)
        : 3 * unit * random();
      level.y[node] = coarse
        ? coarse.y[maps[depth][node]] + 0.2 * unit * (random() - 0.5)
        : 3 * unit * random();
    }
    const own = depth
      ? {
          maxIterations: limits.maxIterations,
          settleDistance: unit / 50,
          maxDistance: undefined,
          maxMove: undefined,
        }
      : limits;
    outcome = yield* stage(
      relax(level, own, unit, depth ? 1 : stretch, level.isStarted ? 0.3 : coarse ? 0.6 : 1),
      0.5 ** (depth + 1),
      0.5 ** depth,
    );
  }
  return outcome;
}

/** The charges are scaled, as it goes, so that the edges have their lengths on average, times `stretch`. */
function* relax(
  level: Level,
  limits: Limits,
  unit: number,
  stretch: number,
  firstStep: number,
): Steps<Outcome> {
  const { count, x, y, fixed } = level;
  const {
    maxIterations,
    settleDistance = unit / 200,
    maxDistance = Infinity,
    maxMove = Infinity,
  } = limits;
  const repulsion = new Repulsion(count, maxDistance, unit / 100);
  const [forceX, forceY] = [new Float64Array(count), new Float64Array(count)];
  const pin = pinner(level);
  const mayScale = fixed.length === 0 && !(level.isStarted && limits.maxMove !== undefined);
  if (mayScale && maxIterations > 0) scaleBy(level, lengthRatio(level) * stretch);
  let [step, energy, streak] = [Math.min(firstStep * unit * stretch, maxMove), Infinity, 0];
  let strength = NaN;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    if (step < settleDistance) return { iterations: iteration, isSettled: true };
    if (iteration % 4 === 0) {
      const ratio = lengthRatio(level) * stretch;
      if (mayScale) scaleBy(level, ratio);
      strength = balance(level) * (mayScale ? 1 : Math.min(Math.max(ratio, 0.5), 2) ** 3);
    }
    repulsion.apply(x, y, level.charge, strength, forceX, forceY);
    const reached = move(level, forceX, forceY, step);
    pin();
    if (reached >= energy) [step, streak] = [step * COOLING, 0];
    else if (++streak === 5) [step, streak] = [Math.min(step / COOLING, maxMove), 0];
    // A large graph seldom fails to gain a little, and would never cool.
    step *= count > 300 ? 0.985 : 0.995;
    energy = reached;
    if (count > 300 || iteration % 50 === 49) yield iteration / maxIterations;
  }
  return { iterations: maxIterations, isSettled: step < settleDistance };
}

/** The strength of the charges at which the drawing would neither grow nor shrink: the virial theorem. */
function balance({ count, x, y, source, target, length, stiffness, charge }: Level): number {
  let pull = 0,
    total = 0,
    squares = 0;
  for (let edge = 0; edge < source.length; edge++) {
    const square =
      (x[source[edge]] - x[target[edge]]) ** 2 + (y[source[edge]] - y[target[edge]]) ** 2;
    pull += (stiffness[edge] * square * Math.sqrt(square)) / length[edge] ** 3;
  }
  for (let node = 0; node < count; node++) {
    total += charge[node];
    squares += charge[node] ** 2;
  }
  return total * total > squares ? (2 * pull) / (total * total - squares) : 0;
}

/** Adds the springs and gravity, moves each node a step along its force, and returns the sum of the squared forces. */
function move(
  { count, x, y, source, target, length, stiffness, mass, gravity }: Level,
  forceX: Float64Array,
  forceY: Float64Array,
  step: number,
): number {
  for (let edge = 0; edge < source.length; edge++) {
    const a = source[edge],
      b = target[edge];
    const dx = x[a] - x[b],
      dy = y[a] - y[b];
    const pull =
      (stiffness[edge] * Math.sqrt(dx * dx + dy * dy)) /
      (length[edge] * length[edge] * length[edge]);
    forceX[a] -= pull * dx;
    forceY[a] -= pull * dy;
    forceX[b] += pull * dx;
    forceY[b] += pull * dy;
  }
  const centreX = meanOf(x, 0),
    centreY = meanOf(y, 0),
    unit = meanOf(length, 1);
  let energy = 0;
  for (let node = 0; node < count; node++) {
    const pull = (gravity[node] * mass[node]) / (unit * unit);
    const alongX = forceX[node] - pull * (x[node] - centreX),
      alongY = forceY[node] - pull * (y[node] - centreY);
    const square = alongX * alongX + alongY * alongY;
    const share = square > 0 ? step / Math.max(mass[node], 1) / Math.sqrt(square) : 0;
    x[node] += share * alongX;
    y[node] += share * alongY;
    energy += square;
  }
  return energy;
}
