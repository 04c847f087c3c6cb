import type { OwnDrawing } from '../own-drawing.js';
import type { Pen } from '../pen.js';

/** A pen for one picture of a view. */
export interface Brush<N, E> extends Pen<CanvasRenderingContext2D> {
  own: OwnDrawing<N, E, CanvasRenderingContext2D>;
  zoom: number;
  /** The screen's pixels for each of the drawing's. */
  scale: number;
  /** The zoom as a multiple of `detailZoom`: below 1, text and arrowheads of usual size are lost. */
  detail: number;
}

/** The sizes that the scene gives an item whose style names none. */
export const USUAL = { fontSize: 13, outlineWidth: 1, lineWidth: 1.25, dot: 5 };
