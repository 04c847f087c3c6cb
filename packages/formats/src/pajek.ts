export { readPajek } from './pajek/read-pajek.js';
export type { ReadOptions, FileEdge, FileGraph, FileNode } from './types.js';
