import { exportsByFamily } from '@espalier/layouts';

/** The layouts and the router, by package. */
export const LAYOUTS: Record<string, string[]> = { ...exportsByFamily(), route: ['route'] };

/** What shows a result, by package. */
export const DISPLAYS: Record<string, string[]> = {
  'render-svg': ['renderSvg'],
  'render-canvas': ['renderCanvas', 'canvasRenderer'],
  view: ['createView'],
  vue: ['GraphView'],
  svelte: ['GraphView'],
  lit: ['GraphView'],
};

/** The aim for a layout with core, in gzipped kB. */
export const BUDGETS: Record<string, number> = {
  grid: 9,
  circular: 11,
  tree: 14,
  force: 15,
  layered: 35,
};

/** Each name after its package. */
export const pairs = (imports: Record<string, string[]>): [string, string][] =>
  Object.entries(imports).flatMap(([from, names]) =>
    names.map((name): [string, string] => [from, name]),
  );
