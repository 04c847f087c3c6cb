// An edge with labels at its ends, or with more than centred text in its label.
import { toRect } from '../../geometry/helpers.js';
import type { DrawingEdge } from '../../result/drawing.js';
import { EDGE_FONT, LABEL_PADDING } from '../../text/measure.js';
import { roundedBox } from '../paths.js';
import type { EdgeStyle } from '../style.js';
import { measureGrid } from '../table/grid.js';
import type { Colors } from '../themes.js';
import type { SceneEdge, ScenePart } from '../types.js';
import { alignedLines, fitGrid, isPlaced } from './content.js';

/** Adds to the plain drawing of an edge, and may replace its label. */
export function enrichEdge(
  drawn: SceneEdge,
  edge: DrawingEdge,
  style: EdgeStyle,
  colors: Colors,
): void {
  const { table, align, fontSize = EDGE_FONT.size, endFontSize = fontSize, textColor } = style;
  const { label } = edge;
  let parts: ScenePart[] = [];
  if (label && (table || (align && drawn.label))) {
    const plate: ScenePart = { kind: 'path', path: roundedBox(label, 3), strokeWidth: 0 };
    const look = { fontSize, align, textColor };
    const stroke = style.stroke ?? colors.edgeStroke;
    const room = toRect({ ...label, width: label.width - LABEL_PADDING });
    const content = table
      ? fitGrid(measureGrid(table, look), toRect(label), { stroke })
      : alignedLines(`${label.text}`, room, look);
    parts = [plate, ...content];
    drawn.label = undefined;
  }
  for (const end of [edge.sourceLabel, edge.targetLabel]) {
    if (isPlaced(end))
      parts = parts.concat(alignedLines(end.text, toRect(end), { fontSize: endFontSize }));
  }
  if (parts.length > 0) drawn.parts = parts;
  drawn.paint.link = style.link;
}
