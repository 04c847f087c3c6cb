import { show } from '@espalier/core/internal';
import { graphOfRows } from '../matrix/entries.js';
import { isNpm, readPackages } from '../npm/kinds.js';
import { decode } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import { isRecord, type Fields } from '../shared/values.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { childrenKeys } from './children.js';
import { isCytoscape, readCytoscape } from './cytoscape.js';
import { isElk, readElk } from './elk.js';
import { readNested } from './nested.js';
import { endNames, hasLists, readNodeLink } from './node-link.js';
import { isDrawing, readDrawing } from './own.js';
import { parseJson } from './parse.js';
import { readRecords } from './records.js';

const FORMS = 'give { nodes, edges }, nested { name, children }, or a list of edges';

/**
 * Reads Espalier's input or drawing, a nested tree, a list of edges or of rows with a parent,
 * node-link data (d3, NetworkX), Cytoscape elements, graphology, ELK, an adjacency matrix or npm's
 * dependencies. The content tells which.
 */
export function readJson(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readJson', options);
  const json = parseJson(decode(content, reading), reading);
  if (Array.isArray(json)) return readList(json, reading);
  if (isRecord(json)) return readObject(json, reading);
  return reading.fail(undefined, `the file holds ${show(json)}; ${FORMS}`);
}

function readList(list: unknown[], reading: Reading): FileGraph {
  if (isCytoscape(list)) return readCytoscape(list, reading);
  if (list.some((root) => isRecord(root) && 'children' in root)) return readNested(list, reading);
  const matrix = graphOfRows(list, reading);
  if (matrix) return matrix;
  if (list.length === 0 || list.every(Array.isArray)) return readNodeLink({ edges: list }, reading);
  // A table with a parent column may also have "from" and "to", as dates.
  const table = readRecords(list, reading);
  if (table) return table;
  if (list.some((item) => isRecord(item) && endNames(item))) {
    return readNodeLink({ edges: list }, reading);
  }
  const keys = childrenKeys(list, false);
  if (keys.length > 0) return readNested(list, reading, keys);
  const problem = 'the file holds a list in which nothing has "children", a "parent" or two ends';
  return reading.fail(undefined, `${problem}; ${FORMS}`);
}

function readObject(json: Fields, reading: Reading, isWrapped = false): FileGraph {
  if (isDrawing(json)) return readDrawing(json, reading);
  if (isCytoscape(json)) return readCytoscape(json, reading);
  if ('children' in json) {
    if (Array.isArray(json.nodes) || Array.isArray(json.links)) {
      reading.fail(undefined, `the file has "children" beside "nodes" or "links"; ${FORMS}`);
    }
    return isElk(json) ? readElk(json, reading) : readNested([json], reading);
  }
  if (hasLists(json)) {
    // Some tree widgets call a node's children its "nodes".
    const isTree =
      isNamed(json) &&
      !('edges' in json || 'links' in json) &&
      childrenKeys([json], true).includes('nodes');
    return isTree ? readNested([json], reading, ['nodes']) : readNodeLink(json, reading);
  }
  if (isRecord(json.graph) && hasLists(json.graph)) return readNodeLink(json.graph, reading);
  if (isNpm(json)) return readPackages(json, reading);
  const keys = childrenKeys([json], !isNamed(json));
  const values = Object.values(json);
  // What an API wraps its answer in, as in { "data": … }.
  const [inner] = values;
  if (values.length === 1 && !isWrapped) {
    if (isRecord(inner)) return readObject(inner, reading, true);
    if (Array.isArray(inner) && inner.some(isRecord)) return readList(inner, reading);
  }
  if (keys.length > 0) return readNested([json], reading, keys);
  if ('name' in json && !values.some(Array.isArray)) return readNested([json], reading);
  const problem = `the file has no "nodes", "edges" or "children", only ${show(Object.keys(json))}`;
  return reading.fail(undefined, `${problem}; ${FORMS}`);
}

const isNamed = (json: Fields): boolean =>
  Object.keys(json).some((key) => /^(name|label|title|text|id)$/i.test(key));
