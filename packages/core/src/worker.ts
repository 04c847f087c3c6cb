export type { MessageTarget } from './worker/channel.js';
export { inWorker, type WorkerRunner } from './worker/in-worker.js';
export { serveLayouts } from './worker/serve-layouts.js';
