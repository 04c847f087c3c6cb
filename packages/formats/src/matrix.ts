export { readMatrix } from './matrix/read-matrix.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
