import { once } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { strongComponents } from '../../cycles/strong-components.js';
import type { Join } from '../../steps/index.js';
import { findSockets } from './sockets.js';

/** Gives the plan its sockets. On a cycle, the edges to point back are those whose sockets face that way. */
export const planSockets: Join = ({ graph, regions, settings }, inner) => {
  const sockets = findSockets(graph, regions, settings);
  const faces = (end: number, side: string): boolean =>
    sockets.at[end] !== NONE && sockets.list[sockets.at[end]].side === side;
  return {
    poseLayering() {
      const layering = inner.poseLayering();
      const cycleOf = once(() => strongComponents(graph).componentOf);
      layering.arcs.forEach((arc, edge) => {
        const facesBack = faces(2 * edge, 'top') || faces(2 * edge + 1, 'bottom');
        arc.pointsBack = facesBack && arc.length > 0 && cycleOf()[arc.tail] === cycleOf()[arc.head];
      });
      return layering;
    },
    makePlan: (layerOf, written) => ({ ...inner.makePlan(layerOf, written), sockets }),
  };
};
