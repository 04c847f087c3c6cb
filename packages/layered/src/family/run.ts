// One connected family, from its graph to its drawing. `README.md` beside this file has the method.
import { stage, type Graph, type Placement, type Steps } from '@espalier/core/toolkit';
import { findClusters } from '../features/groups/clusters.js';
import { groups } from '../features/groups/index.js';
import { orderConstraints } from '../features/order-constraints/index.js';
import { orthogonal } from '../features/orthogonal/index.js';
import { ports } from '../features/ports/index.js';
import { isSameDrawing, type Memory } from '../features/previous/memory.js';
import { keepOrder } from '../features/previous/order.js';
import { turns } from '../features/turns/index.js';
import type { LayeredSettings } from '../options.js';
import { runPhases } from '../pipeline.js';
import { inTurn } from '../steps/index.js';
import { drawUpChart } from './chart.js';
import { Draft } from './draft.js';
import { drawFamilies } from './draw.js';
import { findGenerations } from './generations.js';
import { seatPeople } from './households.js';
import type { FamilySettings } from './options.js';
import { orderFamilies } from './order.js';
import { findPeers } from './peers.js';
import { placeFamilies } from './place.js';
import { faceAsBefore, memoryOfChart, recall } from './previous.js';
import { findUnions } from './unions.js';

export interface Facts {
  /** By node. */
  generationOf: Int32Array;
}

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
  const seating = seatPeople(
    people.nodeCount,
    couples.filter(({ parents: [a, b] }) => clusters.homeOf[a] === clusters.homeOf[b]),
  );

  function* draw(memory?: Memory): Steps<Placement<Facts>> {
    const chart = drawUpChart(people, clusters, kinship, seating, generationOf);
    if (memory) faceAsBefore(chart, memory);
    const draft = new Draft(people, chart, settings, memory?.x);
    const part = {
      graph: chart.graph,
      settings: own,
      clusters: findClusters(chart.graph, own),
      memory: memory && memoryOfChart(chart, memory),
    };
    const join = inTurn(keepOrder, orderFamilies(draft), placeFamilies(draft));
    const charted = yield* runPhases(part, [
      orderConstraints,
      ports,
      turns,
      groups,
      orthogonal,
      { join },
    ]);
    return { ...drawFamilies(draft, charted), facts: { generationOf } };
  }

  const memory = recall(people, clusters, settings);
  if (!memory?.isUnchanged) return yield* stage(draw(memory), 0.1, 1);
  // A drawing that was made afresh comes out the same, to the last point, when it is made so again.
  const fresh = yield* stage(draw(), 0.1, 0.7);
  return isSameDrawing(fresh, memory) ? fresh : yield* stage(draw(memory), 0.7, 1);
}
