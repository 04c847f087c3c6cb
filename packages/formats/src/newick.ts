export { readNewick } from './newick/read-newick.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
