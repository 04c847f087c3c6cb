import { when, type Feature } from '../../steps/index.js';
import { PORT_OPTIONS } from './options.js';
import { placePorts } from './place.js';
import { portPairs } from './order.js';
import { drawAsOne } from './parallel.js';
import { planPorts } from './layers.js';
import { chooseSides } from './sides.js';
import { stopAtPorts } from './stops.js';

/** Declared ports, spots and trunks: places at which the caller wants edges to end. */
export const ports = {
  options: PORT_OPTIONS,
  join: when(
    ({ graph, settings }) =>
      (graph.ports ??
        graph.sourceEnd ??
        graph.targetEnd ??
        settings.mergeEdges ??
        settings.edgeOrder) ||
      settings.mergeParallel ||
      settings.setsSpots === false ||
      // Corners and the stems of combs are ports too.
      settings.routing === 'orthogonal',
    placePorts,
    portPairs,
    planPorts,
    chooseSides,
    stopAtPorts,
    drawAsOne,
  ),
} satisfies Feature;
