import { CIRCULAR } from './families/circular.js';
import { CONTENT } from './families/content.js';
import { EDGES } from './families/edges.js';
import { FLOWCHART } from './families/flowchart.js';
import { FAMILY_TREES } from './families/family.js';
import { FORCE } from './families/force.js';
import { GEDCOM } from './families/gedcom.js';
import { GRID } from './families/grid.js';
import { LAYERED } from './families/layered.js';
import { ROUTE } from './families/route.js';
import { SHARED } from './families/shared.js';
import { START } from './families/start.js';
import { TREE } from './families/tree.js';
import type { Rows } from './row.js';

/** Every row of pictures in the manual. */
export const ROWS: Rows = {
  ...START,
  ...SHARED,
  ...TREE,
  ...LAYERED,
  ...FLOWCHART,
  ...FAMILY_TREES,
  ...FORCE,
  ...CIRCULAR,
  ...GEDCOM,
  ...GRID,
  ...CONTENT,
  ...EDGES,
  ...ROUTE,
};
