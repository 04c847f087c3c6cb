// The user's own drawing functions.
import type { Box, Route } from '@espalier/core';
import { refuse } from '@espalier/core/internal';
import type { CanvasContext } from './context.js';
import { prepare } from './pen.js';

/** What `drawNode` and `drawGroup` are told. Coordinates are the drawing's, as the context's are. */
export interface NodeDrawing {
  /** Its centre and size. */
  box: Box;
  /** How much the drawing is enlarged, so that you can leave out what is too small to see. */
  zoom: number;
  /** Makes its outline the context's current path. */
  trace(): void;
  /** Draws its shape, ports and text as they would be without your function. */
  drawDefault(): void;
}

/** What `drawEdge` is told. Coordinates are the drawing's, as the context's are. */
export interface EdgeDrawing {
  /** From outline to outline. */
  route: Route;
  /** How much the drawing is enlarged, so that you can leave out what is too small to see. */
  zoom: number;
  /** Makes the route the context's current path. */
  trace(): void;
  /** Draws its line and arrowheads as they would be without your function. */
  drawDefault(): void;
}

/** Each is called with the item's opacity set, and the context's state is restored after it. */
export interface OwnDrawing<N, E, Context> {
  /** Draws a node that is not a group. Default: its shape, ports and text. */
  drawNode?: (context: Context, node: N, drawing: NodeDrawing) => void;
  /** Draws a group. Default: its box, ports and title. */
  drawGroup?: (context: Context, group: N, drawing: NodeDrawing) => void;
  /** Draws an edge, but for its label. Default: its line, arrowheads and junctions. */
  drawEdge?: (context: Context, edge: E, drawing: EdgeDrawing) => void;
}

export const OWN_DRAWING = ['drawNode', 'drawGroup', 'drawEdge'] as const;

export function checkOwnDrawing<N, E, C>(owner: string, options: OwnDrawing<N, E, C>): void {
  for (const name of OWN_DRAWING) {
    const draw = options[name];
    if (draw == null || typeof draw === 'function') continue;
    refuse('invalid-option', `Option ${name} of ${owner}`, draw, 'a function');
  }
}

/** Runs `draw`, and undoes what it did to the context's state even if it throws. */
export function isolated(context: CanvasContext, draw: () => void): void {
  context.save();
  try {
    draw();
  } finally {
    context.restore();
  }
}

/** Calls a user's function. Neither it nor `drawDefault` disturbs the other's state. */
export function drawOwn<Context extends CanvasContext, Item, Told extends { drawDefault(): void }>(
  context: Context,
  draw: (context: Context, item: Item, drawing: Told) => void,
  item: Item,
  drawing: Told,
): void {
  const drawDefault = (): void =>
    isolated(context, () => {
      prepare(context);
      drawing.drawDefault();
    });
  isolated(context, () => {
    // The item before may have left its dashes.
    context.setLineDash([]);
    draw(context, item, { ...drawing, drawDefault });
  });
}
