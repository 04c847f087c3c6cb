// Runs of styled text, broken into lines and measured.
import type { Rect, Size } from '../../geometry/types.js';
import { splitLines } from '../../text/measure.js';
import { fontOf, lineWidth } from '../../text/wrap.js';
import { BASELINE, withoutTabs } from '../metrics.js';
import type { SceneLine, SceneRun } from '../types.js';
import type { TableCell, TextAlign, TextStyle } from './types.js';

/** A style in which the size is settled. */
export type Inherited = TextStyle & { fontSize: number };

interface Line extends Size {
  runs: SceneRun[];
  align: TextAlign;
  /** That of its largest run. */
  fontSize: number;
}

/** Lines, and the size of the box around them. */
export interface TextBlock extends Size {
  lines: Line[];
}

/** The size of raised and lowered text, and how far each is lowered, as shares of the font size. */
const SCRIPT = { size: 0.75, super: -0.35, sub: 0.2 };
/** The width of a monospaced letter, as a share of the font size. */
const PITCH = 0.602;

export function inherit(outer: Inherited, own: TextStyle): Inherited {
  return {
    bold: own.bold ?? outer.bold,
    italic: own.italic ?? outer.italic,
    underline: own.underline ?? outer.underline,
    strikethrough: own.strikethrough ?? outer.strikethrough,
    script: own.script ?? outer.script,
    monospace: own.monospace ?? outer.monospace,
    fontSize: own.fontSize ?? outer.fontSize,
    textColor: own.textColor ?? outer.textColor,
    align: own.align ?? outer.align,
  };
}

function runOf(text: string, style: Inherited): SceneRun {
  const { bold, italic, underline, strikethrough, script, monospace, textColor } = style;
  const fontSize = style.fontSize * (script ? SCRIPT.size : 1);
  // Every letter of the Latin, Greek and Cyrillic scripts has one pitch; wider ones are estimated.
  const others = monospace ? text.replace(/[ -\u02ff\u0370-\u052f\u2500-\u259f]/g, '') : text;
  const pitched = (text.length - others.length) * PITCH * fontSize;
  const width = pitched + lineWidth(others, fontOf(fontSize, !!bold));
  const shift = script ? SCRIPT[script] * style.fontSize : 0;
  const look = { bold, italic, underline, strikethrough, monospace, textColor };
  return { text, width, fontSize, shift, ...look };
}

/** No text at all takes no room, but an empty line among others does. */
export function measureRuns(text: TableCell['text'], style: Inherited): TextBlock {
  const lines: Line[] = [];
  const align = style.align ?? 'center';
  for (const given of typeof text === 'string' ? [text] : (text ?? [])) {
    const run = typeof given === 'string' ? { text: given } : given;
    if (run.text === '') continue;
    const own = inherit(style, run);
    splitLines(withoutTabs(run.text)).forEach((piece, at, pieces) => {
      if (at > 0 || lines.length === 0)
        lines.push({ runs: [], align, fontSize: 0, width: 0, height: 0 });
      // A run that ends with a line break has no say in the line after it.
      if (piece === '' && at === pieces.length - 1) return;
      const line = lines[lines.length - 1];
      line.align = run.align ?? line.align;
      if (piece !== '' || line.runs.length === 0)
        line.fontSize = Math.max(line.fontSize, own.fontSize);
      if (piece !== '') line.runs.push(runOf(piece, own));
    });
  }
  const block = { lines, width: 0, height: 0 };
  for (const line of lines) {
    line.fontSize ||= style.fontSize;
    for (const run of line.runs) line.width += run.width;
    line.height = fontOf(line.fontSize, false).lineHeight;
    block.width = Math.max(block.width, line.width);
    block.height += line.height;
  }
  return block;
}

/** How far along the spare room an alignment puts things. */
export const SHARE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

export function placeRuns(
  block: TextBlock,
  area: Rect,
  verticalAlign: TableCell['verticalAlign'] = 'middle',
): SceneLine[] {
  let top = area.top + SHARE[verticalAlign] * (area.height - block.height);
  return block.lines.flatMap(({ runs, align, fontSize, height }) => {
    const y = top + height / 2 + BASELINE * fontSize;
    top += height;
    const x = area.left + SHARE[align] * area.width;
    return runs.length > 0 ? { kind: 'text', runs, x, y, align } : [];
  });
}
