// Labels at the ends of edges and outside nodes.
import type { OutsideLabel, Point } from '@espalier/core';
import { TITLE_MARGIN } from '@espalier/core/internal/scene';
import {
  extentAround,
  gapToLine,
  overhang,
  penetration,
  segmentReaches,
} from '../geometry/lines.js';
import { segmentsOf } from '../geometry/segments.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { titleOf } from './labels.js';
import { rounded, type Subject } from './subject.js';
import { fault, type Faults } from './types.js';

interface Named {
  name: string;
  box: OutsideLabel;
  /** The point or outline that it belongs to. */
  anchor?: Point[];
}

/** A point in the frame of a box, or with `sign` 1 the other way. */
function turnedAbout({ x, y }: Point, box: OutsideLabel, sign: number): Point {
  const angle = (sign * (box.angle ?? 0) * Math.PI) / 180;
  const [dx, dy, cos, sin] = [x - box.x, y - box.y, Math.cos(angle), Math.sin(angle)];
  return { x: box.x + dx * cos - dy * sin, y: box.y + dx * sin + dy * cos };
}

/** Round it, and back to the first. */
const cornersOf = (box: OutsideLabel): Point[] =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].map(([x, y]) =>
    turnedAbout({ x: box.x + (x * box.width) / 2, y: box.y + (y * box.height) / 2 }, box, 1),
  );

const extentIn = (box: OutsideLabel, frame: OutsideLabel): ReturnType<typeof extentAround> =>
  extentAround(cornersOf(box).map((corner) => turnedAbout(corner, frame, -1)));

/** How far two boxes, either of which may be turned, reach into each other. */
const depthOf = (a: OutsideLabel, b: OutsideLabel): number =>
  Math.min(...[a, b].map((frame) => penetration(extentIn(a, frame), extentIn(b, frame))));

function sideLabelsOf(subject: Subject): Named[] {
  const all: Named[] = [];
  subject.nodes.forEach((node, at) => {
    const name = `the outside label of ${subject.nodeName(at)}`;
    if (node.outsideLabel) all.push({ name, box: node.outsideLabel, anchor: cornersOf(node) });
  });
  subject.edges.forEach(({ sourceLabel, targetLabel, points }, edge) => {
    const name = `label of ${subject.edgeName(edge)}`;
    if (sourceLabel)
      all.push({ name: `the source ${name}`, box: sourceLabel, anchor: points.slice(0, 1) });
    if (targetLabel)
      all.push({ name: `the target ${name}`, box: targetLabel, anchor: points.slice(-1) });
  });
  return all;
}

/** They are finite, upright and within the bounds; and as clear and as near as the options ask. */
export function* checkSideLabels(subject: Subject): Faults {
  const { options, tolerance, drawing } = subject;
  const labels = sideLabelsOf(subject);
  if (labels.length === 0) return;
  const others: Named[] = subject.nodes.flatMap((node, at) => {
    if (!subject.isGroup(at)) return { name: subject.nodeName(at), box: node };
    if (!node.label) return [];
    const { right, bottom, ...corner } = titleOf(subject, at);
    const [left, top] = [corner.left + TITLE_MARGIN.x, corner.top + TITLE_MARGIN.y];
    const [width, height] = [right - left, bottom - top];
    return {
      name: `the title of ${subject.nodeName(at)}`,
      box: { x: (left + right) / 2, y: (top + bottom) / 2, width, height },
    };
  });
  subject.edges.forEach(({ label }, edge) => {
    if (label) others.push({ name: `the label of ${subject.edgeName(edge)}`, box: label });
  });
  const all = [...labels, ...others];
  const findBoxes = spatialIndex(
    all.map(({ box }, owner) => ({ ...extentAround(cornersOf(box)), owner })),
  );
  const findSegments = options.sideLabelsClear && spatialIndex(segmentsOf(subject.lines));

  for (const [at, { name, box, anchor = [] }] of labels.entries()) {
    const corners = cornersOf(box);
    const extent = extentAround(corners);
    if (!corners.every(({ x, y }) => Number.isFinite(x + y))) {
      yield fault('not-finite', `${name} is not finite`);
      continue;
    }
    if (Math.abs(box.angle ?? 0) > 90) yield fault('malformed', `${name} is upside down`);
    if (overhang(drawing.bounds, extent) > tolerance)
      yield fault('out-of-bounds', `${name} leaves the bounds`);
    const meets = (area: typeof extent): boolean => penetration(extent, area) >= 0;
    for (const { owner } of options.labels ? findBoxes(meets) : []) {
      if (owner > at && depthOf(box, all[owner].box) > tolerance)
        yield fault('label-overlap', `${name} overlaps ${all[owner].name}`);
    }
    const crossing = (findSegments ? findSegments(meets) : []).find(({ from, to }) =>
      segmentReaches(turnedAbout(from, box, -1), turnedAbout(to, box, -1), extentIn(box, box), -1),
    );
    if (crossing)
      yield fault('through-label', `${subject.edgeName(crossing.edge)} crosses ${name}`);
    const gap = Math.min(
      ...anchor.map((point) => gapToLine(point, corners)),
      ...corners.map((corner) => (anchor.length > 0 ? gapToLine(corner, anchor) : 0)),
    );
    if (gap > (options.sideLabelsWithin ?? Infinity))
      yield fault('label-astray', `${name} is ${rounded(gap)} from where it belongs`);
  }
}
