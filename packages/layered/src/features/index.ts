import { KERNEL_OPTIONS, type AllOptions, type LayeredSettings } from '../options.js';
import type { Feature } from '../steps/index.js';
import { constraints } from './constraints/index.js';
import { endLabels } from './end-labels/index.js';
import { groups } from './groups/index.js';
import { orderConstraints } from './order-constraints/index.js';
import { orthogonal } from './orthogonal/index.js';
import { ports } from './ports/index.js';
import { routedLoops } from './ports/ports.js';
import { previous } from './previous/index.js';
import { shapes } from './shapes/index.js';
import { layerings, strategies } from './strategies/index.js';
import { turns } from './turns/index.js';
import { wrap } from './wrap/index.js';

/** Each wraps the steps of those before it. */
export const FEATURES: Feature[] = [
  strategies,
  orderConstraints,
  shapes,
  ports,
  turns,
  groups,
  constraints,
  orthogonal,
  endLabels,
  previous,
  layerings,
  wrap,
];

export const LAYERED_OPTIONS: AllOptions = Object.assign(
  {},
  KERNEL_OPTIONS,
  ...FEATURES.map(({ options }) => options),
);

/** What core leaves to a layout that has these features. */
export const HANDLES = {
  groups: true,
  // Constraints tie together what edges do not.
  components: ({ rules, packComponents }: LayeredSettings): boolean => !!rules || !packComponents,
  loops: routedLoops,
};
