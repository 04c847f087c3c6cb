import { exportsByFamily } from '@espalier/layouts';

/** The layouts and the router, by package. */
export const LAYOUTS: Record<string, string[]> = { ...exportsByFamily(), route: ['route'] };

/** The slim layouts, by entry. */
export const SLIM_LAYOUTS: Record<string, string[]> = Object.fromEntries(
  Object.entries(exportsByFamily('slim'))
    .filter(([family]) => family !== 'core')
    .map(([family, names]) => [`${family}/slim`, names]),
);

/** What shows a result, by package. */
export const DISPLAYS: Record<string, string[]> = {
  'render-svg': ['renderSvg'],
  'render-canvas': ['renderCanvas', 'canvasRenderer'],
  view: ['createView'],
  vue: ['GraphView'],
  svelte: ['GraphView'],
  lit: ['GraphView'],
};

/** What joins a view through its option `plugins`, by entry. */
export const PLUGINS: Record<string, string[]> = {
  'view/editing': ['editing'],
  'view/widgets': ['zoomButtons', 'minimap', 'popover'],
};

/** The aims, in gzipped kB with core, by entry and name. */
export const BUDGETS: Record<string, number> = {
  'grid/slim grid': 7,
  'circular/slim circular': 10,
  'tree/slim tree': 10,
  'force/slim force': 13,
  'layered/slim layered': 32,
  'grid grid': 36.6,
  'circular circular': 38.6,
  'tree tree': 51.1,
  'force force': 41.8,
  'layered layered': 94.9,
  'view createView': 58,
  'formats/dot readDot': 30.4,
};

/** Each name after its entry. */
export const pairs = (imports: Record<string, string[]>): [string, string][] =>
  Object.entries(imports).flatMap(([from, names]) =>
    names.map((name): [string, string] => [from, name]),
  );
