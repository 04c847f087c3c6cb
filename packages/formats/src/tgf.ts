export { readTgf } from './tgf/read-tgf.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
