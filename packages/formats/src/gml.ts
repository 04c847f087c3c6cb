export { readGml } from './gml/read-gml.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
