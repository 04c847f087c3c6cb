export { readJson } from './json/read-json.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
