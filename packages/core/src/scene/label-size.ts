import { refuse } from '../errors.js';
import type { Shape, Size } from '../geometry/types.js';
import { checkShape } from '../input/check-shape.js';
import type { Refuse } from '../input/model.js';
import { measureText, NODE_FONT, type Font } from '../text/measure.js';
import { checkFields, choice, FLAG, FONT_SIZE, LENGTH, rule, type Rules } from './checks.js';
import { OUTLINE_GAP, withoutTabs } from './metrics.js';
import type { TextAlign } from './table/types.js';
import { textArea } from './text-area.js';
import { fontOf, wrapText } from '../text/wrap.js';

/** The options of `labelSize`. */
export interface LabelSizeOptions {
  /** The node's shape. Default: `'rectangle'`. */
  shape?: Shape;
  /** Wraps lines that are wider than this. A word that is wider stays whole. Default: no limit. */
  wrapWidth?: number;
  /** As in the node's style. Default: 13. */
  fontSize?: number;
  /** As in the node's style. Default: false. */
  bold?: boolean;
  /** As in the node's style. Default: 1. */
  outlines?: number;
  /** As in the node's style. Default: `'center'`. */
  align?: TextAlign;
}

const refuseShape: Refuse = (field, value, wanted) =>
  refuse('invalid-option', `Option ${field}`, value, wanted);

export const OUTLINES = rule(
  (count) => Number.isInteger(count) && (count as number) > 0,
  'a whole number above 0',
);
export const ALIGN = choice(['left', 'center', 'right']);

/** The options that `measureTable` takes too. */
export const SIZE_RULES = {
  shape: (shape: unknown) => void checkShape(shape, refuseShape),
  fontSize: FONT_SIZE,
  bold: FLAG,
  outlines: OUTLINES,
};

const RULES: Rules<LabelSizeOptions> = { ...SIZE_RULES, wrapWidth: LENGTH, align: ALIGN };

/** The space on each side of the text. Shapes that bulge around their text area need less. */
export function textMargin(shape: Shape | undefined): Size {
  switch (shape) {
    case undefined:
    case 'rectangle':
    case 'rounded-rectangle':
      return { width: 12, height: 7 };
    case 'hexagon':
    case 'parallelogram':
      return { width: 6, height: 7 };
    case 'cylinder':
      return { width: 12, height: 4 };
    default:
      return { width: 4, height: 3 };
  }
}

/**
 * The size of a node that holds `text` with a margin, estimated without a DOM.
 *
 * @example
 * tree(graph, { nodeSize: (node) => labelSize(node.label, { wrapWidth: 160 }) });
 */
export function labelSize(text: string | number, options?: LabelSizeOptions): Size {
  if (typeof text !== 'string' && typeof text !== 'number') {
    refuse('invalid-input', 'The text of labelSize', text, 'a string');
  }
  const given = checkFields(options, RULES, () => 'labelSize');
  const shown = (given.align ?? 'center') === 'center' ? `${text}` : withoutTabs(`${text}`);
  const font = fontOf(given.fontSize ?? NODE_FONT.size, given.bold ?? false);
  const measured = wrappedSize(shown, given.wrapWidth ?? Infinity, font);
  const margin = textMargin(given.shape);
  const needed = {
    width: measured.width + 2 * margin.width,
    height: Math.ceil(measured.height) + 2 * margin.height,
  };
  return sizeAround(needed, given);
}

/** The size of a node whose text area has the size that is needed. */
export function sizeAround(needed: Size, { shape, outlines = 1 }: LabelSizeOptions): Size {
  const more = 2 * OUTLINE_GAP * (outlines - 1);
  // A shape's slant or lid depends on its size, so grow the box until its text area is enough.
  let { width, height } = needed;
  for (;;) {
    const area = textArea(shape, { x: 0, y: 0, width, height });
    const [across, down] = [needed.width / area.width, needed.height / area.height];
    if (Math.max(across, down) <= 1 + 1e-9) return { width: width + more, height: height + more };
    width = Math.ceil(width * Math.max(1, across));
    height = Math.ceil(height * Math.max(1, down));
  }
}

function wrappedSize(text: string, wrapWidth: number, font: Font): Size {
  const sizeAt = (limit: number): Size => measureText(wrapText(text, limit, font).join('\n'), font);
  const size = sizeAt(wrapWidth);
  // A long word widens the node, and the other lines may use that width too.
  return size.width > Math.ceil(wrapWidth) ? sizeAt(size.width) : size;
}
