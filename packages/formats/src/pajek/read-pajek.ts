import { show } from '@espalier/core/internal';
import { Builder } from '../shared/builder.js';
import { decode } from '../shared/decode.js';
import { withEntities } from '../shared/entities.js';
import { startReading, type Reading } from '../shared/reading.js';
import { keep, numberOf } from '../shared/values.js';
import { weigh } from '../shared/weights.js';
import { linesOf, withPoint, wordsOf } from '../shared/words.js';
import type { FileContent, FileEdge, FileGraph, FileNode, ReadOptions } from '../types.js';
import { addLineLooks, addVertexLooks } from './looks.js';

/** Reads a Pajek network: its vertices, and its arcs and edges as pairs, lists or a matrix. */
export function readPajek(content: FileContent, options?: ReadOptions): FileGraph {
  const reading: Reading = startReading('readPajek', options);
  const network = new Network(reading);
  let read: ((words: string[], line: number) => void) | undefined;
  let title: string | undefined;
  /** A partition or a vector, whose own "*Vertices" is still to come. */
  let valuesName: string | undefined;

  for (const { text, line } of linesOf(decode(content, reading))) {
    if (/^[%#]|^\/\*/.test(text)) continue;
    if (text[0] !== '*') {
      if (!read) reading.fail(line, `the file has ${show(text)} where "*Vertices" should be`);
      read(wordsOf(text), line);
      continue;
    }
    const [written = '', ...rest] = wordsOf(text.slice(1));
    const keyword = written.toLowerCase();
    const isStart = keyword === 'network' || (keyword === 'vertices' && !valuesName);
    if (isStart && network.isStarted) {
      reading.warn(line, 'the file has several networks', 'the first is drawn');
      break;
    }
    if (keyword === 'network') title = rest.join(' ');
    else if (keyword === 'partition' || keyword === 'vector')
      valuesName = rest.join(' ') || keyword;
    else if (keyword === 'vertices') {
      read = valuesName ? network.values(valuesName) : network.vertices(rest, line);
      valuesName = undefined;
    } else if (/^(arcs|edges)(list)?$|^matrix$/.test(keyword)) read = network.lines(keyword, rest);
    else {
      reading.warnOnce(
        keyword,
        line,
        `the section ${show(`*${written}`)} cannot be read`,
        'it was left out',
      );
      [read, valuesName] = [
        () => undefined,
        /^(cluster|permutation|hierarchy)$/.test(keyword) ? keyword : undefined,
      ];
    }
  }
  const graph = network.finish();
  if (title) graph.title = title;
  return graph;
}

type RowReader = (words: string[], line: number) => void;

/** Each section's method gives the reader of its rows. */
class Network {
  isStarted = false;
  private readonly reading: Reading;
  private readonly builder: Builder;
  private readonly listed = new Map<number, FileNode>();
  /** For files whose lines name vertices by label. */
  private readonly byLabel = new Map<string, number>();
  private count = 0;
  /** How many vertices are in the first mode, if there are two. */
  private firstMode = 0;

  constructor(reading: Reading) {
    this.reading = reading;
    this.builder = new Builder(reading);
  }

  vertices([count = '0', firstMode = '0']: string[], start: number): RowReader {
    const { reading } = this;
    this.isStarted = true;
    [this.count, this.firstMode] = [this.whole(count, start), Number(firstMode) || 0];
    reading.checkLimit('nodes', this.count, start);
    return ([number, label, ...looks], line) => {
      const node: FileNode = { id: this.whole(number, line) };
      if (label !== undefined) {
        node.label = withEntities(label).replaceAll('\\n', '\n');
        this.byLabel.set(label, Number(number));
      }
      addVertexLooks(node, looks.map(withPoint), reading, line);
      if (!this.listed.has(Number(number))) this.listed.set(Number(number), node);
      this.builder.addNode(node, line);
    };
  }

  values(name: string): RowReader {
    let id = 0;
    return ([value]) => {
      if (++id <= this.count) keep(this.vertex(id), name, numberOf(value) ?? value);
    };
  }

  /** `rest` may name a relation, as in `*Arcs :2 "likes"`. */
  lines(keyword: string, rest: string[]): RowReader {
    const relation = rest[0]?.startsWith(':') ? (rest[1] ?? rest[0].slice(1)) : undefined;
    const add = (source: number, target: number, line: number, words: string[] = []): void => {
      const edge: FileEdge = { source, target };
      const weight = numberOf(withPoint(words[0] ?? ''));
      // Pajek draws a negative line dotted.
      if (weight !== undefined && weight < 0)
        Object.assign(edge, { style: { dash: [1, 3] }, data: { weight } });
      else if (weight !== undefined) weigh(edge, weight, this.reading, line);
      if (relation) keep(edge, 'relation', relation);
      addLineLooks(edge, words.slice(Number(weight !== undefined)), this.reading, line);
      this.builder.addEdge(edge, line, !keyword.startsWith('edges'));
    };
    if (keyword === 'matrix') {
      let place = 0;
      return (words, line) => {
        const columns = Math.max(1, this.count - this.firstMode);
        for (const word of words) {
          const value =
            numberOf(withPoint(word)) ?? this.reading.fail(line, `${show(word)} is not a number`);
          if (value !== 0)
            add(Math.floor(place / columns) + 1, this.firstMode + (place % columns) + 1, line, [
              word,
            ]);
          place++;
        }
      };
    }
    return ([from, ...others], line) => {
      const end = (word: string): number =>
        /^-?\d+$/.test(word)
          ? Math.abs(Number(word))
          : (this.byLabel.get(word) ?? this.whole(word, line));
      if (keyword.endsWith('list')) for (const to of others) add(end(from), end(to), line);
      else if (others.length > 0) add(end(from), end(others[0]), line, others.slice(1));
      else this.reading.warn(line, `the line from ${show(from)} lacks a target`, 'it was left out');
    };
  }

  finish(): FileGraph {
    const { builder, listed } = this;
    if (!this.isStarted)
      this.reading.fail(undefined, 'the file has no "*Vertices", so it is not a Pajek network');
    // Some programs count from 0.
    const first = listed.has(0) ? 0 : 1;
    for (let id = first; id < first + this.count; id++) this.vertex(id);
    spread(builder.nodes);
    return builder.finish('pajek');
  }

  /** The vertex of a number, which is added if the file does not list it. */
  private vertex(id: number): FileNode {
    const node = this.listed.get(id) ?? { id };
    if (!this.listed.has(id)) this.builder.addNode(node);
    this.listed.set(id, node);
    return node;
  }

  private whole(word: string, line: number): number {
    return /^\d{1,15}$/.test(word)
      ? Number(word)
      : this.reading.fail(line, `${show(word)} is not the number of a vertex`);
  }
}

/** The room that each vertex gets, across and down, when positions are made pixels. */
const ROOM = 130;

/** Positions are shares of Pajek's window. NetworkX puts every vertex at 0, 0 if it knows none. */
function spread(nodes: readonly FileNode[]): void {
  const placed = nodes.filter(({ x }) => x !== undefined);
  const isBlank = placed.every(({ x, y }) => x === placed[0].x && y === placed[0].y);
  const isShares = placed.every(({ x = 0, y = 0 }) => Math.max(Math.abs(x), Math.abs(y)) <= 1);
  const scale = isShares ? Math.round(ROOM * Math.sqrt(nodes.length) + ROOM) : 1;
  for (const node of placed) {
    if (isBlank) {
      delete node.x;
      delete node.y;
    } else [node.x, node.y] = [(node.x ?? 0) * scale, (node.y ?? 0) * scale];
  }
}
