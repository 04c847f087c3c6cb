export { readMarkdown } from './markdown/read-markdown.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
