// How much a layout knew of each edge when it drew it.
import type { Sketch } from '../../edges/types.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { localEdgeOf, partWith } from '../../layout/parts.js';
import type { Job } from '../../layout/pipeline.js';
import { endsSeen } from '../refit/drop-unfitting.js';

type Test = (edge: number) => unknown;

export interface Plans {
  /** Whether it ends at a spot or port. */
  hasWish: Test;
  /** Whether the layout drew it to a closed group, in place of one of its ends. */
  isLedIn: Test;
  /** Whether its path is the layout's, from end to end. */
  isAsDrawn: Test;
  /** Whether the layout was also sure that the path is clear. */
  isPlanned: Test;
}

export function plansOf(job: Job, sketch: Sketch): Plans {
  const { source, target, parent, sourceEnd, targetEnd } = job.model.graph;
  const hasWish: Test = (edge) => sourceEnd?.[edge] ?? targetEnd?.[edge];
  const isLedIn: Test = (edge) => {
    if (!parent) return false;
    const [{ graph }, from, to] = endsSeen(job, edge);
    return inputNodeOf(graph, from) !== source[edge] || inputNodeOf(graph, to) !== target[edge];
  };
  const isAsDrawn: Test = (edge) => sketch.kind(edge) && !hasWish(edge) && !isLedIn(edge);
  const isPlanned: Test = (edge) =>
    isAsDrawn(edge) && !partWith(job, edge)?.placement.paths?.[localEdgeOf(job, edge)]?.tentative;
  return { hasWish, isLedIn, isAsDrawn, isPlanned };
}
