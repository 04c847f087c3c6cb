// The benchmark's page. It is bundled when the suite runs.
import type { Camera } from '@espalier/core/scene';
import { SCREEN, type Gesture, type Page } from '../protocol.js';
import { CONTENDERS, type Diagram } from './contenders.js';
import { cycleIn } from './cycle.js';

/** How far a pan goes in each frame, in pixels, and how much a zoom enlarges in all. */
const [PAN_STEP, ZOOM_GROWTH] = [12, 3];
const MIDDLE = { x: SCREEN.width / 2, y: SCREEN.height / 2 };

const element = document.body.appendChild(document.createElement('div'));
element.style.cssText = `position:fixed;left:0;top:0;width:${SCREEN.width}px;height:${SCREEN.height}px`;
let diagram: Diagram;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** A frame starts only when the one before has been painted and handed to the compositor. */
async function painted(): Promise<void> {
  await nextFrame();
  await nextFrame();
}

/** A pan goes away and comes back; a zoom goes in and out again. */
function cameraAt({ kind, zoom: given, frames }: Gesture, frame: number): Camera {
  const { fitted } = diagram;
  const start = diagram.start ?? {
    x: (MIDDLE.x - fitted.x) / fitted.zoom,
    y: (MIDDLE.y - fitted.y) / fitted.zoom,
  };
  const way = Math.min(frame, frames - frame);
  const growth = kind === 'zoom' ? ZOOM_GROWTH ** ((2 * way) / frames) : 1;
  const zoom = (given === 'fit' ? fitted.zoom : given) * growth;
  const shift = kind === 'pan' ? PAN_STEP * way : 0;
  return { x: MIDDLE.x - start.x * zoom - shift, y: MIDDLE.y - start.y * zoom - shift / 4, zoom };
}

/** Lets a library know that a user is moving the camera, so that it may take its short cuts. */
function turnWheel(): void {
  const at = { clientX: MIDDLE.x, clientY: MIDDLE.y, bubbles: true, cancelable: true };
  const wheel = new WheelEvent('wheel', { ...at, deltaY: 1, view: window });
  (element.querySelector('canvas, svg') ?? element).dispatchEvent(wheel);
}

const bench: Page = {
  async open(contender, nodes) {
    const mount = CONTENDERS[contender](nodes);
    await painted();
    const start = performance.now();
    diagram = await mount(element);
    await painted();
    return performance.now() - start;
  },
  async aim(gesture) {
    // The first pause lets the gesture before end; the second lets caches fill.
    for (const pause of [300, 1000]) {
      diagram.setCamera(cameraAt(gesture, 0));
      await painted();
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    await painted();
  },
  async move(gesture) {
    const times: number[] = [];
    await painted();
    let last = performance.now();
    // A library may paint a frame after it is told, so one more is timed.
    for (let frame = 1; frame <= gesture.frames + 1; frame++) {
      if (frame <= gesture.frames) {
        turnWheel();
        diagram.setCamera(cameraAt(gesture, frame));
      }
      await nextFrame();
      const now = performance.now();
      times.push(now - last);
      last = now;
    }
    return times;
  },
  cycle: cycleIn(element),
};

Object.assign(globalThis, { bench });
