export { readMermaid } from './mermaid/read-mermaid.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
