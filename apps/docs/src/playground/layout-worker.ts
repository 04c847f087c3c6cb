import { serveLayouts } from '@espalier/core/worker';
import { LAYOUTS } from '@espalier/layouts';
import { route } from '@espalier/route';

const layouts = Object.entries(LAYOUTS).map(([name, { run }]) => [name, run]);
serveLayouts({ ...Object.fromEntries(layouts), route });
