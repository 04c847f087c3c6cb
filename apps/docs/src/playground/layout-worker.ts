import { serveLayouts } from '@espalier/core/worker';
import { route } from '@espalier/route';
import { LAYOUTS } from './command.js';

const layouts = Object.entries(LAYOUTS).map(([name, { run }]) => [name, run]);
serveLayouts({ ...Object.fromEntries(layouts), route });
