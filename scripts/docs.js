// Serves the site from the checkout. `build` writes it to apps/docs/dist, and `preview` serves that.
import { pnpm, setUp } from './workspace.js';

const SCRIPTS = { build: 'site', preview: 'preview' };

console.error('Installing and building…');
await setUp({ only: '@espalier/docs' });
const given = process.argv.slice(2);
const script = Object.hasOwn(SCRIPTS, given[0]) ? SCRIPTS[given.shift()] : 'dev';
process.exit((await pnpm(['--filter=@espalier/docs', 'run', script, ...given])) ? 0 : 1);
