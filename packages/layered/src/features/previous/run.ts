import { stage, type Placement, type Steps } from '@espalier/core/toolkit';
import { assemble, type Facts } from '../../pipeline.js';
import type { Input } from '../../steps/index.js';
import { FEATURES } from '../index.js';
import { unwrapAnyWay } from '../wrap/unwrap.js';
import { stillHolds } from './keep.js';
import { earlierDirection, isSameDrawing, remember } from './memory.js';

type Part = Omit<Input, 'steps'>;
type Run = Steps<Placement<Facts> & { facts: Facts }>;

/** Runs the phases with what `previous` says of a part. If that is unchanged, it tries afresh first. */
export function* runWithMemory(part: Part, run: (part: Part) => Run): Run {
  const { graph, clusters, settings } = part;
  const { arcs } = assemble(part, FEATURES).poseLayering();
  yield;
  const rows = unwrapAnyWay(graph, settings, arcs);
  const direction = rows?.direction ?? earlierDirection(graph, settings, arcs);
  const earlier = remember(
    graph,
    clusters,
    rows ? { ...settings, previous: rows.past } : settings,
    direction,
  );
  const memory = earlier && { ...earlier, rowOf: rows?.rowOf };
  // Without routes nothing tells the rows of a drawing from its layers.
  if (
    settings.wrap &&
    memory &&
    graph.source.some((_, edge) => memory.earlier(edge)?.points.length === 0)
  )
    return yield* run(part);
  yield;
  if (!memory?.isUnchanged) return yield* run({ ...part, memory });
  // A drawing that was made afresh comes out the same, to the last point, when it is made so again.
  const fresh = yield* stage(run(part), 0, 0.7);
  yield 0.7;
  if (isSameDrawing(fresh, remember(graph, clusters, settings) ?? memory))
    return { ...fresh, facts: { ...fresh.facts, holds: true } };
  const guided = yield* stage(run({ ...part, memory }), 0.7, 1);
  yield 1;
  guided.facts.holds =
    direction === settings.direction && stillHolds(guided.facts, memory, settings);
  return guided;
}
