export { readEdgeList } from './edge-list/read-edge-list.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
