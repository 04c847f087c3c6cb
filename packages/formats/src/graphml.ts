export { readGraphml } from './graphml/read-graphml.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
