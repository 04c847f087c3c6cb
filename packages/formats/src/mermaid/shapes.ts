// Mermaid's shapes as ours. Those that we have no name for are polygons, made for the node's size.
import type { Point, Shape, ShapeName, Size } from '@espalier/core';
import type { NodeStyle } from '@espalier/core/scene';

export interface Figure {
  shape: ShapeName | ((size: Size) => Point[]);
  /** The size of a symbol, which shows no text. */
  symbol?: Size;
  /** As high as it is wide. */
  isRound?: boolean;
  /** Its least height, as a share of its width. */
  leastRatio?: number;
  /** Its text wraps at this width, as long lines would make it huge. */
  wrapWidth?: number;
  /** The sides on which a line runs inside its box. */
  rules?: readonly ('left' | 'right' | 'top')[];
  style?: NodeStyle;
}

type Outline = (size: Size) => Point[];

/** Of starts, ends and forks. It shows in both themes. */
const INK = '#5b6863';
const SOLID = { fill: INK, stroke: INK };

const points = (...xy: number[]): Point[] =>
  Array.from({ length: xy.length / 2 }, (_, at) => ({ x: xy[2 * at], y: xy[2 * at + 1] }));

const curve = (steps: number, at: (share: number) => Point): Point[] =>
  Array.from({ length: steps + 1 }, (_, step) => at(step / steps));

/** Half an ellipse from the top to the bottom, which reaches `bulge` to the right of `x`. */
const cap = (x: number, bulge: number, height: number): Point[] =>
  curve(12, (share) => ({
    x: x + bulge * Math.sin(Math.PI * share),
    y: (height / 2) * (1 - Math.cos(Math.PI * share)),
  }));

/** From left to right, about `y`. */
const wave = (width: number, y: number): Point[] =>
  curve(12, (share) => ({ x: width * share, y: y + 3 * Math.sin(2 * Math.PI * share) }));

/** How far a side leans or bulges. */
const slant = ({ width, height }: Size): number => Math.min(height / 2, width / 4, 24);

/** A box whose sides bulge outwards by these shares of its slant, or inwards if they are negative. */
const capped =
  (left: number, right: number): Outline =>
  (size) => {
    const [{ width, height }, r] = [size, Math.min(size.height / 2, size.width / 3)];
    const start =
      left === 0
        ? points(0, height, 0, 0)
        : cap(Math.max(0, left) * r, -left * r, height).reverse();
    return [...cap(width - Math.max(0, right) * r, right * r, height), ...start];
  };

/** A polygon in terms of the width, the height and the slant. */
const angular =
  (corners: (w: number, h: number, s: number) => number[]): Outline =>
  (size) =>
    points(...corners(size.width, size.height, slant(size)));

/** An ellipse whose rim rises `count` times. */
const rimmed =
  (count: number, steps: number, rise: (phase: number) => number): Outline =>
  () =>
    curve(count * steps, (share) => {
      const radius = 1 + rise(Math.abs(Math.sin(Math.PI * count * share)));
      return {
        x: radius * Math.cos(2 * Math.PI * share),
        y: radius * Math.sin(2 * Math.PI * share),
      };
    }).slice(1);

function figures(): Map<string, Figure> {
  const page: Outline = ({ width, height }) => [
    ...points(width, 0, 0, 0),
    ...wave(width, height - 3),
  ];
  const square = (side: number): Size => ({ width: side, height: side });
  const round: Figure = { shape: 'ellipse', isRound: true, wrapWidth: 100 };
  const byNames: Record<string, Figure> = {
    'rect rectangle proc process square': { shape: 'rectangle' },
    'rounded event': { shape: 'rounded-rectangle' },
    'stadium pill terminal': { shape: capped(1, 1) },
    'fr-rect framed-rectangle subproc subprocess subroutine': {
      shape: 'rectangle',
      rules: ['left', 'right'],
    },
    'lin-rect lin-proc lined-process lined-rectangle shaded-process': {
      shape: 'rectangle',
      rules: ['left'],
    },
    'div-rect div-proc divided-process divided-rectangle': { shape: 'rectangle', rules: ['top'] },
    'win-pane internal-storage window-pane': { shape: 'rectangle', rules: ['left', 'top'] },
    'st-rect processes procs stacked-rectangle': { shape: 'rectangle', style: { outlines: 2 } },
    'tag-rect tag-proc tagged-process tagged-rectangle': {
      shape: angular((w, h) => [0, 0, w, 0, w, h - 9, w - 9, h, 0, h]),
    },
    'notch-rect card notched-rectangle': {
      shape: angular((w, h) => [9, 0, w, 0, w, h, 0, h, 0, 9]),
    },
    'notch-pent loop-limit notched-pentagon': {
      shape: angular((w, h) => [9, 0, w - 9, 0, w, 9, w, h, 0, h, 0, 9]),
    },
    'sl-rect manual-input sloped-rectangle': {
      shape: angular((w, h) => [0, 10, w, 0, w, h, 0, h]),
    },
    'cyl cylinder database db lin-cyl disk lined-cylinder datastore data-store bucket': {
      shape: 'cylinder',
    },
    'h-cyl das horizontal-cylinder': { shape: capped(0.5, 0.5) },
    'bow-rect bow-tie-rectangle stored-data': { shape: capped(0.5, -0.5) },
    'delay half-rounded-rectangle': { shape: capped(0, 1) },
    'curv-trap curved-trapezoid display': {
      shape: (size) => [
        ...cap(size.width - slant(size), slant(size), size.height),
        ...angular((_, h, s) => [s, h, 0, h / 2, s, 0])(size),
      ],
    },
    'circle circ': round,
    'dbl-circ double-circle doublecircle': { ...round, style: { outlines: 2 } },
    ellipse: { shape: 'ellipse' },
    'diam decision diamond question': { shape: 'diamond', wrapWidth: 110, leastRatio: 0.4 },
    'hex hexagon prepare': { shape: 'hexagon' },
    'lean-r in-out lean-right': { shape: 'parallelogram' },
    'lean-l out-in lean-left': { shape: angular((w, h, s) => [0, 0, w - s, 0, w, h, s, h]) },
    'trap-b priority trapezoid trapezoid-bottom': {
      shape: angular((w, h, s) => [s, 0, w - s, 0, w, h, 0, h]),
    },
    'trap-t inv-trapezoid manual trapezoid-top': {
      shape: angular((w, h, s) => [0, 0, w, 0, w - s, h, s, h]),
    },
    odd: { shape: angular((w, h, s) => [0, 0, w, 0, w, h, 0, h, s * 0.6, h / 2]) },
    'tri extract triangle': { shape: 'triangle', wrapWidth: 100 },
    'flip-tri flipped-triangle manual-file': {
      shape: angular((w, h) => [0, 0, w, 0, w / 2, h]),
      wrapWidth: 100,
    },
    'doc document lin-doc lined-document tag-doc tagged-document': { shape: page },
    'docs documents st-doc stacked-document': { shape: page, style: { outlines: 2 } },
    'flag paper-tape': {
      shape: ({ width, height }) => [...wave(width, 3).reverse(), ...wave(width, height - 3)],
    },
    'folder directory': {
      shape: angular((w, h) => [0, 0, w / 3, 0, w / 3 + 4, 5, w, 5, w, h, 0, h]),
    },
    cloud: { shape: rimmed(9, 6, (phase) => 0.2 * phase) },
    bang: { shape: rimmed(12, 2, (phase) => 0.3 * phase) },
    text: { shape: 'rectangle', style: { fill: 'none', stroke: 'none' } },
    'brace brace-l brace-r braces comment': {
      shape: 'rounded-rectangle',
      style: { fill: 'none', dash: [2, 3] },
    },
    note: {
      shape: angular((w, h) => [0, 0, w - 9, 0, w, 9, w, h, 0, h]),
      style: { fill: '#fff6bf', stroke: '#c2b04a' },
    },
    'sm-circ small-circle start f-circ filled-circle junction': {
      shape: 'ellipse',
      symbol: square(14),
      style: SOLID,
    },
    // Its outlines are the gap between the ring and the dot.
    'fr-circ framed-circle stop': {
      shape: 'ellipse',
      symbol: square(22),
      style: { fill: INK, stroke: '#ffffff', strokeWidth: 2, outlines: 2 },
    },
    'cross-circ crossed-circle summary': { shape: 'ellipse', symbol: square(30) },
    'fork join': { shape: 'rectangle', symbol: { width: 80, height: 7 }, style: SOLID },
    choice: { shape: 'diamond', symbol: square(26) },
    'hourglass collate': {
      shape: () => points(0, 0, 20, 0, 11, 10, 20, 20, 0, 20, 9, 10),
      symbol: square(30),
    },
    'bolt com-link lightning-bolt': {
      shape: () => points(7, 0, 0, 8, 4, 8, 1, 14, 8, 6, 4, 6),
      symbol: { width: 26, height: 44 },
    },
  };
  return new Map(
    Object.entries(byNames).flatMap(([names, figure]) =>
      names.split(' ').map((name) => [name, figure]),
    ),
  );
}

export const FIGURES = /* @__PURE__ */ figures();

const rounded = (length: number): number => Math.round(length * 100) / 100 || 0;

export const shapeAt = ({ shape }: Figure, size: Size): Shape =>
  typeof shape === 'string'
    ? shape
    : shape(size).map(({ x, y }) => ({ x: rounded(x), y: rounded(y) }));
