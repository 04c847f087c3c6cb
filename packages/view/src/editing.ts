export type { Edit } from './types/edits.js';
