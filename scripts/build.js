import { setUp } from './workspace.js';

await setUp({ quiet: false });
