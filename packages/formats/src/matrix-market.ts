export { readMatrixMarket } from './matrix/read-matrix-market.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
