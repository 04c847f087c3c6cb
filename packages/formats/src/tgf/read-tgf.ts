import { show } from '@espalier/core/internal';
import { Builder } from '../shared/builder.js';
import { decode } from '../shared/decode.js';
import { startReading } from '../shared/reading.js';
import { linesOf } from '../shared/words.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';

/** Reads the Trivial Graph Format: a line for each node, a `#`, and a line for each edge. */
export function readTgf(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readTgf', options);
  const builder = new Builder(reading);
  let isAtEdges = false;
  for (const { text, line } of linesOf(decode(content, reading))) {
    const [first, rest] = firstWord(text);
    if (text[0] === '#') isAtEdges ||= text === '#' || builder.nodes.length > 0;
    else if (!isAtEdges) builder.addNode({ id: first, ...labelled(rest) }, line);
    else if (rest === '')
      reading.warn(line, `the edge ${show(text)} lacks a target`, 'it was left out');
    else {
      const [target, label] = firstWord(rest);
      builder.addEdge({ source: first, target, ...labelled(label) }, line);
    }
  }
  return builder.finish('tgf');
}

function firstWord(text: string): [word: string, rest: string] {
  const end = text.search(/\s|$/);
  return [text.slice(0, end), text.slice(end).trim()];
}

const labelled = (text: string): { label?: string } =>
  text ? { label: text.replace(/^"([^"]*)"$/, '$1') } : {};
