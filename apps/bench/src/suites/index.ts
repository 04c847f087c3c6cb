import type { Suite } from '../suite.js';
import { circularSuite } from './circular.js';
import { dagreSuite } from './dagre.js';
import { familySuite } from './family.js';
import { firstCallSuite } from './first-call/index.js';
import { flowchartSuite } from './flowchart.js';
import { forceSuite } from './force.js';
import { formatsSuite } from './formats.js';
import { layeredSuite } from './layered/index.js';
import { routeSuite } from './route/index.js';
import { sizeSuite } from './size/index.js';
import { slicesSuite } from './slices.js';
import { treeSuite } from './tree.js';
import { viewSuite } from './view/index.js';

/** Every suite, in the order in which they run. */
export const SUITES: readonly Suite[] = [
  treeSuite,
  layeredSuite,
  flowchartSuite,
  familySuite,
  firstCallSuite,
  routeSuite,
  forceSuite,
  circularSuite,
  slicesSuite,
  viewSuite,
  formatsSuite,
  dagreSuite,
  sizeSuite,
];
