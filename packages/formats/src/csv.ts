export { readCsv } from './csv/read-csv.js';
export type { Columns, CsvOptions, FileEdge, FileGraph, FileNode } from './types.js';
