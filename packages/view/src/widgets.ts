export type { ViewPlugin } from './types/options.js';
