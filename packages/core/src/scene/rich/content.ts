// Content as parts: a table that is fitted into an area, aligned lines, and a placed label.
import { isObject } from '../../errors.js';
import { center, toRect } from '../../geometry/helpers.js';
import type { Point, Rect } from '../../geometry/types.js';
import { isLength, isPoint } from '../../input/fields.js';
import type { PlacedLabel } from '../../result/drawing.js';
import { drawGrid, type Clip } from '../table/draw.js';
import type { Grid } from '../table/grid.js';
import { measureRuns, placeRuns, type Inherited } from '../table/text.js';
import type { TableCell } from '../table/types.js';
import type { SceneLine, ScenePart } from '../types.js';

/** Sizes are rounded, so a table may be this much too large and still count as fitting. */
const SLACK = 1;

/** Stretches a table over an area. One that is too large is shrunk, unless it may stick out. */
export function fitGrid(
  grid: Grid,
  area: Rect,
  { stroke, clip, sticksOut }: { stroke?: string; clip?: Clip; sticksOut?: boolean },
): ScenePart[] {
  const fits = grid.width <= area.width + SLACK && grid.height <= area.height + SLACK;
  if (fits) return drawGrid(grid, area, stroke, clip);
  const share = (axis: 'width' | 'height'): number => (grid[axis] ? area[axis] / grid[axis] : 1);
  const scale = sticksOut ? 1 : Math.min(share('width'), share('height'));
  if (scale === 0) return [];
  const middle = center(area);
  const [width, height] = [area.width / scale, area.height / scale];
  const larger = { width: Math.max(width, grid.width), height: Math.max(height, grid.height) };
  const grown = toRect({ ...middle, ...larger });
  const round = clip && {
    area: toRect(grown, (clip.area.width - area.width) / 2 / scale),
    radius: clip.radius / scale,
  };
  const parts = drawGrid(grid, grown, stroke, round);
  return parts.map((part) => scaled(part, middle, scale));
}

function scaled(part: ScenePart, about: Point, scale: number): ScenePart {
  const move = (value: number, origin: number): number => origin + (value - origin) * scale;
  const moved = ({ x, y }: Point): Point => ({ x: move(x, about.x), y: move(y, about.y) });
  if (part.kind === 'path') {
    const { steps, coordinates } = part.path;
    const own = coordinates.map((value, at) => move(value, at % 2 ? about.y : about.x));
    return { ...part, path: { steps, coordinates: own } };
  }
  if (part.kind === 'text') {
    const runs = part.runs.map((run) => ({
      ...run,
      width: run.width * scale,
      fontSize: run.fontSize * scale,
      shift: run.shift * scale,
    }));
    return { ...part, ...moved(part), runs };
  }
  const { width, height } = part.box;
  return { ...part, box: { ...moved(part.box), width: width * scale, height: height * scale } };
}

export const alignedLines = (
  text: string,
  area: Rect,
  style: Inherited,
  verticalAlign?: TableCell['verticalAlign'],
): SceneLine[] => placeRuns(measureRuns(text, style), area, verticalAlign);

/** An older drawing may have a user's own field under the name of a placed label. */
export const isPlaced = (label: unknown): label is Required<PlacedLabel> =>
  isObject(label) &&
  isLength(label.width) &&
  isLength(label.height) &&
  typeof label.text === 'string' &&
  isPoint(label);
