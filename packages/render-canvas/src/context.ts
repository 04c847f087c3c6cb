/**
 * The part of a 2D context that is used. Those of a `<canvas>`, an `OffscreenCanvas` and a Node
 * canvas all have it.
 */
export interface CanvasContext {
  readonly canvas: { width: number; height: number };
  fillStyle: string | object;
  strokeStyle: string | object;
  globalAlpha: number;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  lineDashOffset: number;
  font: string;
  textAlign: string;
  textBaseline: string;
  direction?: string;
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setLineDash(lengths: number[]): void;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  roundRect(left: number, top: number, width: number, height: number, radius: number): void;
  closePath(): void;
  fill(): void;
  stroke(): void;
  fillRect(left: number, top: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  /** Only styled text, labels outside nodes and pictures use these. */
  measureText?(text: string): { width: number };
  strokeText?(text: string, x: number, y: number): void;
  rotate?(radians: number): void;
  drawImage?(image: never, left: number, top: number, width: number, height: number): void;
}
