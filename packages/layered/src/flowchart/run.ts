// A flowchart is the layered pipeline with more features. They take the place of `previous`, since
// here an earlier drawing only settles what the graph leaves open.
import { isSideways } from '@espalier/core/internal/geometry';
import { NONE, stage, type Placement, type Steps } from '@espalier/core/toolkit';
import { FEATURES } from '../features/index.js';
import { previous } from '../features/previous/index.js';
import { assemble, runPhases, type Facts } from '../pipeline.js';
import { inTurn, type Feature, type Join } from '../steps/index.js';
import { keepDirections, layerLines } from './layers.js';
import { findLines } from './lines.js';
import { orderColumns } from './order.js';
import type { Part } from './part.js';
import { placeLines } from './place.js';
import { routeBranches } from './route.js';

/** After this many drawings in which a step was not its decision's neighbour, none is tried there. */
const MOST_TRIES = 3;

export function* drawFlowchart(whole: Part): Steps<Placement<Facts> & { facts: Facts }> {
  const features = (...joins: Join[]): Feature[] =>
    FEATURES.map((own) => (own === previous ? { join: inTurn(keepDirections(whole), ...joins) } : own));
  const lines = findLines(whole, yield* stage(assemble(whole, features()).assignLayers(), 0, 0.05));
  // The labels along a line are all on one side of it: above it, or to its right.
  const { source } = whole.graph;
  const side = isSideways(whole.settings.direction) ? 'left' : 'right';
  const labelSide = Array.from(source, (node, edge) => (lines.wayOn[node] === edge && lines.isDecision[node] && lines.exits[node].length <= 3 ? side : 'outside'));
  const part = { ...whole, settings: { ...whole.settings, labelSide } };
  for (let tries = 1; ; tries++) {
    const parted: number[] = [];
    const own = features(layerLines(lines), orderColumns(part, lines), placeLines(lines), routeBranches(part, lines, parted));
    const drawing = yield* stage(runPhases(part, own), tries > 1 ? 1 : 0.05, 1);
    if (parted.length === 0) return drawing;
    // Such a step goes to the next layer.
    for (const edge of parted) lines.beside[part.graph.target[edge]] = NONE;
    if (tries === MOST_TRIES) lines.beside.fill(NONE);
  }
}
