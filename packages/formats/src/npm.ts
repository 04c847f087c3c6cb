export { readNpm } from './npm/read-npm.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
