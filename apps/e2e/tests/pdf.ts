// Enough of a reader of Chromium's PDFs to tell where colours are on a page.
import { inflateSync } from 'node:zlib';

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A shape or an image's pixels of one colour, in CSS pixels, cut to what is not clipped away. */
export interface Patch extends Area {
  color: string;
}

type Matrix = [number, number, number, number, number, number];

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + b * i,
  a * h + b * j,
  c * g + d * i,
  c * h + d * j,
  e * g + f * i + k,
  e * h + f * j + l,
];

const EMPTY = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

function grown(area: Area, [a, b, c, d, e, f]: Matrix, u: number, v: number): Area {
  const [x, y] = [a * u + c * v + e, b * u + d * v + f];
  const [left, top] = [Math.min(area.left, x), Math.min(area.top, y)];
  return { left, top, right: Math.max(area.right, x), bottom: Math.max(area.bottom, y) };
}

const cut = (a: Area, b: Area): Area => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

const hex = (channels: Iterable<number>): string =>
  `#${Array.from(channels, (own) => Math.round(own).toString(16).padStart(2, '0')).join('')}`;

/** The patches of the given colours on the first page. */
export function patchesOf(file: Buffer, colors: string[]): Patch[] {
  const text = file.toString('latin1');
  function object(id: string | undefined): { head: string; data: Buffer } {
    const start = text.indexOf(`\n${id} 0 obj`);
    const from = text.indexOf('stream\n', start) + 7;
    const head = text.slice(start, from);
    const length = Number(/\/Length (\d+)/.exec(head)?.[1]);
    return { head, data: inflateSync(file.subarray(from, from + length)) };
  }
  const [width = 0, height = 0] =
    /\/MediaBox \[0 0 (\S+) (\S+)\]/.exec(text)?.slice(1).map(Number) ?? [];
  const patches: Patch[] = [];
  function add(color: string, area: Area): void {
    if (colors.includes(color) && area.left < area.right && area.top < area.bottom)
      patches.push({ color, ...area });
  }

  function scan(head: string, data: Buffer, matrix: Matrix, clip: Area): void {
    const [across = 0, down = 0] = ['Width', 'Height'].map((name) =>
      Number(new RegExp(`/${name} (\\d+)`).exec(head)?.[1]),
    );
    const areas = new Map(colors.map((color) => [parseInt(color.slice(1), 16), EMPTY]));
    for (let at = 0; at < data.length / 3 - 1; at++) {
      const color = data.readUIntBE(3 * at, 3);
      const area = areas.get(color);
      const [u, v] = [(at % across) / across, 1 - Math.floor(at / across) / down];
      if (area) areas.set(color, grown(area, matrix, u, v));
    }
    [...areas.values()].forEach((area, at) => add(colors[at] ?? '', cut(area, clip)));
  }

  function run(content: Buffer, state: { matrix: Matrix; clip: Area; color: string }): void {
    const stack: (typeof state)[] = [];
    let [path, operands, name] = [EMPTY, [] as number[], ''];
    for (const word of content.toString('latin1').split(/\s+/)) {
      if (/^-?[\d.]+$/.test(word) && operands.push(Number(word))) continue;
      const [x = 0, y = 0, across = 0, down = 0] = operands;
      if (word === 're') operands = [x, y, x + across, y + down];
      if (/^(m|l|c|re)$/.test(word)) {
        for (let at = 0; at < operands.length; at += 2)
          path = grown(path, state.matrix, operands[at] ?? 0, operands[at + 1] ?? 0);
      } else if (word === 'q') stack.push(state);
      else if (word === 'Q') state = stack.pop() ?? state;
      else if (word === 'cm') state = { ...state, matrix: times(operands as Matrix, state.matrix) };
      else if (word === 'rg') state = { ...state, color: hex(operands.map((own) => 255 * own)) };
      else if (/^W\*?$/.test(word)) state = { ...state, clip: cut(state.clip, path) };
      else if (/^[fB]\*?$/.test(word)) add(state.color, cut(path, state.clip));
      else if (word.startsWith('/X')) name = word.slice(2);
      else if (word === 'Do') {
        const { head, data } = object(name);
        if (head.includes('/Image')) scan(head, data, state.matrix, state.clip);
        else run(data, state);
      }
      if (/^([fB]\*?|n|S)$/.test(word)) path = EMPTY;
      operands = [];
    }
  }

  const scale = 96 / 72;
  run(object(/\/Contents (\d+) 0 R/.exec(text)?.[1]).data, {
    matrix: [scale, 0, 0, -scale, 0, scale * height],
    clip: { left: 0, top: 0, right: scale * width, bottom: scale * height },
    color: '',
  });
  return patches;
}
