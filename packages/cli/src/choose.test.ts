import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkDrawing } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { drawingOf, run, scratchFolder } from './main.fixture.js';

const ring = (count: number, reach: number, link = '->') =>
  Array.from({ length: count * reach }, (_, at) => {
    const node = at % count;
    return `${node} ${link} ${(node + 1 + Math.floor(at / count)) % count}`;
  }).join(';');

const placed = (step: number) =>
  JSON.stringify({
    nodes: [0, 1, 2].map((id) => ({ id, label: 'A label', x: id * step, y: (id % 2) * step })),
    edges: [{ source: 0, target: 1 }],
  });

describe('with no --layout', () => {
  it.each([
    ['tree', 'id,parent\na,\nb,a\nc,a', []],
    ['layered', 'id,parent\na,\nb,a\nc,a', ['--effort', 'fast']],
    ['layered', 'digraph { a -> {b c} -> d }', []],
    ['layered', 'digraph { a -> {b c}; {rank=same; a; b} }', []],
    ['layered', 'digraph { subgraph cluster_x { a } a -> b }', []],
    ['layered', `digraph { ${ring(40, 1)} }`, []],
    ['force', `digraph { ${ring(40, 5)} }`, []],
    ['force', `graph { ${ring(8, 1, '--')} }`, []],
    ['cose', `graph { subgraph cluster_x { 0 1 } ${ring(8, 1, '--')} }`, []],
    ['layered', 'digraph { a -> b [label=yes]; a -> c [label=no] }', []],
    ['layered', 'flowchart TD\n a --> b\n a --> c', []],
    ['tree', '((Pear,Apple),Plum);', []],
    ['tree', '- Farm\n  - Orchard\n  - Shop', []],
    ['grid', 'digraph { a b c }', []],
    ['preset', placed(200), []],
    ['tree', placed(200), ['--direction', 'left']],
    ['tree', placed(0), []],
  ])('the command chooses %s and says so (%#)', async (name, input, flags) => {
    const { code, out, err } = await run(['-', ...flags], input);
    expect([code, out.slice(0, 4)]).toEqual([0, '<svg']);
    expect(err).toMatch(new RegExp(`^Chose the ${name} layout, for .*\n$`));
  });

  it('positions are kept, and spread only if labels would overlap', async () => {
    expect((await drawingOf(placed(200))).nodes.map(({ x }) => x)).toEqual([0, 200, 400]);
    checkDrawing(await drawingOf(placed(0.5)));
    const row = {
      nodes: [0, 1, 2].map((id) => ({ id, x: id * 99, y: 0 })),
      edges: [{ source: 0, target: 2 }],
    };
    checkDrawing(await drawingOf(JSON.stringify(row)), { clear: true });
    const asked = await drawingOf(placed(0.5), '-l', 'preset');
    expect(asked.nodes.map(({ x }) => x)).toEqual([0, 0.5, 1]);
  });
});

describe("a file's own", () => {
  it('options are used, and flags win', async () => {
    const flow = 'digraph { rankdir=LR; a -> b }';
    const [a, b] = (await drawingOf(flow)).nodes;
    expect([a.y, a.x < b.x]).toEqual([b.y, true]);
    const [top, bottom] = (await drawingOf(flow, '--direction', 'down')).nodes;
    expect(top.x).toBe(bottom.x);
  });

  it('boxes are widened for labels that it keeps beside them', async () => {
    const { nodes } = await drawingOf(`<graphml xmlns:y="http://www.yworks.com/xml/graphml">
      <key id="look" for="node" yfiles.type="nodegraphics"/>
      <graph><node id="a"><data key="look"><y:ShapeNode>
        <y:Geometry x="0" y="0" width="10" height="30"/><y:NodeLabel>A long name</y:NodeLabel>
      </y:ShapeNode></data></node></graph></graphml>`);
    expect(nodes[0].width).toBeGreaterThan(70);
  });

  it('styles are drawn, and survive in a stored drawing', async () => {
    const graph = 'graph { a [style=filled, fillcolor="#123456"]; a -- b [color="#654321"] }';
    const { out } = await run(['-'], graph);
    expect(out).toMatch(/#654321.*#123456/s);
    expect((await run(['-'], JSON.stringify(await drawingOf(graph)))).out).toBe(out);
  });

  it('faults are warnings, or errors under --strict', async () => {
    const table = 'id,parent\na,\nb,a\nc,lost';
    expect(await run(['-', '-q'], table)).toMatchObject({
      code: 0,
      err: expect.stringMatching(/^espalier: warning: standard input: .*lost/),
    });
    expect(await run(['-', '--strict'], table)).toMatchObject({ code: 1, out: '' });
  });
});

it('reads named columns, and a second file of nodes', async () => {
  const nodes = join(scratchFolder(), 'nodes.csv');
  writeFileSync(nodes, 'code,caption\na,Apple\nb,Bramley\n');
  const flags = `--source-column up --target-column down --id-column code --label-column caption`;
  const drawing = await drawingOf('down,up\nb,a\n', '--nodes', nodes, ...flags.split(' '));
  expect(drawing.nodes.map(({ label }) => label)).toEqual(['Apple', 'Bramley']);
  expect(drawing.edges).toMatchObject([{ source: 'a', target: 'b' }]);
});
