// The pairs of a name and a value that follow a vertex or a line.
import { show } from '@espalier/core/internal';
import type { Reading } from '../shared/reading.js';
import { colorOf, keep, lengthOf, numberOf, shapeOf } from '../shared/values.js';
import type { FileEdge, FileNode } from '../types.js';

const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;

/** Pajek has a hundred names such as LightGreen and OrangeRed. Each is drawn as the hue that it ends in. */
const HUES =
  /(black|white|gray|red|orange|yellow|green|cyan|blue|purple|magenta|pink|brown|violet|maroon|salmon|orchid|plum|tan|turquoise|lavender|goldenrod|fuchsia|aquamarine|thistle|sienna)\d*$/i;

function pajekColor(name: string, reading: Reading, line: number): string | undefined {
  const [, hex] = /^RGB([\da-f]{6})$/i.exec(name) ?? [];
  const hue = HUES.exec(name)?.[1].toLowerCase();
  const isLight = /^light(green|cyan|blue|yellow)$/i.test(name);
  const color = hex
    ? `#${hex}`
    : isLight
      ? name.toLowerCase()
      : (colorOf(name)?.toLowerCase() ?? hue);
  if (!color)
    reading.note(
      'color',
      line,
      `the colour ${show(name)} is unknown`,
      "such items have the theme's",
    );
  return color;
}

/** `words` are those after its label. */
export function addVertexLooks(
  node: FileNode,
  words: string[],
  reading: Reading,
  line: number,
): void {
  let at = 0;
  while (at < 3 && numberOf(words[at]) !== undefined) at++;
  const [x, y] = words.map(Number);
  if (at >= 2 && Math.max(Math.abs(x), Math.abs(y)) < 1e9) Object.assign(node, { x, y });
  while (at < words.length) {
    const name = words[at++];
    if (SHAPES.test(name)) {
      const shape = shapeOf(name);
      if (shape) node.shape = shape;
      else
        reading.note(
          'shape',
          line,
          `the shape ${show(name)} cannot be drawn`,
          'such nodes are rectangles',
        );
    } else if (name[0] === '[') addTimes(node, name, reading, line);
    else if (at < words.length) {
      const value = words[at++];
      const field =
        name === 'ic' ? 'fill' : name === 'bc' ? 'stroke' : name === 'lc' ? 'textColor' : undefined;
      const color = field && pajekColor(value, reading, line);
      if (color) (node.style ??= {})[field] = color;
      else keep(node, name, numberOf(value) ?? value);
    }
  }
}

/** `words` are those after its weight. */
export function addLineLooks(
  edge: FileEdge,
  words: string[],
  reading: Reading,
  line: number,
): void {
  for (let at = 0; at < words.length;) {
    const name = words[at++];
    if (name[0] === '[') addTimes(edge, name, reading, line);
    else if (at < words.length) {
      const value = words[at++];
      const color = (name === 'c' || name === 'lc') && pajekColor(value, reading, line);
      if (name === 'l') edge.label = value.replaceAll('\\n', '\n');
      else if (color) (edge.style ??= {})[name === 'c' ? 'stroke' : 'textColor'] = color;
      else if (name === 'w' && lengthOf(value)) (edge.style ??= {}).strokeWidth = lengthOf(value);
      else if (name === 'p' && /^d/i.test(value))
        (edge.style ??= {}).dash = /^dot/i.test(value) ? [1, 3] : [6, 4];
      else keep(edge, name, numberOf(value) ?? value);
    }
  }
}

function addTimes(item: FileNode | FileEdge, times: string, reading: Reading, line: number): void {
  keep(item, 'times', times);
  reading.note(
    'times',
    line,
    'the network changes with time',
    'all its vertices and lines are drawn at once',
  );
}
