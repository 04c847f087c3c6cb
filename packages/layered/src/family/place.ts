// Placement with households that can stretch. Each slot is a variable of its own, which stands for the
// middle of the household as seen from that slot. So the lengths of the arcs hold as they are.
import { NONE } from '@espalier/core/toolkit';
import { fix } from '../features/ports/pins.js';
import { halfEdgeAt, Kind } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import { countCrossings } from '../order/crossings.js';
import { addVariables, type Problem } from '../place/network-simplex.js';
import { widen } from '../place/spacing.js';
import type { Pinned, Spaced } from '../place/types.js';
import type { Join } from '../steps/index.js';
import { balance, type Balance } from './balance.js';
import { xOf, type Draft } from './draft.js';
import type { Mark } from './ties.js';

/** What it costs that a line runs one unit sideways: on a bar, and where it should be straight. */
const [BAR_WEIGHT, LONE_WEIGHT] = [0.4, 12];

export const placeFamilies =
  (draft: Draft): Join =>
  ({ graph }, inner) => {
    /** By slot. */
    let variableOf: number[];
    return {
      pinEnds(arranged, isIdle) {
        const pins = inner.pinEnds(arranged, isIdle);
        setPins(draft, { ...arranged, pins });
        return pins;
      },
      weighLinks(pinned, limits) {
        const { hierarchy, ordered } = pinned;
        const weights = inner.weighLinks(pinned, limits);
        hierarchy.edgeOf.forEach((edge, chain) => {
          if (edge === NONE) return;
          const [first, last] = [ordered.firstLink[chain], ordered.firstLink[chain + 1] - 1];
          weights.fill(LONE_WEIGHT, first, last + 1);
          // A long line that has to bend does so at its lower end, as at a bar.
          if (first < last) weights[last] = LONE_WEIGHT - 1;
          for (const end of [0, 1])
            if (hierarchy.halfEdges[2 * chain + end].join !== NONE)
              weights[end ? last : first] = BAR_WEIGHT;
        });
        return weights;
      },
      poseProblem(spaced, weights) {
        const problem = inner.poseProblem(spaced, weights);
        variableOf = openHouseholds(draft, spaced, problem);
        return problem;
      },
      *solve(problem, spaced) {
        const balances = findBalances(draft, spaced, variableOf);
        yield* balance(draft, problem, variableOf, balances, countCrossings(spaced.ordered) > 0);
        closeHouseholds(draft, spaced, problem.x, variableOf);
      },
      slideEnds: (placed) => inner.slideEnds(placed, 0),
      measureLevels(slid, spacings) {
        const measured = inner.measureLevels(slid, spacings);
        const { layerAt, levelOf, kind } = slid.hierarchy;
        // Arches and yokes lie in the gap between two rows, and knots share it with the bars.
        const ofPeople = new Float64Array(layerAt.length);
        draft.chart.rows.forEach((row, node) => {
          for (const person of kind[node] === Kind.node ? row : [])
            ofPeople[levelOf[node]] = Math.max(
              ofPeople[levelOf[node]],
              draft.people.height[person],
            );
        });
        const shareOf = (level: number): number => {
          if ((layerAt[level] ?? NONE) === NONE) return 0;
          if (draft.chart.isKnotLayer[layerAt[level]]) return slid.settings.layerSpacing / 2;
          return (measured.thickness[level] - ofPeople[level]) / 2;
        };
        if (!graph.parent)
          measured.least = measured.least.map((least, gap) =>
            Math.max(0.4 * least, least - shareOf(gap) - shareOf(gap + 1)),
          );
        return measured;
      },
    };
  };

function setPins({ measures }: Draft, { pins }: Pick<Pinned, 'pins'>): void {
  for (const facePins of pins.faces) {
    for (const pin of facePins ?? [])
      if (measures.anchors[pin.port]) fix(pin, xOf(measures, measures.anchors[pin.port]));
    facePins?.sort((a, b) => a.offset - b.offset);
  }
}

/** Gives each slot but a household's first a variable, and leads the arcs to those. */
function openHouseholds({ measures }: Draft, { graph, pins }: Spaced, problem: Problem): number[] {
  const { firstSlot, anchors } = measures;
  const { arcs, links } = problem;
  let next = addVariables(problem, measures.x.length - graph.nodeCount);
  const variableOf: number[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    variableOf.push(node);
    while (variableOf.length < firstSlot[node + 1]) {
      problem.x[next] = problem.x[node];
      variableOf.push(next++);
    }
  }
  links.forEach((link, arc) =>
    [arcs.tail, arcs.head].forEach((ends, end) => {
      const anchor = anchors[pins.pinAt[2 * link + end]?.port ?? NONE];
      if (anchor) ends[arc] = variableOf[anchor.slot];
    }),
  );
  for (let arc = links.length; arc < problem.widthArc; arc++)
    if (arcs.tail[arc] < graph.nodeCount)
      arcs.tail[arc] = variableOf[firstSlot[arcs.tail[arc] + 1] - 1];
  return variableOf;
}

/** Makes each household one piece again, as wide as it has become. */
function closeHouseholds(
  draft: Draft,
  spaced: Spaced,
  x: Float64Array,
  variableOf: number[],
): void {
  const { graph, spacing } = spaced;
  const { firstSlot } = draft.measures;
  for (let node = 0; node < graph.nodeCount; node++) {
    const [first, last] = [firstSlot[node], firstSlot[node + 1] - 1];
    const half = (x[variableOf[last]] - x[node]) / 2;
    if (half <= 0) continue;
    for (let slot = first; slot <= last; slot++)
      draft.measures.x[slot] += x[variableOf[slot]] - x[node] - half;
    x[node] += half;
    graph.width[node] += 2 * half;
    for (const flank of [0, 1]) widen(spacing, 2 * node + flank, half);
  }
  setPins(draft, spaced);
}

/** Each stem belongs midway between its first child and its last, and each knot between its parents. */
function findBalances(
  { chart, measures }: Draft,
  { hierarchy, ordered, pins }: Spaced,
  variableOf: number[],
): Balance[] {
  const markAt = (end: number): Mark => {
    const anchor = measures.anchors[pins.pinAt[end]?.port ?? NONE];
    return anchor
      ? { variable: variableOf[anchor.slot], offset: xOf(measures, anchor) }
      : { variable: (end & 1 ? ordered.lower : ordered.upper)[end >> 1], offset: 0 };
  };
  const pieceAt = (end: number): number => (end & 1 ? ordered.lower : ordered.upper)[end >> 1];
  const balances: Balance[] = [];
  const depthOf = new Int32Array(chart.graph.nodeCount);
  /** `end` is 0 if the edges part at the top of their last chains, and 1 if they meet at the bottom. */
  const add = (edges: number[], end: number, wave: number): void => {
    const near = edges.map(
      (edge) => 2 * linkAt(ordered, halfEdgeAt(hierarchy, edge, 1) ^ (1 - end)) + end,
    );
    const shared = near.filter((own) => pieceAt(own) === pieceAt(near[0]));
    if (shared.length < 2) return;
    const marks = shared.map((own) => ({
      rank: ordered.rank[pieceAt(own ^ 1)],
      ...markAt(own ^ 1),
    }));
    marks.sort((a, b) => a.rank - b.rank || a.offset - b.offset);
    balances.push({ middle: markAt(near[0]), branches: marks, wave });
  };
  const nodeOf = (stem: number): number => chart.taps[stem].node;
  const upwards = chart.families
    .filter(({ stem }) => stem !== NONE)
    .sort((a, b) => chart.layerOf[nodeOf(b.stem)] - chart.layerOf[nodeOf(a.stem)]);
  for (const { stem, bar, legs } of upwards) {
    const wave = bar.reduce((most, edge) => Math.max(most, depthOf[chart.graph.target[edge]]), 0);
    add(bar, 0, wave);
    add(legs, 1, wave);
    for (const node of [nodeOf(stem), ...legs.map((edge) => chart.graph.source[edge])])
      depthOf[node] = Math.max(depthOf[node], wave + +(bar.length > 1));
  }
  return balances;
}
