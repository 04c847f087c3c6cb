import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { readSet } from './read.js';

const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('reading a set', () => {
  it('fills in sizes, and leaves out groups and their edges', () => {
    const label = { width: 9, height: 8 };
    const grouped = {
      name: 'grouped',
      nodes: [{ id: 'g' }, { id: 'a', parent: 'g', width: 5, height: 6 }, { id: 1 }],
      edges: [
        { source: 'g', target: 1 },
        { source: '1', target: 'a', label },
      ],
    };
    const text = `${JSON.stringify(grouped)}\n\n{"nodes":[]}\n`;
    expect(readSet(fileOf('few.jsonl.gz', gzipSync(text)))).toEqual({
      name: 'few',
      graphs: [
        {
          name: 'grouped',
          nodes: [
            { width: 5, height: 6 },
            { width: 60, height: 30 },
          ],
          edges: [{ source: 1, target: 0, label }],
        },
        { name: 'line 3', nodes: [], edges: [] },
      ],
    });
  });

  it.each([
    ['bad.jsonl', '{"nodes":[]}\n{', /bad.jsonl, line 2/],
    ['bad.jsonl', '{"links":[]}', /line 1: Give \{ nodes, edges \}/],
    ['bad.jsonl', '{"nodes":[{"id":1},{"id":1}]}', /line 1: .*id 1/],
    ['bad.jsonl.gz', '{"nodes":[]}', /Cannot read .*bad.jsonl.gz/],
  ])('refuses %s holding %s', (name, content, message) => {
    expect(() => readSet(fileOf(name, content))).toThrow(message);
  });
});
