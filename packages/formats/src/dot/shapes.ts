// DOT's node shapes as ours.
import type { Point, Shape } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import { lookUp, type Attributes } from './attributes.js';

/** How a node is outlined. */
export interface Figure {
  shape: Shape;
  /** `'bare'` has no outline, and `'plain'` no least size either. */
  kind?: 'record' | 'point' | 'bare' | 'plain' | 'underline';
  /** As high as it is wide. */
  isRegular?: boolean;
  outlines?: number;
  /** Its outline with its marks, which keep their size in a node of any width and height. */
  marked?: (width: number, height: number) => Point[];
  /** `shape` alone does not say all, so the file's name for it stays in `data`. */
  isApproximate?: boolean;
  /** Some of it is not drawn. */
  isPartial?: boolean;
}

const corners = (...xy: number[]): Point[] =>
  Array.from({ length: xy.length / 2 }, (_, at) => ({ x: xy[2 * at], y: xy[2 * at + 1] }));

/** Stands on a side. `distortion` widens its top, `skew` moves its top right, `turn` is clockwise. */
function polygon(sides: number, turn = 0, distortion = 0, skew = 0): Point[] {
  const [cos, sin] = [Math.cos(turn * DEGREE), Math.sin(turn * DEGREE)];
  const round = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;
  return Array.from({ length: sides }, (_, at) => {
    const angle = Math.PI / 2 + ((2 * at + 1) * Math.PI) / sides;
    const y = Math.sin(angle);
    const x = Math.cos(angle) * Math.max(0.05, 1 - distortion * y) - skew * y;
    return { x: round(x * cos - y * sin), y: round(x * sin + y * cos) };
  });
}

/**
 * Boxes with marks. A polygon has one line, so it goes along a mark and comes back the same way.
 * Each is given its width and height, from the top left.
 */
// prettier-ignore
const MARKED = {
  box3d: (w, h) => corners(0, 4, 4, 0, w, 0, w - 4, 4, 0, 4, w - 4, 4, w - 4, h, w - 4, 4, w, 0, w, h - 4, w - 4, h, 0, h),
  note: (w, h) => corners(0, 0, w - 6, 0, w - 6, 6, w, 6, w - 6, 6, w - 6, 0, w, 6, w, h, 0, h),
  tab: (w, h) => corners(0, 0, 12, 0, 12, 4, 0, 4, w, 4, w, h, 0, h),
  folder: (w, h) => corners(0, 4, w - 27, 4, w - 24, 0, w - 3, 0, w, 4, w, h, 0, h),
  component: (w, h) => corners(3, 0, w, 0, w, h, 3, h, ...[h - 4, 8].flatMap((y) =>
    [3, y, 6, y, 6, y - 4, 3, y - 4, 6, y - 4, 6, y, 0, y, 0, y - 4, 3, y - 4])),
  msquare: (w, h) => withDiagonals(corners(0, 0, w, 0, w, h, 0, h)),
  mdiamond: (w, h) => withDiagonals(corners(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2)),
} satisfies Record<string, Figure['marked']>;

/** Draws a line across each corner. */
function withDiagonals(outline: readonly Point[]): Point[] {
  return outline.flatMap((corner, at) => {
    const [before, after] = [at - 1, (at + 1) % outline.length].map((other) => {
      const { x, y } = outline.at(other) as Point;
      const share = Math.min(1 / 3, 9 / Math.hypot(x - corner.x, y - corner.y));
      return { x: corner.x + (x - corner.x) * share, y: corner.y + (y - corner.y) * share };
    });
    return [before, after, before, corner];
  });
}

function figures(): Record<string, Figure> {
  const box: Figure = { shape: 'rectangle' };
  const near = (shape: Shape, more?: Partial<Figure>): Figure => ({
    shape,
    isApproximate: true,
    ...more,
  });
  const nearBoxes = `promoter terminator utr primersite restrictionsite assembly
    fivepoverhang threepoverhang noverhang signature insulator ribosite rnastab proteasesite
    proteinstab custom epsf`.split(/\s+/);
  const right = corners(0, 1, 8, 1, 8, 0, 10, 4, 8, 8, 8, 7, 0, 7);
  const left = right.map(({ x, y }) => ({ x: 10 - x, y }));
  return {
    ...Object.fromEntries(nearBoxes.map((name) => [name, near('rectangle', { isPartial: true })])),
    box,
    rect: box,
    rectangle: box,
    square: { ...box, isRegular: true },
    msquare: near('rectangle', { isRegular: true, marked: MARKED.msquare }),
    box3d: near('rectangle', { marked: MARKED.box3d }),
    component: near('rectangle', { marked: MARKED.component }),
    ellipse: { shape: 'ellipse' },
    oval: { shape: 'ellipse' },
    egg: near(polygon(32, 0, -0.2)),
    circle: { shape: 'ellipse', isRegular: true },
    mcircle: near('ellipse', { isRegular: true, isPartial: true }),
    doublecircle: near('ellipse', { isRegular: true, outlines: 2 }),
    point: { shape: 'ellipse', kind: 'point', isRegular: true },
    diamond: { shape: 'diamond' },
    mdiamond: near('diamond', { marked: MARKED.mdiamond }),
    triangle: { shape: 'triangle' },
    invtriangle: { shape: polygon(3, 180) },
    hexagon: { shape: 'hexagon' },
    parallelogram: { shape: 'parallelogram' },
    cylinder: { shape: 'cylinder' },
    star: { shape: 'star' },
    trapezium: { shape: corners(1, 0, 5, 0, 6, 1, 0, 1) },
    invtrapezium: { shape: corners(0, 0, 6, 0, 5, 1, 1, 1) },
    house: { shape: corners(1, 0, 2, 1, 2, 3, 0, 3, 0, 1) },
    invhouse: { shape: corners(0, 0, 2, 0, 2, 2, 1, 3, 0, 2) },
    pentagon: { shape: polygon(5) },
    septagon: { shape: polygon(7) },
    octagon: { shape: polygon(8) },
    doubleoctagon: near(polygon(8), { outlines: 2 }),
    tripleoctagon: near(polygon(8), { outlines: 3 }),
    note: near('rectangle', { marked: MARKED.note }),
    tab: near('rectangle', { marked: MARKED.tab }),
    folder: near('rectangle', { marked: MARKED.folder }),
    cds: { shape: corners(0, 0, 8, 0, 10, 1, 8, 2, 0, 2) },
    rarrow: { shape: right },
    rpromoter: near(right, { isPartial: true }),
    larrow: { shape: left },
    lpromoter: near(left, { isPartial: true }),
    plaintext: { ...box, kind: 'bare' },
    none: { ...box, kind: 'bare' },
    underline: near('rectangle', { kind: 'underline' }),
    plain: { ...box, kind: 'plain' },
    record: { ...box, kind: 'record' },
    mrecord: { shape: 'rounded-rectangle', kind: 'record' },
  };
}

const FIGURES = /* @__PURE__ */ figures();

/** The named shapes that `orientation` can turn, as polygons. */
const SIDES = { rectangle: 4, triangle: 3, hexagon: 6 };

function readPolygon(attributes: Attributes): Figure {
  const sides = Math.round(attributes.number('sides', 0, 120) ?? 4);
  const turn = attributes.number('orientation', -360, 360) ?? 0;
  const [distortion, skew] = ['distortion', 'skew'].map((name) =>
    attributes.number(name, -100, 100),
  );
  if (sides < 3 && !distortion && !skew) return FIGURES.ellipse;
  if (sides === 4 && !turn && !distortion && !skew) return FIGURES.box;
  return { shape: polygon(sides < 3 ? 32 : sides, turn, distortion, skew) };
}

/** The figure with the style `diagonals`. */
export function withCornersMarked(figure: Figure): Figure {
  if (figure.marked) return figure;
  if (figure.shape === 'diamond') return { ...figure, marked: MARKED.mdiamond };
  if (figure.shape === 'rectangle' && !figure.kind) return { ...figure, marked: MARKED.msquare };
  return { ...figure, isPartial: true };
}

export function readFigure(attributes: Attributes): Figure {
  if (!attributes.peek('shape')) return FIGURES.ellipse;
  const figure =
    attributes.read('shape', 'a shape of DOT', (name) =>
      name.toLowerCase() === 'polygon'
        ? readPolygon(attributes)
        : lookUp(FIGURES, name.toLowerCase()),
    ) ?? (attributes.peek('shape')?.text ? FIGURES.box : FIGURES.ellipse);
  if (figure.isApproximate) attributes.keep('shape');
  const isPlain = !figure.kind && !figure.marked;
  const sides = isPlain && typeof figure.shape === 'string' && lookUp(SIDES, figure.shape);
  const turn = sides && attributes.number('orientation', -360, 360);
  return sides && turn ? { ...figure, shape: polygon(sides, turn) } : figure;
}
