// The process that the first-call suite starts. It prints the milliseconds of an import and a layout.
import { ENGINES } from './suites/first-call/engines.js';

const engine = ENGINES[process.argv[2] ?? ''];
if (!engine) throw new Error(`Name an engine: ${Object.keys(ENGINES).join(', ')}.`);
const start = performance.now();
const library = (await import(engine.specifier)) as never;
const loaded = performance.now();
engine.draw(library);
const end = performance.now();
console.log(JSON.stringify([loaded - start, end - loaded, end - start]));
