// DOT's arrow names as arrowheads.
import type { Arrowhead } from '@espalier/core/scene';
import { lookUp } from './attributes.js';

type Corner = readonly [x: number, y: number];

/** Those that the renderers have by name. */
const NAMED: Readonly<Record<string, Arrowhead>> = {
  none: 'none',
  normal: 'triangle',
  onormal: 'open',
  vee: 'chevron',
  diamond: 'diamond',
  dot: 'circle',
  tee: 'bar',
  crow: 'crows-foot',
  odiamond: 'open-diamond',
  odot: 'open-circle',
};

/** Each mark of these has a meaning, and they are too fine to be drawn any smaller. */
const CARDINALITIES: Readonly<Record<string, Arrowhead>> = {
  teetee: 'exactly-one',
  teeodot: 'zero-or-one',
  crowtee: 'one-or-many',
  crowodot: 'zero-or-many',
};

const OLD_NAMES: Readonly<Record<string, string>> = {
  empty: 'onormal',
  invempty: 'oinv',
  open: 'vee',
  halfopen: 'lvee',
  ediamond: 'odiamond',
};

/** The half of each piece's outline that lies at y ≥ 0, from its tip at the origin backwards. */
// prettier-ignore
const HALVES: Readonly<Record<string, readonly Corner[]>> = {
  normal: [[0, 0], [-8, 3.5], [-8, 0]],
  inv: [[0, 0], [0, 3.5], [-8, 0]],
  box: [[0, 0], [0, 3.5], [-7, 3.5], [-7, 0]],
  diamond: [[0, 0], [-5.5, 3.5], [-11, 0]],
  dot: [[0, 0], [-0.3, 1.3], [-1, 2.5], [-2.2, 3.2], [-3.5, 3.5], [-4.8, 3.2], [-6, 2.5], [-6.7, 1.3], [-7, 0]],
  tee: [[0, 0], [0, 0.6], [-1, 0.6], [-1, 4.5], [-3, 4.5], [-3, 0.6], [-5, 0.6], [-5, 0]],
  vee: [[0, 0], [-8, 4], [-5, 0.6], [-8, 0.6], [-8, 0]],
  crow: [[0, 0], [0, 0.6], [-4, 0.6], [0, 4.5], [-8, 0.6], [-8, 0]],
  curve: [[0, 0], [-1, 3], [-4, 4.5], [-2, 2.5], [-1.3, 0.6], [-6, 0.6], [-6, 0]],
  icurve: [[0, 0], [0, 0.6], [-3, 0.6], [-2.3, 2.5], [0, 4.5], [-3.3, 3], [-4.3, 0.6], [-6, 0.6], [-6, 0]],
  none: [[0, 0], [0, 0.6], [-5, 0.6], [-5, 0]],
};

const CAN_BE_HOLLOW = ['normal', 'inv', 'box', 'diamond', 'dot'];

const PIECE = /(o?)([lr]?)(normal|inv|box|diamond|dot|tee|vee|crow|curve|icurve|none)/gy;

/** An arrow of up to four pieces, each perhaps hollow (`o`) or halved (`l`, `r`). */
export function arrowOf(given: string, scale: number): Arrowhead | undefined {
  const name = lookUp(OLD_NAMES, given) ?? given;
  if (name === 'none' || scale === 0) return 'none';
  if (scale === 1 && lookUp(NAMED, name)) return NAMED[name];
  if (scale <= 1 && lookUp(CARDINALITIES, name)) return CARDINALITIES[name];
  const pieces = [...name.matchAll(PIECE)];
  if (pieces.length > 4 || pieces.map(([piece]) => piece).join('') !== name) return undefined;

  let [path, inset] = ['', 0];
  const round = (length: number): number => Math.round(length * scale * 100) / 100;
  const trace = (outline: readonly Corner[]): void => {
    path += `M${outline.map(([x, y]) => `${round(x - inset)} ${round(y)}`).join('L')}Z`;
  };
  for (const [, hollow, side, kind] of pieces) {
    const right = HALVES[kind];
    const left = right.map(([x, y]): Corner => [x, -y]).reverse();
    const outline = side === 'r' ? right : side === 'l' ? left : [...right, ...left.slice(1, -1)];
    trace(outline);
    if (hollow && CAN_BE_HOLLOW.includes(kind)) trace(holeIn(outline));
    inset -= right[right.length - 1][0];
  }
  return { path, inset: round(inset) };
}

/** A smaller copy that winds the other way, which leaves a hole when both are filled. */
function holeIn(outline: readonly Corner[]): Corner[] {
  const [middleX, middleY] = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  return outline
    .map(([x, y]): Corner => [middleX + 0.6 * (x - middleX), middleY + 0.6 * (y - middleY)])
    .reverse();
}
