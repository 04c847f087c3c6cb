import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { random, type GraphData } from '@espalier/core';
import { messageOf } from '../errors.js';
import type { GraphSet, SetGraph } from './types.js';

/** Keeps the sizes of nodes and edge labels. Leaves out groups, the edges to them, and the rest. */
export function flatten(name: string, data: GraphData): SetGraph {
  // Any layout checks the data and fills in its defaults.
  const drawing = random(data, { routing: 'straight' }).toJSON();
  const groups = new Set(drawing.nodes.flatMap(({ parent }) => parent ?? []).map(String));
  const leaves = drawing.nodes.filter(({ id, isGroup }) => !isGroup && !groups.has(`${id}`));
  const indexOf = new Map(leaves.map(({ id }, index) => [`${id}`, index]));
  return {
    name,
    nodes: leaves.map(({ width, height }) => ({ width, height })),
    edges: drawing.edges.flatMap(({ label, ...ends }) => {
      const [source, target] = [indexOf.get(`${ends.source}`), indexOf.get(`${ends.target}`)];
      if (source === undefined || target === undefined) return [];
      return {
        source,
        target,
        ...(label && { label: { width: label.width, height: label.height } }),
      };
    }),
  };
}

/** A file's name without its folder and extensions. */
export const setName = (file: string): string => basename(file).replace(/(\.jsonl?)?(\.gz)?$/, '');

/** Reads a file of one JSON graph a line, gzipped or not. */
export function readSet(file: string): GraphSet {
  const graphs = textOf(file)
    .split('\n')
    .flatMap((line, at) => {
      if (line.trim() === '') return [];
      try {
        const data = JSON.parse(line) as (GraphData & { name?: string }) | null;
        if (!data?.nodes && !data?.edges) throw new Error('Give { nodes, edges } on each line.');
        return flatten(`${data.name ?? `line ${at + 1}`}`, data);
      } catch (cause) {
        throw new Error(`${file}, line ${at + 1}: ${messageOf(cause)}`, { cause });
      }
    });
  return { name: setName(file), graphs };
}

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('utf8');
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${messageOf(cause)}`, { cause });
  }
}
