export { readGexf } from './gexf/read-gexf.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
