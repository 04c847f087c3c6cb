export { canvasRenderer, type CanvasRendererOptions } from './live/canvas-renderer.js';
export type { CanvasContext } from './context.js';
export type { EdgeDrawing, NodeDrawing } from './own-drawing.js';
export { renderCanvas, type CanvasOptions } from './render-canvas.js';
