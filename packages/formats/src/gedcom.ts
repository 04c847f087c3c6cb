export { readGedcom } from './gedcom/read-gedcom.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
