import { isObject, refuse } from '@espalier/core/internal';
import type cytoscape from 'cytoscape';
import { layoutClass, type AnyLayout } from './layout.js';

export { clearRoutes } from './edge-styles.js';
export type { EspalierLayout, EspalierOptions } from './types.js';

/**
 * An extension with only these layouts, so that a bundle carries no others. The key `breadthFirst`
 * gives the name `espalier-breadth-first`. Layouts of your own, from `defineLayout`, work too.
 *
 * @example
 * cytoscape.use(register({ layered, tree }));
 */
export function register(
  layouts: Readonly<Record<string, (input: never, options?: never) => unknown>>,
): cytoscape.Ext {
  if (!isObject(layouts)) {
    refuse('invalid-layout', 'The argument of register', layouts, 'an object such as { layered }');
  }
  const classes = Object.entries(layouts).map(([key, layout]) => {
    if (typeof layout !== 'function') {
      refuse('invalid-layout', `Layout "${key}"`, layout, 'a layout such as layered');
    }
    const name = key.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
    return [`espalier-${name}`, layoutClass(layout as AnyLayout, name)] as const;
  });
  return (library) => {
    for (const [name, Layout] of classes) library('layout', name, Layout);
  };
}
