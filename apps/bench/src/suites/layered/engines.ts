import type { Adapter } from './adapter.js';
import { dagre } from './dagre.js';
import { dot } from './dot.js';
import { elk } from './elk.js';
import { espalier } from './espalier.js';

/** How to load each engine of the layered suite. */
export const ENGINES = {
  'espalier-fast': () => espalier('fast'),
  espalier: () => espalier('normal'),
  'espalier-thorough': () => espalier('thorough'),
  'espalier-orthogonal': () => espalier('normal', 'orthogonal'),
  dot,
  elk,
  dagre,
} satisfies Record<string, () => Adapter | Promise<Adapter>>;

/** Loads the engine of this name. */
export const loadAdapter = async (engine: string): Promise<Adapter> =>
  ENGINES[engine as keyof typeof ENGINES]();
