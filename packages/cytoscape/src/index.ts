import { LAYOUTS } from '@espalier/layouts';
import { route } from '@espalier/route';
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
  const layouts = Object.entries(LAYOUTS).map(([name, { run }]) => [name, run]);
  register({ ...Object.fromEntries(layouts), route })(library);
}
