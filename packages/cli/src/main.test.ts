import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Drawing, EdgeData, NodeData } from '@espalier/core';
import { layered, type LayeredOptions } from '@espalier/layered';
import { LAYOUTS } from '@espalier/layouts';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { flagName } from './flags.js';
import { drawingOf, run } from './main.fixture.js';

const SAMPLE = fileURLToPath(new URL('../../../examples/orchard.json', import.meta.url));
const PIPELINE = fileURLToPath(new URL('../../../examples/cider.json', import.meta.url));
const PAIR = '{"name":"Äpfel 🍎","children":[{"name":"果樹"}]}';

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'espalier-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const labels = ({ nodes }: Drawing) => nodes.map((node) => node.label);

describe('drawing', () => {
  it.each(Object.keys(LAYOUTS))('writes the sample with %s, and says where', async (layout) => {
    const output = join(folder, 'out.SVG');
    const { code, out, err } = await run([SAMPLE, '--layout', layout, '-o', output]);
    expect([code, out]).toEqual([0, '']);
    expect(err).toContain(`Wrote ${output}`);
    expect(fs.readFileSync(output, 'utf8')).toMatch(/^<svg.*Cold store.*<\/svg>\n$/s);
    expect(fs.readdirSync(folder)).toEqual(['out.SVG']);
  });

  it('draws a stored drawing again as it was', async () => {
    const stored = join(folder, 'drawing.json');
    await run([SAMPLE, '--routing', 'spline', '-o', stored]);
    expect((await run([stored])).out).toBe((await run([SAMPLE, '--routing', 'spline'])).out);
  });

  it('sizes nodes to their labels, unless they have a size', async () => {
    const long = 'A label that is much too long for one line';
    const nodes = [{ id: 'a' }, { id: 'b', label: long }, { id: 'c', width: 9, height: 8 }];
    const [short, wrapped, sized] = (await drawingOf(JSON.stringify({ nodes }))).nodes;
    expect(short?.width).toBeLessThan(40);
    expect(wrapped).toMatchObject({ label: long, height: 46 });
    expect(sized).toMatchObject({ width: 9, height: 8 });
  });

  it('folds a wide tree to the shape of a screen, unless told a direction or a shape', async () => {
    const team = { name: 'Lead', children: Array(8).fill('A picker') };
    const wide = JSON.stringify({ name: 'root', children: Array(14).fill(team) });
    const { bounds } = await drawingOf(wide);
    expect(bounds).toEqual((await drawingOf(wide, '--aspect-ratio', '1.6')).bounds);
    expect(Math.max(bounds.width, 1.6 * bounds.height)).toBeLessThan(1700);
    expect((await drawingOf(wide, '--direction', 'down')).bounds.width).toBeGreaterThan(3000);
    expect((await drawingOf(wide, '--aspect-ratio', '10')).bounds.width).toBeGreaterThan(2500);
  });

  it.each([
    ['a dendrogram', {}, () => ({})],
    ['a tree whose edges differ', { label: 'Root' }, (at) => ({ style: { strokeWidth: at } })],
  ])('turns %s that is too wide', async (_, root, lookOf) => {
    const leaves = Array.from({ length: 60 }, (_, id) => ({ id, label: 'A variety' }));
    const edges = leaves.map(({ id }) => ({ source: 'root', target: id, ...lookOf(id + 1) }));
    const nodes = [{ id: 'root', ...root }, ...leaves];
    expect((await drawingOf(JSON.stringify({ nodes, edges }))).bounds.width).toBeLessThan(300);
  });

  it('passes flags on', async () => {
    const { bounds } = await drawingOf(PAIR, '--layer-spacing=100');
    expect(bounds.height).toBe(160);
    const { out } = await run(['-', '--theme', 'dark', '--title', 'Fruit'], PAIR);
    expect(out).toMatch(/<title>Fruit<.*#121715/s);
  });

  it('has help and a version', async () => {
    const { out } = await run(['--help']);
    expect(out).toMatch(/^Usage.*--watch.*spring-electrical/s);
    expect(out.split('\n').length).toBeLessThan(45);
    expect((await run(['-v'])).out).toMatch(/^\d+\.\d+\.\d+/);
  });
});

describe('the layered layout', () => {
  it('draws the pipeline downwards with its labels, but for the edge that closes its cycle', async () => {
    const { nodes, edges } = await drawingOf(fs.readFileSync(PIPELINE), '-l', 'layered');
    const yOf = new Map(nodes.map(({ id, y }) => [id, y]));
    const back = edges.filter(
      ({ source, target }) => Number(yOf.get(source)) > Number(yOf.get(target)),
    );
    expect(back).toHaveLength(1);
    expect(edges.map(({ label }) => label?.text)).toContain('too sharp');
  });

  // Dense and cyclic, so that every option changes the drawing.
  const tangle = {
    nodes: Array.from({ length: 24 }, (_, id) => ({ id, width: 30 + (id % 5) * 10, height: 20 })),
    edges: Array.from({ length: 50 }, (_, at) => ({
      source: (at * 7) % 22,
      target: (at * at + 3 * at + (at >> 2) + 1) % 22,
    })),
  };
  const twisted = {
    nodes: ['a', 'b'].map((id) => ({
      id,
      width: 60,
      height: 20,
      ports: [{ id: 'p' }, { id: 'q' }],
    })),
    edges: ['pq', 'qp'].map(([sourcePort, targetPort]) => ({
      source: 'a',
      target: 'b',
      sourcePort,
      targetPort,
    })),
  };
  const options = {
    routing: 'orthogonal',
    cornerRadius: 6,
    componentSpacing: 90,
    direction: 'left',
    nodeSpacing: 45,
    layerSpacing: 90,
    edgeSpacing: 25,
    edgeNodeSpacing: 40,
    mergeEdges: true,
    cycleRemoval: 'depth-first',
    layering: 'longest-path-sink',
    maxLayerWidth: 100,
    initialOrder: 'input',
    effort: 'none',
    iterations: 1,
    placement: 'packed',
    align: 'bottom-right',
    portOrder: 'fixed',
    seed: 5,
  } satisfies LayeredOptions<NodeData, EdgeData>;

  it.each(Object.keys(options))('takes %s as the library does', async (name) => {
    // A search from several starts can end in one order, whichever start was first.
    const base =
      name === 'initialOrder'
        ? { effort: 'none' }
        : name === 'cornerRadius'
          ? { routing: 'orthogonal' }
          : {};
    const given = { ...base, [name]: options[name] };
    const flags = Object.entries(given).map(([option, value]) => `--${flagName(option)}=${value}`);
    const input = name === 'portOrder' ? twisted : tangle;
    const drawing = await drawingOf(JSON.stringify(input), '-l', 'layered', ...flags);
    const expected = (chosen: object) => JSON.parse(JSON.stringify(layered(input, chosen)));
    expect(drawing).toEqual(expected(given));
    expect(drawing).not.toEqual(expected(base));
  });

  const graphOf = (ends: string, edge: object = {}) => ({
    nodes: [...new Set(ends.replaceAll(' ', ''))].map((id) => ({ id, width: 60, height: 20 })),
    edges: ends.split(' ').map(([source, target]) => ({ source, target, ...edge })),
  });
  const drawn = (input: object, ...flags: string[]) =>
    drawingOf(JSON.stringify(input), '-l', 'layered', ...flags);

  it('starts the nodes of a layer level with --layer-align start', async () => {
    const input = graphOf('ab ac');
    input.nodes[1].height = 80;
    const tops = async (...flags: string[]) =>
      (await drawn(input, ...flags)).nodes.slice(1).map(({ y, height }) => y - height / 2);
    expect(await tops('--layer-align=start')).toEqual([70, 70]);
    expect(await tops('--layer-align=center')).toEqual([70, 100]);
    expect(await tops()).toEqual([70, 100]);
  });

  it('keeps --edge-node-spacing between an edge and the node that it passes', async () => {
    const flags = ['--routing=orthogonal', '--edge-node-spacing=70'];
    const { nodes, edges } = await drawn(graphOf('ab bc ac'), ...flags);
    const reach = Math.max(...edges[2].points.map(({ x }) => Math.abs(x - nodes[1].x)));
    expect(reach - nodes[1].width / 2).toBeGreaterThanOrEqual(70);
  });

  it.each([
    ['', 'ac'],
    ['--cycle-removal=from-start', 'ac'],
    ['--cycle-removal=greedy', 'cd'],
    ['--cycle-removal=depth-first', 'da'],
  ])('given "%s", turns back %s', async (flag, expected) => {
    const input = graphOf('ac bc cd da');
    Object.assign(input.edges[3], { weight: 5 });
    const { nodes, edges } = await drawn(input, ...(flag ? [flag] : []));
    const yOf = (end: unknown) => Number(nodes.find(({ id }) => id === end)?.y);
    const back = edges.filter(({ source, target }) => yOf(source) > yOf(target));
    expect(back.map(({ source, target }) => `${source}${target}`)).toEqual([expected]);
  });

  it('puts labels outside a fork, unless --label-side names a side', async () => {
    const input = graphOf('ab ac', { label: { text: 'x', width: 10, height: 10 } });
    const sides = async (...flags: string[]) =>
      (await drawn(input, '--routing=orthogonal', ...flags)).edges.map(({ label, points }) =>
        Math.sign(label.x - points.at(-1).x),
      );
    expect(await sides()).toEqual([-1, 1]);
    expect(await sides('--label-side=outside')).toEqual([-1, 1]);
    expect(await sides('--label-side=right')).toEqual([1, 1]);
    expect(await sides('--label-side=left')).toEqual([-1, -1]);
  });

  it('draws one way without --sets-spots, and another for each of its values', async () => {
    const input = graphOf('ab ac');
    Object.assign(input.nodes[0], { shape: 'diamond' });
    const seen = new Set<string>();
    for (const setsSpots of [undefined, true, false]) {
      const flags = setsSpots === undefined ? [] : [`--sets-spots=${setsSpots}`];
      const { edges } = await drawn(input, '--routing=orthogonal', ...flags);
      const expected = layered(input, { routing: 'orthogonal', setsSpots }).toJSON().edges;
      expect(edges.map(({ points }) => points)).toEqual(expected.map(({ points }) => points));
      seen.add(JSON.stringify(edges));
    }
    expect(seen.size).toBe(3);
  });

  it('merges all edges, or those that a column names', async () => {
    const table = 'source,target,Trunk\na,b,yes\na,c,TRUE\na,d,no\na,e,\n';
    const starts = async (value: string) => {
      const { edges } = await drawingOf(table, '--merge-edges', value);
      const all = edges.map(({ points }) => JSON.stringify(points[0]));
      return all.map((start) => all.indexOf(start));
    };
    expect(await starts('true')).toEqual([0, 0, 0, 0]);
    expect(await starts('trunk')).toEqual([0, 0, 2, 3]);
    expect(await starts('false')).toEqual([0, 1, 2, 3]);
  });
});

describe('reading', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${PAIR}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${PAIR}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${PAIR}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(PAIR, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(PAIR, 'utf16le').swap16()],
  ])('takes %s', async (_, bytes) => {
    expect(labels(await drawingOf(bytes))).toEqual(['Äpfel 🍎', '果樹']);
  });

  it('takes repeated names, bare leaves and several roots', async () => {
    const forest = '[{"name":"a","children":[{"name":"a"},"a",7,{}]},{"name":2024}]';
    expect(labels(await drawingOf(forest))).toEqual(['a', 'a', 'a', '7', '', '2024']);
  });

  it('takes very deep nesting', async () => {
    const deep = '{"name":"n","children":['.repeat(15_000) + ']}'.repeat(15_000);
    expect((await drawingOf(deep)).nodes).toHaveLength(15_000);
  });
});

describe('failing', () => {
  it.each<[string | Buffer, RegExp]>([
    [' \n', /empty/],
    ['{\n"a": 1,\n}', /line 3/i],
    ['digraph { a -> \x1b[2J', /line 1/i],
    ['{"nodes":[{"id":1},{"id":1}]}', /id/],
    ['{"nodes":[{"id":1}],"edges":[{"source":1,"target":2}]}', /2/],
  ])('refuses bad input %# in one line, and leaves the output alone', async (input, message) => {
    const output = join(folder, 'out.svg');
    fs.writeFileSync(output, 'before');
    const { code, err } = await run(['-', '-q', '--strict', '-o', output], input);
    expect(code).toBe(1);
    expect(err).toMatch(/^espalier: standard input: \P{Cc}+\n$/u);
    expect(err).toMatch(message);
    expect(fs.readFileSync(output, 'utf8')).toBe('before');
  });

  it.each([
    ['', /Give a file/],
    ['- out.svg', /second file/],
    ['- --layot tree', /--layout\?/],
    ['- --layout tre', /"tree"\?/],
    ['- -o --theme dark', /-o needs a value/],
    ['- --node-spacing wide', /give a number/],
    ['- --rows 3', /tree layout has no --rows; give --layout grid/],
    ['- -l tree --effort fast', /tree layout has no --effort/],
    ['- -l layered --sorting reverse', /layered layout has no --sorting/],
    ['- -l layered --effort thorogh', /"thorough"\?/],
    ['- -l layered --effort fast --iterations 3', /give one of them/],
    ['- -l layered --iterations 1.5', /iterations.*whole/],
    ['- -l layered --align top-left --placement packed', /align.*brandes-koepf/],
    ['- -l tree --merge-edges true', /tree layout has no --merge-edges; give --layout layered/],
    ['- -l tree --edge-node-spacing 9', /tree layout has no --edge-node-spacing/],
    ['- --merge-edges ture', /"true"\?/],
    ['- --merge-edges true --routing none', /no edges to merge/],
    ['- --merge-edges true --route', /undoes --merge-edges/],
    ['- -o out.gif', /\.svg, \.png/],
    ['- --scale 2', /only to PNG/],
    ['- --format png --scale 0', /above 0/],
    ['- --format png --title x', /only to SVG, HTML/],
    ['- --watch -o out.svg', /--watch needs a file/],
    ['- --nodeSpacing 3', /--node-spacing\?/],
    ['- --origin 3', /numbers x,y/],
    ['- --id-column key', /column flag is for CSV/],
    ['- --encoding runic', /--encoding is "runic"/],
    ['- --layering network-simplx', /"network-simplex"\?/],
    ['- --lane lable', /no such column.*"label"/],
    ['--help -l forse', /"force"\?/],
    ['- --format json --theme dark', /only to SVG/],
  ])('refuses the command line %s', async (line, message) => {
    expect(await run(line ? ['-q', ...line.split(' ')] : [], PAIR)).toEqual({
      code: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  it('names a file that it cannot read or write', async () => {
    expect((await run([join(folder, 'lost.json')])).err).toMatch(/read .*lost.json: no such file/);
    const { code, err } = await run([SAMPLE, '-o', join(folder, 'lost', 'out.svg')]);
    expect([code, err]).toEqual([1, expect.stringMatching(/write .*out.svg: no such file/)]);
  });

  it('never writes over its input', async () => {
    const file = join(folder, 'in.json');
    fs.writeFileSync(file, PAIR);
    expect((await run([file, '-o', file])).code).toBe(2);
    expect(fs.readFileSync(file, 'utf8')).toBe(PAIR);
  });
});

it.skipIf(process.platform === 'win32')('writes through a link, keeping permissions', async () => {
  const [file, link] = [join(folder, 'real.svg'), join(folder, 'link.svg')];
  fs.writeFileSync(file, 'before', { mode: 0o600 });
  fs.symlinkSync(file, link);
  await run([SAMPLE, '-o', link]);
  expect(fs.readFileSync(file, 'utf8')).toMatch(/^<svg/);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
});
