import type { Point, Size } from '@espalier/core';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import {
  extentOf,
  gap,
  lengthOf,
  mix,
  overhang,
  penetration,
  segmentReaches,
  type Extent,
} from '../geometry/lines.js';
import { segmentsOf } from '../geometry/segments.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { labelsOf, overlappingPairs, owned, type Owned } from './boxes.js';
import type { Subject } from './subject.js';
import { fault, type Faults } from './types.js';

/** A place has room for a label if it is this far from its route, and this clear of all else. */
const OFF_ROUTE = 3;
const ELBOW_ROOM = 6;
/** A route and its curves are known only as chords, so one may graze a label by this much. */
const GRAZE = 1;

/** Labels overlap neither each other nor a node. They may lie in groups. */
export function* checkLabels(subject: Subject): Faults {
  const labels = labelsOf(subject);
  const name = (edge: number): string => `the label of ${subject.edgeName(edge)}`;
  for (const [a, b] of overlappingPairs(labels, subject.tolerance)) {
    yield fault('label-overlap', `${name(a)} overlaps ${name(b)}`);
  }
  const search = spatialIndex(labels);
  for (const [node, drawn] of subject.nodes.entries()) {
    if (subject.isGroup(node)) continue;
    const extent = extentOf(drawn);
    for (const { owner } of search((area) => penetration(extent, area) > subject.tolerance)) {
      yield fault('label-overlap', `${name(owner)} overlaps ${subject.nodeName(node)}`);
    }
  }
}

/** No route runs through a label. */
export function* checkLabelsClear(subject: Subject): Faults {
  const search = spatialIndex(labelsOf(subject));
  const seen = new Set<string>();
  for (const { edge, from, to } of segmentsOf(subject.lines)) {
    for (const { owner } of search((area) => segmentReaches(from, to, area, -subject.tolerance))) {
      const message = `${subject.edgeName(edge)} crosses the label of ${subject.edgeName(owner)}`;
      if (!seen.has(message)) yield fault('through-label', message);
      seen.add(message);
    }
  }
}

/** A label lies on another route or across a border only if there is no free place beside its own route. */
export function* checkLabelsRoomy(subject: Subject): Faults {
  const labels = labelsOf(subject);
  const findLabels = spatialIndex(labels);
  const findSegments = spatialIndex(segmentsOf(subject.lines));
  const findNodes = spatialIndex(subject.nodes.map(owned));
  const nodesAt = (area: Extent): Owned[] => findNodes((other) => penetration(area, other) > 0);
  const isOnBorder = (area: Extent): boolean =>
    nodesAt(area).some((node) => subject.isGroup(node.owner) && overhang(node, area) > 0);
  const isOnRoute = (area: Extent, own: number): boolean =>
    findSegments((other) => penetration(area, other) >= 0).some(
      ({ edge, from, to }) => edge !== own && segmentReaches(from, to, area, 0),
    );
  const isFree = (area: Extent, own: number): boolean =>
    !isOnBorder(area) &&
    !isOnRoute(area, own) &&
    findLabels((other) => penetration(area, other) > 0).every(({ owner }) => owner === own) &&
    nodesAt(area).every(
      ({ owner }) => subject.isGroup(owner) && penetration(area, titleOf(subject, owner)) <= 0,
    );

  for (const [edge, { label }] of subject.edges.entries()) {
    if (!label) continue;
    const area = extentOf(label, -GRAZE);
    const kind = isOnBorder(area) ? 'label-on-border' : isOnRoute(area, edge) && 'through-label';
    const hasRoom = (place: Point): boolean =>
      isFree(extentOf({ ...label, ...place }, ELBOW_ROOM), edge);
    if (kind && placesBeside(subject.lines[edge], label).some(hasRoom))
      yield fault(kind, `the label of ${subject.edgeName(edge)} lies on a line, yet there is room`);
  }
}

/** From the group's corner to the far corner of its title. */
export function titleOf({ nodes }: Subject, group: number): Extent {
  const { left, top } = extentOf(nodes[group]);
  const { width, height } = measureText(nodes[group].label ?? '', TITLE_FONT);
  const [right, bottom] = [left + TITLE_MARGIN.x + width, top + TITLE_MARGIN.y + height];
  return { left, top, right, bottom };
}

/** The centres of a label on either side of a line, away from the line's ends and corners. */
function placesBeside(line: readonly Point[], { width, height }: Size): Point[] {
  const total = lengthOf(line);
  const places: Point[] = [];
  for (let [at, before] = [1, 0]; at < line.length; at++) {
    const [a, b] = [line[at - 1], line[at]];
    const length = gap(a, b);
    const [x, y] = [(b.y - a.y) / length, (a.x - b.x) / length];
    const reach = OFF_ROUTE + (Math.abs(x) * width + Math.abs(y) * height) / 2;
    for (let along = ELBOW_ROOM; along <= length - ELBOW_ROOM; along += Math.max(2, total / 200)) {
      if (Math.abs((before + along) / total - 0.5) > 0.4) continue;
      const point = mix(a, b, along / length);
      for (const by of [reach, -reach]) places.push({ x: point.x + x * by, y: point.y + y * by });
    }
    before += length;
  }
  return places;
}
