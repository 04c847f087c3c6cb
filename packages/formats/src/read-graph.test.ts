import { LayoutError, preset } from '@espalier/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGraph, type FileContent, type Format, type ReadGraphOptions } from './index.js';

/** The edge `a` → `b` in each format. */
const filesOf = (a: string, b: string): Partial<Record<Format, string>> => ({
  json: `{"nodes":[{"id":"${a}","${a}":1},{"id":"${b}"}],"edges":[{"source":"${a}","target":"${b}"}]}`,
  csv: `from,to,${a}\n${a},${b},1`,
  dot: `// A note\ndigraph { "${a}" -> "${b}" }`,
  graphml: `<!-- <gexf> --><graphml><key id="k" attr.name="${a}"/><graph><node id="${a}"><data key="k">1</data></node><node id="${b}"/><edge source="${a}" target="${b}"/></graph></graphml>`,
  gexf: `<gexf><graph><nodes><node id="${a}" ${a}="1"/><node id="${b}"/></nodes><edges><edge source="${a}" target="${b}"/></edges></graph></gexf>`,
});
const FILES = Object.entries(filesOf('a', 'b'));

function codeOf(content: FileContent, options?: ReadGraphOptions): string | undefined {
  try {
    readGraph(content, options);
  } catch (error) {
    return error instanceof LayoutError ? error.code : String(error);
  }
  return undefined;
}

describe('readGraph', () => {
  it.each(FILES)('finds %s from the content', (format, text) => {
    const bytes = new TextEncoder().encode(`\ufeff${text}`);
    for (const content of [text, bytes, bytes.buffer, Buffer.from(text, 'utf16le')]) {
      expect(readGraph(content, { fileName: 'data.txt' })).toMatchObject({
        format,
        edges: [{ source: 'a', target: 'b' }],
      });
    }
  });

  it('is not misled by headers, and follows the name', () => {
    expect(readGraph('[Source],[Target]\na,b').format).toBe('csv');
    expect(readGraph('graph,from,to\n{1},a,b').format).toBe('csv');
    expect(() => readGraph('from,to\na,b', { fileName: 'A.JSON' })).toThrow(/not valid JSON/);
  });

  it('ignores no option', () => {
    expect(codeOf('[]', { columns: { id: 'a' } })).toBe('invalid-option');
    expect(codeOf('[]', { nodes: 'id\na' })).toBe('invalid-option');
    expect(codeOf('id,parent\na,', { nodes: 'id\na' })).toBe('invalid-file');
    expect(codeOf('from,to\na,b', { columns: { weight: 'km' } })).toBe('invalid-option');
    expect(codeOf('[]', { encoding: 'morse' })).toBe('invalid-option');
    expect(codeOf('[]', { filename: 'a' } as object)).toBe('unknown-option');
  });

  it.each(Object.entries(filesOf('__proto__', 'constructor')))(
    'takes any id in %s',
    (format, text) => {
      const { nodes, edges } = readGraph(text);
      expect(nodes.map(({ id }) => id)).toEqual(['__proto__', 'constructor']);
      if (format !== 'dot')
        expect(Object.keys(nodes[0].data ?? edges[0].data ?? {})).toEqual(['__proto__']);
    },
  );

  it.each(FILES)('holds %s to its limits', (_, text) => {
    for (const limits of [{ bytes: 9 }, { nodes: 1 }, { edges: 0 }]) {
      expect(codeOf(text, { limits })).toBe('limit-exceeded');
    }
    expect(codeOf(text, { limits: { nodes: 2, edges: 1 } })).toBeUndefined();
  });

  const DEPTH = 20_000;
  const levels = (write: (level: number) => string) =>
    Array.from({ length: DEPTH }, (_, level) => write(level)).join('');
  it.each(
    Object.entries({
      children: levels(() => '{"children":[') + ']}'.repeat(DEPTH),
      ELK: `{"edges":[],"children":[${levels((id) => `{"id":${id},"children":[`)}${']}'.repeat(DEPTH + 1)}`,
      CSV: `id,parent\n${levels((id) => `${id},${id + 1}\n`)}`,
      GraphML: `<graphml><graph>${levels((id) => `<node id="${id}"><graph>`)}${'</graph></node>'.repeat(DEPTH)}</graph></graphml>`,
      GEXF: `<gexf><graph>${levels((id) => `<node id="${id}">`)}${'</node>'.repeat(DEPTH)}</graph></gexf>`,
    }),
  )('needs no stack for deep %s', (_, text) => {
    expect(readGraph(text).nodes).toHaveLength(DEPTH);
    expect(codeOf(text, { limits: { depth: 100 } })).toBe('limit-exceeded');
  });
});

describe('any file gives a graph that layouts accept, or a clear error', () => {
  function check(content: FileContent, format?: Format): void {
    let graph;
    try {
      graph = readGraph(content, { format });
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      expect(error.message).toMatch(/^[A-Z"b].{8,2500}[.?]$/s);
      return;
    }
    expect(preset(graph).x.every(Number.isFinite)).toBe(true);
  }
  const runs = { seed: 1, numRuns: 600 };

  it('from any bytes', () => {
    const format = fc.constantFrom(undefined, ...FILES.map(([name]) => name as Format));
    fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), format, check), {
      ...runs,
      numRuns: 300,
    });
  });

  it('from damaged files', () => {
    const samples = [
      ...FILES.map(([, text]) => text),
      'Staff\nid;Name;Parent ID;x;y;width\n1;"A; a";;1,5;2;30\n2;B;1;;;\n3;C;2;4;5;6',
      'Source,Target,Weight,Type\n1,2,"1,500",Directed\n2,3,4,Undirected',
      '<graphml><graph><node id="g"><graph><node id="a"><port name="p"/><data key="d"><y:Geometry x="1" y="2" width="3" height="4"/></data></node></graph></node><edge source="a" target="g" sourceport="p"/></graph></graphml>',
      '<gexf><graph><node id="a" pid="b"><viz:position x="1" y="2"/></node><node id="b"/><edge source="a" target="b" weight="1"/></graph></gexf>',
    ];
    const piece = fc.constantFrom('', ...'",;\n<>&-[]{}\\ab19\xe9', 'e99', 'NaN');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), piece), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...samples), edits, (text, changes) => {
      for (const [place, cut, added] of changes) {
        const at = place % text.length;
        text = text.slice(0, at) + added + text.slice(at + cut);
      }
      check(Buffer.from(text, 'latin1'));
    });
    fc.assert(property, runs);
  });

  it('from JSON with any value in any field', () => {
    const [a, b] = [
      { id: 'a', x: 1, y: 2, width: 9, height: 9 },
      { id: 'b', parent: 'a', label: 'B' },
    ];
    const edge = { id: 'e', source: 'a', target: 'b', weight: 1, label: 'E' };
    const own = {
      nodes: [
        { ...a, fixed: true, ports: [{ id: 'p' }], shape: 'star', padding: 1, direction: 'up' },
        b,
      ],
      edges: [{ ...edge, sourcePort: 'p', targetSpot: 'top', minLength: 1, points: [a, a] }],
    };
    const samples = [
      own,
      { ...own, version: 1, bounds: {}, bands: [] },
      { nodes: [a, { name: 'b' }], links: [{ source: 0, target: 1, value: 1 }, ['a', 'b', 1]] },
      { nodes: [a, b], adjacency: [[b], [a]] },
      [a, b],
      { ...a, shape: 'star', children: [b] },
      [{ data: b, position: a, locked: true }, { data: a }, { data: edge }],
      {
        children: [{ ...a, labels: [{ text: 'A' }], ports: [{ ...a, id: 'p' }], children: [b] }],
        edges: [{ sources: ['p'], targets: ['b'] }],
      },
    ];
    const odd = fc.constantFrom(
      null,
      '',
      'a',
      'b',
      -1,
      1e15,
      1e300,
      [],
      [[]],
      {},
      { toString: 1 },
      [{ id: { toString: 1 } }],
    );
    const changes = fc.array(fc.tuple(fc.nat(55), fc.oneof(odd, fc.jsonValue({ maxDepth: 1 }))), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(fc.constantFrom<unknown>(...samples), changes, (json, list) => {
      const values = new Map(list);
      let place = 0;
      check(
        JSON.stringify(json, (_, value: unknown) =>
          values.has(place++) ? structuredClone(values.get(place - 1)) : value,
        ),
      );
    });
    fc.assert(property, runs);
  });
});
