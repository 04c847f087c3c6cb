// One connected family, from its graph to its drawing. `README.md` beside this file has the method.
import { once } from '@espalier/core/internal';
import { clamp } from '@espalier/core/internal/geometry';
import { stage, type Graph, type Placement, type Steps } from '@espalier/core/toolkit';
import { findClusters } from '../features/groups/clusters.js';
import { groups } from '../features/groups/index.js';
import { orderConstraints } from '../features/order-constraints/index.js';
import { orthogonal } from '../features/orthogonal/index.js';
import { ports } from '../features/ports/index.js';
import { isSameDrawing, type Memory } from '../features/previous/memory.js';
import { turns } from '../features/turns/index.js';
import type { LayeredSettings } from '../options.js';
import { runPhases } from '../pipeline.js';
import { inTurn } from '../steps/index.js';
import { drawUpChart } from './chart.js';
import type { Draft } from './draft.js';
import { drawFamilies, type Charted } from './draw.js';
import { findGenerations } from './generations.js';
import { seatPeople } from './households.js';
import { findNests, type Nest } from './in-laws.js';
import { measureHouseholds } from './measure.js';
import type { FamilySettings } from './options.js';
import { orderFamilies } from './order.js';
import { findPeers } from './peers.js';
import { placeFamilies } from './place.js';
import {
  faceAsBefore,
  keepHouseholds,
  memoryOfChart,
  recall,
  releaseDescendants,
} from './previous.js';
import { findUnions } from './unions.js';

export interface Facts {
  /** By node. */
  generationOf: Int32Array;
}

interface Attempt {
  draft: Draft;
  charted: Charted;
  crossings(): number;
}

/** By effort: the most attempts, and how many nodes and edges they may lay out in all. */
const EFFORTS = { none: [1, 0], fast: [2, 300], normal: [8, 3000], thorough: [16, 20_000] };
/** Bars that are longer by the breadth of this many people are as bad as a crossing. */
const BREADTHS_PER_CROSSING = 12;

/** What the phases are asked for. Curves are made afterwards, of the slanted lines. */
const forPhases = (settings: FamilySettings): LayeredSettings =>
  ({
    ...settings,
    routing:
      settings.routing === 'orthogonal' || settings.routing === 'none' ? 'orthogonal' : 'polyline',
    layerAlign: 'center',
    initialOrder: 'depth-first-out',
    setsSpots: true,
    bandNames: { lanes: [], phases: [] },
    previous: undefined,
  }) as unknown as LayeredSettings;

export function* layOutFamily(people: Graph, settings: FamilySettings): Steps<Placement<Facts>> {
  const own = forPhases(settings);
  const clusters = findClusters(people, own);
  const kinship = findUnions(people, clusters, settings.partners);
  yield 0.02;
  const { couples, leaderOf } = findPeers(people.nodeCount, kinship.unions);
  yield 0.04;
  const generationOf = yield* stage(findGenerations(people, own, kinship, leaderOf), 0.04, 0.1);
  const together = couples.filter(
    ({ parents: [a, b] }) => clusters.homeOf[a] === clusters.homeOf[b],
  );
  const seating = seatPeople(people.nodeCount, together);

  const nests = findNests(people.nodeCount, kinship.unions, seating);

  /** Attempts start in turn from `firstOrder`, each time with another founder, and at random. */
  function* draw(attempt: number, raised: Nest[], memory?: Memory): Steps<Attempt> {
    const founders = new Set(raised.flatMap((nest) => nest.founders));
    const seats = memory ? seatPeople(people.nodeCount, together, memory.x) : seating;
    const chart = drawUpChart(people, clusters, kinship, seats, generationOf, founders);
    if (memory) faceAsBefore(chart, memory);
    const draft = {
      people,
      chart,
      settings,
      measures: measureHouseholds({ people, chart, settings }),
    };
    const part = {
      graph: chart.graph,
      settings: { ...own, seed: own.seed + attempt },
      clusters: findClusters(chart.graph, own),
      memory: memory && memoryOfChart(chart, memory),
    };
    const join = inTurn(
      keepHouseholds(draft),
      orderFamilies(draft, attempt % 2 ? undefined : attempt / 2, memory),
      placeFamilies(draft),
    );
    const charted = yield* runPhases(part, [
      orderConstraints,
      ports,
      turns,
      groups,
      orthogonal,
      { join },
    ]);
    return { draft, charted, crossings: once(charted.facts.crossings) };
  }

  function* drawBest(): Steps<Attempt> {
    const [most, work] = EFFORTS[settings.effort];
    const count = clamp(Math.ceil(work / (people.nodeCount + people.edgeCount)), 1, most);
    const share = 1 / (count + 1);
    let best = yield* stage(draw(0, []), 0, count > 1 ? share : 1);
    for (let attempt = 1; attempt < count && best.crossings() > 0; attempt++) {
      const next = yield* stage(draw(attempt, []), attempt * share, (attempt + 1) * share);
      if (next.crossings() === 0 || costOf(next) < costOf(best)) best = next;
    }
    if (count === 1 || nests.length === 0 || best.crossings() === 0) return best;
    // Rows that are true to the generations are given up only for a drawing with no crossing at all.
    const nested = yield* stage(draw(0, nests), 1 - share, 1);
    return nested.crossings() === 0 ? nested : best;
  }

  const finish = ({ draft, charted }: Attempt): Placement<Facts> => ({
    ...drawFamilies(draft, charted),
    facts: { generationOf },
  });
  const memory = recall(people, clusters, settings);
  if (!memory) return finish(yield* stage(drawBest(), 0.1, 1));
  // A drawing that was made afresh comes out the same, to the last point, when it is made so again.
  const fresh = memory.isUnchanged && finish(yield* stage(drawBest(), 0.1, 0.8));
  if (fresh && isSameDrawing(fresh, memory)) return fresh;
  const raised = nests.filter(
    ({ founders, inLaw }) => memory.layerOf[founders[0]] < memory.layerOf[inLaw],
  );
  const kept = yield* stage(draw(0, raised, memory), fresh ? 0.8 : 0.1, 0.9);
  const looser = releaseDescendants(kept.draft.chart, people, memory);
  if (!looser || kept.crossings() === 0) return finish(kept);
  const followed = yield* stage(draw(0, raised, looser), 0.9, 1);
  return finish(followed.crossings() < kept.crossings() ? followed : kept);
}

/** In crossings: those, and how far the lines of each union reach sideways. */
function costOf({ draft: { chart, people }, charted, crossings }: Attempt): number {
  const reachOf = (edges: number[]): number => {
    const xs = edges
      .flatMap((edge) => charted.paths?.[edge]?.points ?? [])
      .map(({ x }) => x)
      .sort((a, b) => a - b);
    return xs[xs.length - 1] - xs[0] || 0;
  };
  const reach = chart.families.reduce(
    (sum, { legs, descents }) => sum + reachOf(legs) + reachOf(descents.flat()),
    0,
  );
  const breadth = people.width.reduce((sum, width) => sum + width + 1, 0) / people.nodeCount;
  return crossings() + reach / breadth / BREADTHS_PER_CROSSING;
}
