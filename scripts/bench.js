import { handOver, setUp } from './workspace.js';

await setUp({ only: '@espalier/bench' });
handOver('apps/bench/dist/main.js', process.argv.slice(2));
