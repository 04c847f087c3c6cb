import { once } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { strongComponents } from '../../cycles/strong-components.js';
import type { Join } from '../../steps/index.js';
import { findPorts } from './ports.js';

/** Gives the plan its ports. On a cycle, the edges to point back are those whose ports face that way. */
export const planPorts: Join = ({ graph, clusters, settings }, inner) => {
  const ports = findPorts(graph, clusters, settings);
  const faces = (end: number, side: string): boolean =>
    ports.at[end] !== NONE && ports.list[ports.at[end]].side === side;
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
    makePlan: (layerOf, written) => ({
      ...inner.makePlan(layerOf, written),
      ports: findPorts(graph, clusters, settings, layerOf),
    }),
  };
};
