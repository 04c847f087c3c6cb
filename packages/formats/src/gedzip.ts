export { readGedzip } from './gedcom/read-gedzip.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
