import { circular, concentric } from '@espalier/circular';
import { preset, random } from '@espalier/core';
import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import { grid } from '@espalier/grid';
import { layered } from '@espalier/layered';
import { route } from '@espalier/route';
import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';
import type cytoscape from 'cytoscape';
import { register } from './register.js';

export { clearRoutes, type EspalierLayout, type EspalierOptions } from './register.js';

/**
 * Registers every layout, as `espalier-layered`, `espalier-breadth-first` and so on.
 *
 * @example
 * cytoscape.use(espalier);
 * cy.layout({ name: 'espalier-layered', direction: 'right' }).run();
 */
export default function espalier(library: typeof cytoscape): void {
  register({
    balloon,
    breadthFirst,
    circular,
    concentric,
    cose,
    force,
    fruchtermanReingold,
    grid,
    layered,
    mindmap,
    preset,
    radial,
    random,
    route,
    springElectrical,
    tree,
  })(library);
}
