// A flowchart is the layered pipeline with more features.
import { isSideways } from '@espalier/core/internal/geometry';
import { NONE, stage, type Placement, type Steps } from '@espalier/core/toolkit';
import { FEATURES } from '../features/index.js';
import { previous } from '../features/previous/index.js';
import { assemble, runPhases, type Facts } from '../pipeline.js';
import { inTurn, type Feature, type Join } from '../steps/index.js';
import { wasFlowchart } from './keep.js';
import { fitLabels } from './labels.js';
import { keepDirections, layerLines } from './layers.js';
import { findLines } from './lines.js';
import { orderColumns } from './order.js';
import type { Lines, Part } from './part.js';
import { placeLines } from './place.js';
import { routeBranches } from './route.js';

declare module '../pipeline.js' {
  interface Facts {
    /** The earlier drawing may not stand for this one, whatever else holds. */
    isRedrawn?: boolean;
  }
}

/** After this many drawings in which a step was not its decision's neighbour, none is tried there. */
const MOST_TRIES = 3;

export function* drawFlowchart(whole: Part): Steps<Placement<Facts> & { facts: Facts }> {
  const features = (isHeld: boolean, ...joins: Join[]): Feature[] =>
    FEATURES.map((own) =>
      own === previous
        ? { join: inTurn(isHeld ? own.join : keepDirections(whole), ...joins) }
        : own,
    );
  const lines = findLines(
    whole,
    yield* stage(assemble(whole, features(false)).assignLayers(), 0, 0.05),
  );
  const part = { ...whole, settings: { ...whole.settings, ...settingsAlong(whole, lines) } };
  const isHeld = !!part.memory?.isUnchanged && wasFlowchart(part, lines);
  for (let tries = 1; ; tries++) {
    const parted: number[] = [];
    const own = features(
      isHeld,
      layerLines(lines),
      orderColumns(part, lines, isHeld),
      placeLines(lines),
      routeBranches(part, lines, parted),
    );
    const drawing = yield* stage(
      runPhases(part, [{ join: fitLabels(part) }, ...own]),
      tries > 1 ? 1 : 0.05,
      1,
    );
    drawing.facts.isRedrawn = !!part.memory && !isHeld;
    if (parted.length === 0) return drawing;
    // Such a step goes to the next layer.
    for (const edge of parted) lines.beside[part.graph.target[edge]] = NONE;
    if (tries === MOST_TRIES) lines.beside.fill(NONE);
  }
}

/** The settings by edge that follow from the lines. */
function settingsAlong(
  { graph, settings }: Part,
  { wayOn, exits, beside }: Lines,
): Pick<Part['settings'], 'labelSide' | 'side'> {
  const { source, shape } = graph;
  // The answers along a line are all on one side of it: above it, or to its right.
  const along = isSideways(settings.direction) ? 'left' : 'right';
  const labelSide = Array.from(source, (node, edge) =>
    wayOn[node] === edge && shape?.[node] === 'diamond' && exits[node].length <= 3
      ? along
      : 'outside',
  );
  // What only carries a line on has no side.
  const goesOn = (node: number, edge: number): boolean =>
    wayOn[node] === edge || (beside[node] !== NONE && exits[node].length === 1);
  return {
    labelSide,
    side: settings.side?.map((side, edge) => (goesOn(source[edge], edge) ? 0 : side)),
  };
}
