// A measured table as fills, lines, text and pictures.
import { center, rect } from '../../geometry/helpers.js';
import type { Box, Rect } from '../../geometry/types.js';
import { CORNER_PULL } from '../paths.js';
import type { ScenePart, ScenePath, SceneShape } from '../types.js';
import { inside, insetsOf, placeGrid, type Grid } from './grid.js';
import { placeRuns } from './text.js';
import type { TableCell } from './types.js';

/** What fills must stay inside: a box with round corners. */
export interface Clip {
  area: Rect;
  radius: number;
}

const RULE_WIDTH = 1;

export const toBox = (area: Rect): Box => ({
  ...center(area),
  width: area.width,
  height: area.height,
});

/** The area within the clip, with the clip's round corners where it reaches them. */
function clipped(area: Rect, { area: outer, radius }: Clip): ScenePath {
  const { left, top, right, bottom, width, height } = rect(
    Math.max(area.left, outer.left),
    Math.max(area.top, outer.top),
    Math.min(area.right, outer.right),
    Math.min(area.bottom, outer.bottom),
  );
  const path: ScenePath = { steps: '', coordinates: [] };
  // Clockwise from the top left: a corner, and the way in which the outline comes to it.
  for (const [x, y, inX, inY] of [
    [left, top, 0, -1],
    [right, top, 1, 0],
    [right, bottom, 0, 1],
    [left, bottom, -1, 0],
  ]) {
    const gap = Math.max(
      Math.min(x - outer.left, outer.right - x),
      Math.min(y - outer.top, outer.bottom - y),
    );
    const own = Math.max(0, Math.min(radius - gap, width, height));
    const pull = own * CORNER_PULL;
    path.steps += (path.steps ? 'L' : 'M') + (own ? 'C' : '');
    path.coordinates.push(x - inX * own, y - inY * own);
    if (!own) continue;
    path.coordinates.push(x - inX * pull, y - inY * pull, x - inY * pull, y + inX * pull);
    path.coordinates.push(x - inY * own, y + inX * own);
  }
  path.steps += 'Z';
  return path;
}

/** Straight lines, gathered into a path for each colour and width. */
class Lines {
  readonly shapes = new Map<string, SceneShape>();

  add(stroke: string | undefined, strokeWidth: number, ...ends: number[]): void {
    if (strokeWidth === 0) return;
    const key = `${strokeWidth} ${stroke}`;
    const path = { steps: '', coordinates: [] };
    const shape = this.shapes.get(key) ?? { kind: 'path', path, fill: 'none', stroke, strokeWidth };
    shape.path.steps += 'ML';
    shape.path.coordinates.push(...ends);
    this.shapes.set(key, shape);
  }

  around({ left, top, right, bottom }: Rect, border: TableCell['border'], stroke?: string): void {
    const widths = insetsOf(border);
    // The level lines run on to the outer side of the upright ones, to close the corners.
    const [from, to] = [left - widths.left / 2, right + widths.right / 2];
    this.add(stroke, widths.top, from, top, to, top);
    this.add(stroke, widths.bottom, from, bottom, to, bottom);
    this.add(stroke, widths.left, left, top, left, bottom);
    this.add(stroke, widths.right, right, top, right, bottom);
  }

  between({ table, cells, columns, rows }: Grid, areas: Rect[], stroke?: string): void {
    const { rules, spacing } = table;
    const half = insetsOf(-(spacing ?? 0) / 2);
    cells.forEach((cell, at) => {
      const { left, top, right, bottom } = inside(areas[at], half);
      if (rules === 'none') return;
      if (rules !== 'rows' && cell.columns.end < columns.length)
        this.add(stroke, RULE_WIDTH, right, top, right, bottom);
      if (rules !== 'columns' && cell.rows.end < rows.length)
        this.add(stroke, RULE_WIDTH, left, bottom, right, bottom);
    });
  }
}

/** Stretches the table over `area`. `stroke` is for lines whose table names no colour. */
export function drawGrid(whole: Grid, area: Rect, stroke?: string, clip?: Clip): ScenePart[] {
  const [fills, content, targets]: ScenePart[][] = [[], [], []];
  const lines = new Lines();
  const strokes = new Map<Grid, string | undefined>([[whole, whole.table.stroke ?? stroke]]);
  for (const placed of placeGrid(whole, area)) {
    const own = 'grid' in placed ? placed.grid.table : placed.cell.given;
    const { fill } = own;
    if (fill && fill !== 'none') {
      const path = clipped(placed.area, clip ?? { area, radius: 0 });
      fills.push({ kind: 'path', path, fill, strokeWidth: 0 });
    }
    const inherited = strokes.get('grid' in placed ? placed.grid : placed.within);
    lines.around(placed.area, own.border, own.stroke ?? inherited);
    if ('grid' in placed) {
      lines.between(placed.grid, placed.areas, inherited);
      continue;
    }
    const { given, insets, text, grid } = placed.cell;
    const { image, link, tooltip, verticalAlign } = given;
    const room = inside(placed.area, insets);
    if (grid) strokes.set(grid, grid.table.stroke ?? inherited);
    else if (text) for (const line of placeRuns(text, room, verticalAlign)) content.push(line);
    else if (image && room.width > 0 && room.height > 0)
      content.push({ kind: 'image', url: image, box: toBox(room) });
    if (link || tooltip) targets.push({ kind: 'target', box: toBox(placed.area), link, tooltip });
  }
  return [...fills, ...lines.shapes.values(), ...content, ...targets];
}
