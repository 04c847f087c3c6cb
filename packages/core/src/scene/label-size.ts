import { refuse } from '../errors.js';
import type { Shape, Size } from '../geometry/types.js';
import { checkShape } from '../input/check-shape.js';
import type { Refuse } from '../input/model.js';
import { measureText, NODE_FONT, type Font } from '../text/measure.js';
import { checkFields, choice, FLAG, FONT_SIZE, LENGTH, rule, type Rules } from './checks.js';
import { withoutTabs } from './metrics.js';
import { sizeAroundText } from './node-size.js';
import type { TextAlign } from './table/types.js';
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
  return sizeAroundText(measured, given);
}

function wrappedSize(text: string, wrapWidth: number, font: Font): Size {
  const sizeAt = (limit: number): Size => measureText(wrapText(text, limit, font).join('\n'), font);
  const size = sizeAt(wrapWidth);
  // A long word widens the node, and the other lines may use that width too.
  return size.width > Math.ceil(wrapWidth) ? sizeAt(size.width) : size;
}
