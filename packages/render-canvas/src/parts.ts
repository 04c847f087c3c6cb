// The parts of tables and aligned text.
import type { Box } from '@espalier/core';
import type { Colors, SceneLine, ScenePart, SceneRun } from '@espalier/core/scene';
import { MONOSPACE } from '@espalier/core/internal/view';
import { directionOf, printable, setFill, setStroke, trace, type Pen } from './pen.js';

/** The theme's colours for an item. */
export type Roles = Record<'fill' | 'stroke' | 'text', keyof Colors>;

/** An item's own colours. */
type OwnColors = Partial<Record<'fill' | 'stroke' | 'textColor', string>>;

const SHARE = { left: 0, center: 0.5, right: 1 };
/** How far below the baseline each is, and how thick both are, as shares of the font size. */
const LINE = { underline: 0.1, strikethrough: -0.3, width: 0.07 };
const HALO_WIDTH = 3;

const fontOf = ({ italic, bold, fontSize, monospace }: SceneRun, family: string): string =>
  `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${fontSize}px ${monospace ? MONOSPACE : family}`;

export function drawLine(
  pen: Pen,
  { runs: inOrder, x, y, align, angle }: SceneLine,
  role: keyof Colors,
  textColor?: string,
  halo?: keyof Colors,
): void {
  const { context, fontFamily } = pen;
  const direction = directionOf(inOrder.map((run) => run.text).join(''));
  const runs = direction === 'rtl' ? [...inOrder].reverse() : inOrder;
  const widths = runs.map((run) => {
    context.font = fontOf(run, fontFamily);
    return context.measureText?.(printable(run.text)).width ?? run.width;
  });
  context.save();
  context.translate(x, y);
  if (angle) context.rotate?.((angle * Math.PI) / 180);
  context.textAlign = 'left';
  context.direction = direction;
  if (halo) setStroke(pen, halo, { strokeWidth: HALO_WIDTH });
  let left = -SHARE[align] * widths.reduce((sum, width) => sum + width, 0);
  runs.forEach((run, at) => {
    const { shift, fontSize } = run;
    if (runs.length > 1) context.font = fontOf(run, fontFamily);
    setFill(pen, role, run.textColor ?? textColor);
    if (halo) context.strokeText?.(printable(run.text), left, shift);
    context.fillText(printable(run.text), left, shift);
    for (const line of ['underline', 'strikethrough'] as const) {
      if (run[line])
        context.fillRect(left, shift + LINE[line] * fontSize, widths[at], LINE.width * fontSize);
    }
    left += widths[at];
  });
  context.restore();
}

function drawImage({ context, image }: Pen, url: string, box: Box): void {
  const found = image?.(url);
  if (!found?.width || !found.height) return;
  const scale = Math.min(box.width / found.width, box.height / found.height);
  const [width, height] = [found.width * scale, found.height * scale];
  context.drawImage?.(found as never, box.x - width / 2, box.y - height / 2, width, height);
}

export function drawParts(
  pen: Pen,
  parts: readonly ScenePart[],
  roles: Roles,
  own: OwnColors,
  withText = true,
): void {
  const { context } = pen;
  for (const part of parts) {
    if (part.kind === 'image') drawImage(pen, part.url, part.box);
    if (part.kind === 'text' && withText) drawLine(pen, part, roles.text, own.textColor);
    if (part.kind !== 'path') continue;
    trace(context, part.path);
    setFill(pen, roles.fill, part.fill ?? own.fill);
    if (part.fill !== 'none') context.fill();
    if (setStroke(pen, roles.stroke, { ...part, stroke: part.stroke ?? own.stroke }))
      context.stroke();
  }
}
