import type { Drawing } from '@espalier/core';
import { checkBounds, checkGroups, checkOverlaps } from './boxes.js';
import { checkEnds, checkPorts } from './ends.js';
import { checkForm } from './form.js';
import { checkInputKept } from './kept.js';
import { checkLabels, checkLabelsClear, checkLabelsRoomy } from './labels.js';
import { checkPassage } from './passage.js';
import { checkApart, checkDistinct, checkOrthogonal, checkUnmerged } from './routes.js';
import { checkSideLabels } from './side-labels.js';
import { Subject } from './subject.js';
import type { CheckOptions, Fault, Faults } from './types.js';

/**
 * Lists where a drawing breaks the guarantees of every layout, and those that `options` adds.
 * It judges from the geometry alone, in near-linear time and without recursion. A drawing that is
 * malformed or not finite gets only those faults.
 */
export function findFaults(drawing: Drawing, options: CheckOptions = {}): Fault[] {
  const subject = new Subject(drawing, options);
  const limit = options.maxFaults ?? 100;
  const malformed = take(checkForm(subject), limit);
  return malformed.length > 0 ? malformed : take(checkGeometry(subject), limit);
}

/** Throws an error that lists the faults of a drawing, if `findFaults` finds any. */
export function checkDrawing(drawing: Drawing, options: CheckOptions = {}): void {
  const faults = findFaults(drawing, options);
  if (faults.length === 0) return;
  const lines = faults.map(({ kind, message }) => `  ${kind}: ${message}`);
  throw new Error(`The drawing has faults:\n${lines.join('\n')}`);
}

function* checkGeometry(subject: Subject): Faults {
  const { options } = subject;
  if (options.input) yield* checkInputKept(subject, options.input);
  if (options.overlaps !== false) yield* checkOverlaps(subject);
  yield* checkGroups(subject);
  yield* checkPorts(subject);
  yield* checkBounds(subject);
  yield* checkSideLabels(subject);
  if (options.routes === false) return;
  yield* checkEnds(subject);
  yield* checkDistinct(subject);
  if (options.clear || options.groupsRespected) yield* checkPassage(subject);
  if (options.unmerged) yield* checkUnmerged(subject);
  if (options.apart) yield* checkApart(subject);
  if (options.labels) yield* checkLabels(subject);
  if (options.labelsClear) yield* checkLabelsClear(subject);
  if (options.labelsRoomy) yield* checkLabelsRoomy(subject);
  if (options.orthogonal) yield* checkOrthogonal(subject);
}

function take(faults: Faults, limit: number): Fault[] {
  const taken: Fault[] = [];
  for (const fault of faults) if (taken.push(fault) >= limit) break;
  return taken;
}
