export { readOutline } from './outline/read-outline.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
