import { show } from '@espalier/core/internal';
import { fillEdge } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import { decode } from '../shared/decode.js';
import { plainName } from '../shared/names.js';
import { startReading } from '../shared/reading.js';
import { keep, numberOf } from '../shared/values.js';
import { weigh } from '../shared/weights.js';
import { linesOf, withPoint } from '../shared/words.js';
import type { FileContent, FileEdge, FileGraph, ReadOptions } from '../types.js';
import { isComment, isHeader, parseEntry, type Entry } from './parse.js';

/**
 * Reads lines of two names with spaces between, as NetworkX, SNAP, KONECT and `go mod graph` write
 * them. A weight, a label or a Python dictionary may follow.
 */
export function readEdgeList(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readEdgeList', options);
  const text = decode(content, reading);
  const { comments, headers, start, isAdjacency } = survey(text);
  const title = comments.join('\n');
  const isDirected = !/\bundirected\b|^%\s*(sym|bip)\b/im.test(title);
  // KONECT numbers each side of a bipartite network from 1.
  const isBipartite = /^%\s*bip\b/m.test(title);
  const builder = new Builder(reading);

  for (const { text: row, line } of linesOf(text)) {
    if (line < start || isComment(row)) continue;
    const { words, attributes, arrows } = parseEntry(row);
    if (isBipartite && words.length > 1) words[1] += '′';
    for (const id of arrows || isAdjacency ? words : words.slice(0, 2)) {
      if (id === '') reading.fail(line, `${show(row)} lacks a name at one end`);
      if (!builder.has(id)) builder.addNode({ id }, line);
    }
    const [source, target, ...rest] = words;
    if (arrows) {
      arrows.forEach((isArrow, at) => {
        builder.addEdge({ source: words[at], target: words[at + 1] }, line, isArrow);
      });
    } else if (isAdjacency) {
      for (const next of words.slice(1))
        builder.addEdge({ source, target: next }, line, isDirected);
    } else if (target !== undefined) {
      const edge: FileEdge = { source, target };
      const { weight, ...others } = attributes ?? {};
      if (weight != null) weigh(edge, weight, reading, line);
      fillEdge(edge, others, { reading }, line);
      const numbers = rest.map((word) => numberOf(withPoint(word)));
      if (!headers && numbers[0] === undefined && rest.length > 0) edge.label = rest.join(' ');
      else {
        rest.forEach((word, at) => {
          const name = headers?.[at + 2] ?? (at === 0 ? 'weight' : `column ${at + 3}`);
          if (plainName(name) === 'weight') weigh(edge, numbers[at] ?? word, reading, line);
          else if (plainName(name) === 'label') edge.label = word;
          else keep(edge, name, word);
        });
      }
      builder.addEdge(edge, line, isDirected);
    }
  }
  if (builder.nodes.length === 0) reading.fail(undefined, 'the file lists no edges');
  const graph = builder.finish('edge-list', isDirected);
  if (!isAdjacency && startsWithCounts(graph)) {
    const problem = 'the first line may be the numbers of nodes and edges';
    reading.note('counts', start, problem, 'it was read as an edge, so put # before it if it is');
  }
  if (title) graph.title = title;
  return graph;
}

/** It may as well be a true edge, so it is only pointed out. */
function startsWithCounts({ nodes, edges }: FileGraph): boolean {
  if (edges.length < 4 || edges[0].target !== `${edges.length - 1}`) return false;
  const { source, target } = edges[0];
  return nodes.every(({ id }) => id === target || Number(id) <= Number(source));
}

/** What stands above the edges, the line on which they start, and what their further words are. */
function survey(text: string): {
  comments: string[];
  headers: string[] | undefined;
  start: number;
  isAdjacency: boolean;
} {
  const comments: string[] = [];
  const entries: Entry[] = [];
  let [headers, start]: [string[] | undefined, number] = [undefined, 0];
  for (const { text: row, line } of linesOf(text)) {
    if (isComment(row)) {
      if (entries.length === 0) comments.push(row);
      continue;
    }
    const entry = parseEntry(row);
    if (start === 0 && isHeader(entry.words) && !entry.arrows && !entry.attributes) {
      [headers, start] = [entry.words, line + 1];
    } else if (entries.push(entry) === 1000) break;
    start ||= line;
  }
  // In an adjacency list each node has one line, of any length. NetworkX dates those that it writes.
  const lengths = new Set(entries.map(({ words }) => words.length));
  const heads = new Set(entries.map(({ words }) => words[0]));
  const isAdjacency =
    !headers &&
    heads.size === entries.length &&
    (comments.some((comment) => comment.startsWith('# GMT ')) ||
      (lengths.has(1) && Math.max(...lengths) > 2) ||
      (lengths.size > 2 &&
        entries.every(({ words }) => words.every((word) => /^\d+$/.test(word)))));
  return { comments, headers, start, isAdjacency };
}
