import { toRect } from '@espalier/core/internal/view';
import type { Engine } from '../engine.js';

/** The longest side of what is drawn, in pixels, and so the resolution of a canvas on paper. */
const SIDE = 2000;

/**
 * Draws the whole drawing for the printer, and leaves the camera alone. A script cannot learn how
 * large the view is on paper, so CSS fits it: the tangent of two lengths' angle is their ratio.
 */
export function listenToPrinting(engine: Engine): void {
  const { screen, stage, state } = engine;
  const page = screen.root.ownerDocument.defaultView;
  const until = { signal: engine.life.signal };
  function prepare(): void {
    const [{ picture }, { size }] = [stage, state];
    if (!picture || engine.isPrinting) return;
    const bounds = toRect(picture.bounds, 16);
    const zoom = Math.min(2, SIDE / bounds.width, SIDE / bounds.height);
    const [width, height] = [bounds.width * zoom, bounds.height * zoom];
    const fit = `min(1/${zoom},tan(atan2(100cqw,${width}px)),tan(atan2(100cqh,${height}px)))`;
    function restyle({ style }: HTMLElement, rules: string): void {
      const { cssText } = style;
      style.cssText += rules;
      page?.addEventListener(
        'afterprint',
        () => {
          [style.cssText, engine.isPrinting] = [cssText, false];
          engine.redraw();
        },
        { ...until, once: true },
      );
    }
    state.size = { width, height };
    stage.finish();
    screen.draw(picture, { x: -bounds.left * zoom, y: -bounds.top * zoom, zoom });
    [state.size, engine.isPrinting] = [size, true];
    restyle(
      screen.root,
      'container-type:size;max-width:100vw;max-height:100vh;print-color-adjust:exact',
    );
    for (const layer of [screen.surface, screen.overlay.element])
      restyle(
        layer,
        `inset:50% auto auto 50%;width:${width}px;height:${height}px;transform-origin:0 0;scale:${fit};translate:calc(-50%*${fit}) calc(-50%*${fit})`,
      );
  }
  page?.addEventListener('beforeprint', prepare, until);
}
