import type { Point } from '@espalier/core';
import { CHORD_ERROR, segmentReaches } from '../geometry/lines.js';
import { depthIn, segmentEnters } from '../geometry/polygons.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { owned } from './boxes.js';
import { endsOf, isPointSpot } from './ends.js';
import type { Subject } from './subject.js';
import { fault, type FaultKind, type Faults } from './types.js';

/** Routes keep out of nodes under `clear`, and out of foreign groups under `groupsRespected`. */
export function* checkPassage(subject: Subject): Faults {
  const search = spatialIndex(subject.nodes.map(owned));
  for (const [edge, line] of subject.lines.entries()) {
    const chordError = subject.edges[edge].curve === 'bezier' ? CHORD_ERROR : 0;
    const margin = -subject.tolerance - chordError;
    const reported = new Set<number>();
    for (let at = 1; at < line.length; at++) {
      const [from, to] = [line[at - 1], line[at]];
      for (const { owner } of search((area) => segmentReaches(from, to, area, margin))) {
        const kind = reported.has(owner) ? undefined : trespass(subject, edge, owner, from, to);
        if (!kind) continue;
        reported.add(owner);
        yield fault(kind, `${subject.edgeName(edge)} runs through ${subject.nodeName(owner)}`);
      }
    }
  }
}

/** What is wrong, if anything, with a segment of an edge being inside a node's box. */
function trespass(
  subject: Subject,
  edge: number,
  node: number,
  from: Point,
  to: Point,
): FaultKind | undefined {
  const { clear, groupsRespected } = subject.options;
  const [source, target] = [subject.sourceOf[edge], subject.targetOf[edge]];
  if (subject.holds(node, source) || subject.holds(node, target)) return undefined;
  if (node !== source && node !== target) {
    if (subject.isGroup(node)) return groupsRespected ? 'through-group' : undefined;
    return clear ? 'through-node' : undefined;
  }
  if (!clear && !subject.isGroup(node)) return undefined;

  const [outline, slack] = [subject.outline(node), subject.slack(node)];
  const isSentInside = endsOf(subject, edge).some(
    (end) => end.node === node && isPointSpot(end.spot) && depthIn(outline, end.point) > slack,
  );
  if (isSentInside || !segmentEnters(outline, from, to, slack + CHORD_ERROR)) return undefined;
  return clear ? 'through-own-node' : 'through-group';
}
