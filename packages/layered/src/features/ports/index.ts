import { when, type Feature } from '../../steps/index.js';
import { PORT_OPTIONS } from './options.js';
import { placeSockets } from './place.js';
import { portPairs } from './order.js';
import { planSockets } from './layers.js';
import { stopAtSockets } from './stops.js';

/** Ports, spots and trunks: places at which the caller wants edges to end. */
export const ports = {
  options: PORT_OPTIONS,
  join: when(
    ({ graph, settings }) =>
      (graph.ports ?? graph.sourceEnd ?? graph.targetEnd ?? settings.mergeEdges) ||
      settings.setsSpots === false ||
      // Corners and the stems of combs are sockets too.
      settings.routing === 'orthogonal',
    placeSockets,
    portPairs,
    planSockets,
    stopAtSockets,
  ),
} satisfies Feature;
