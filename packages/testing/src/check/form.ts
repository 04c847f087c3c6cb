import type { Box, Point } from '@espalier/core';
import { NONE, type Subject } from './subject.js';
import { fault, type Faults } from './types.js';

const isPlace = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

const isBox = (box: Box): boolean =>
  isPlace(box) && [box.width, box.height].every((size) => Number.isFinite(size) && size >= 0);

/** Ids resolve, numbers are finite and routes are whole. The other checks rely on all of it. */
export function* checkForm(subject: Subject): Faults {
  const { left, top, right, bottom, width, height } = subject.drawing.bounds;
  if (![left, top, right, bottom, width, height].every(Number.isFinite)) {
    yield fault('not-finite', 'the bounds are not finite');
  } else if (Math.abs(right - left - width) + Math.abs(bottom - top - height) > subject.tolerance) {
    yield fault('malformed', 'the size of the bounds does not match their sides');
  }
  yield* checkNodes(subject);
  yield* checkEdges(subject);
}

function* checkNodes(subject: Subject): Faults {
  for (const [node, drawn] of subject.nodes.entries()) {
    if (subject.indexOf.get(String(drawn.id)) !== node) {
      yield fault('malformed', `${subject.nodeName(node)} is there twice`);
    }
    if (drawn.parent !== undefined && subject.parentOf[node] === NONE) {
      yield fault('malformed', `${subject.nodeName(node)} is in an unknown group`);
    }
    if (subject.rankOf[node] === NONE) {
      yield fault('malformed', `${subject.nodeName(node)} is in a group that is inside itself`);
    }
    if (!isBox(drawn) || drawn.ports?.some((port) => !isPlace(port))) {
      yield fault('not-finite', `${subject.nodeName(node)} lacks a finite position, size or port`);
    }
  }
}

function* checkEdges(subject: Subject): Faults {
  for (const [edge, { curve, points, label }] of subject.edges.entries()) {
    if (subject.sourceOf[edge] === NONE || subject.targetOf[edge] === NONE) {
      yield fault('malformed', `${subject.edgeName(edge)} ends at an unknown node`);
    }
    if (!points.every(isPlace) || (label && !isBox(label))) {
      yield fault('not-finite', `${subject.edgeName(edge)} lacks a finite route or label`);
    }
    if (subject.options.routes === false) continue;
    if (points.length < 2) {
      yield fault('no-route', `${subject.edgeName(edge)} has no route`);
    } else if (curve === 'bezier' ? points.length % 3 !== 1 : curve !== 'line') {
      yield fault(
        'malformed',
        `${subject.edgeName(edge)} is a ${curve} of ${points.length} points`,
      );
    }
  }
}
