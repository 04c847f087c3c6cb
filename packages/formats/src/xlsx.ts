export { readXlsx } from './xlsx/read-xlsx.js';
export type { Columns, XlsxOptions, FileEdge, FileGraph, FileNode } from './types.js';
