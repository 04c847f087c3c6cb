// Where on a canvas `renderCanvas` puts the drawing.
import { LayoutError, type Rect } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { oneOf, refuse } from '@espalier/core/internal';
import type { CanvasContext } from './context.js';

const PLACEMENTS = ['fit', 'resize', 'as-is'] as const;

export type Placement = (typeof PLACEMENTS)[number];

/** Beyond these, browsers leave a canvas blank and say nothing. */
const LARGEST = { side: 32_767, pixels: 2 ** 28 };

export function checkPlacement(placement: Placement, scale: number | undefined): void {
  if (!PLACEMENTS.includes(placement)) {
    const wanted = oneOf(placement, PLACEMENTS);
    refuse('invalid-option', 'Option placement of renderCanvas', placement, wanted);
  }
  if (scale == null) return;
  if (!Number.isFinite(scale) || scale <= 0) {
    refuse('invalid-option', 'Option scale of renderCanvas', scale, 'a finite number above 0');
  }
  if (placement !== 'resize') {
    const message = `Option scale of renderCanvas needs placement "resize"; give that, or no scale.`;
    throw new LayoutError('invalid-option', message);
  }
}

/** Centres `bounds` on the canvas, as large as they fit. */
export function fitTo({ width, height }: CanvasContext['canvas'], bounds: Rect): Camera {
  const zoom = Math.min(width / Math.max(1, bounds.width), height / Math.max(1, bounds.height));
  return {
    x: (width - (bounds.left + bounds.right) * zoom) / 2,
    y: (height - (bounds.top + bounds.bottom) * zoom) / 2,
    zoom,
  };
}

/** Gives the canvas the size of `bounds`, which clears it and resets its context. */
export function resizeTo(canvas: CanvasContext['canvas'], bounds: Rect, zoom: number): Camera {
  const pixels = (length: number): number => Math.max(1, Math.ceil(length * zoom));
  const [width, height] = [pixels(bounds.width), pixels(bounds.height)];
  if (Math.max(width, height) > LARGEST.side || width * height > LARGEST.pixels) {
    throw new LayoutError(
      'limit-exceeded',
      `The drawing needs ${width} × ${height} pixels, and a canvas holds ${LARGEST.side} a side` +
        ` and ${LARGEST.pixels} in all; give a smaller scale, or placement "fit".`,
    );
  }
  canvas.width = width;
  canvas.height = height;
  return { x: 0 - bounds.left * zoom, y: 0 - bounds.top * zoom, zoom };
}
