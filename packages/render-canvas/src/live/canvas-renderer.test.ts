// The page is a stand-in around a Node canvas. What needs CSS is for the browser tests.
import { preset, type Drawing } from '@espalier/core';
import { createScene, type LiveFrame, type LiveScene, type NodeStyle } from '@espalier/core/scene';
import { createCanvas } from '@napi-rs/canvas';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { canvasRenderer, renderCanvas, type CanvasRendererOptions } from '../index.js';

const SIZE = { width: 200, height: 100 };

function mount(options?: CanvasRendererOptions<unknown, unknown>) {
  const listeners = new Map<string, () => void>();
  const element = () => ({
    style: {} as Record<string, string>,
    appendChild: (child: unknown) => child,
    setAttribute() {},
    remove: vi.fn(),
    addEventListener: (name: string, listener: () => void) => listeners.set(name, listener),
    removeEventListener: (name: string) => listeners.delete(name),
  });
  const canvas = Object.assign(createCanvas(1, 1), element());
  const window = {
    devicePixelRatio: 1,
    matchMedia: element,
    getComputedStyle: () => ({ color: 'red', getPropertyValue: () => '' }),
    setTimeout: (call: () => void, delay: number) => setTimeout(call, delay),
    clearTimeout: (timer: number) => clearTimeout(timer),
  };
  const ownerDocument = {
    defaultView: window,
    fonts: element(),
    createElement: (tag: string) => (tag === 'canvas' ? canvas : element()),
  };
  const renderer = canvasRenderer(options)({ ...element(), ownerDocument } as never);
  const context = canvas.getContext('2d');
  const draw = (scene: LiveScene, camera: Partial<LiveFrame['camera']> = {}) =>
    renderer.draw({ ...SIZE, scene, camera: { x: 0, y: 0, zoom: 1, ...camera } });
  const pixel = (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data];
  return { canvas, context, window, listeners, renderer, draw, pixel };
}

/** What a view would hand over. `asked` counts the reads of `scene`. */
function live(drawing: Drawing, style: NodeStyle = {}, node: object = {}) {
  const scene = createScene(drawing, { nodeStyle: style });
  const counts = { asked: 0 };
  const lazy = <T extends object, S>(item: T, made: S) =>
    Object.defineProperty(item, 'scene', { get: () => (counts.asked++, made) }) as T & { scene: S };
  const nodeOf = (made: (typeof scene.nodes)[number], style: NodeStyle) =>
    lazy(
      {
        key: `${made.id}`,
        item: made.id,
        box: made.box,
        shape: drawing.nodes[made.index].shape,
        style,
        opacity: 1,
        offset: { x: 0, y: 0 },
        ...node,
      },
      made,
    );
  const edges = scene.edges.map((made) =>
    lazy(
      {
        key: `${made.index}`,
        item: made.index,
        route: drawing.edges[made.index],
        style: {},
        opacity: 1,
      },
      made,
    ),
  );
  return {
    ...scene,
    counts,
    area: scene.bounds,
    edges,
    nodes: scene.nodes.map((made) => nodeOf(made, style)),
    groups: scene.groups.map((made) => nodeOf(made, {})),
    labels: edges.filter(({ route }) => route.label),
  };
}

const small = preset({
  nodes: [
    { id: 'g' },
    { id: 'a', parent: 'g', x: 45, y: 50, width: 40 },
    { id: 'b', x: 170, y: 50, width: 40, shape: 'ellipse' },
  ],
  edges: [{ source: 'a', target: 'b', label: 'x' }],
}).toJSON();
const large = preset({
  nodes: Array.from({ length: 2000 }, (_, id) => ({
    id,
    x: 80 * (id % 50),
    y: 50 * Math.floor(id / 50),
  })),
}).toJSON();

afterEach(() => vi.useRealTimers());

describe('canvasRenderer', () => {
  it('paints what renderCanvas paints', () => {
    const { context, draw } = mount();
    draw(live(small));
    const still = createCanvas(SIZE.width, SIZE.height).getContext('2d');
    renderCanvas(still, small, { placement: 'as-is', colors: { background: 'none' } });
    const [a, b] = [context, still].map((each) =>
      Buffer.from(each.getImageData(0, 0, 200, 100).data),
    );
    expect(a.some(Boolean) && a.equals(b)).toBe(true);
  });

  it('honours opacity and offset', () => {
    const { draw, pixel } = mount();
    const one = preset({ nodes: [{ id: '', x: 30, y: 15 }] }).toJSON();
    const moved = {
      opacity: 0.5,
      offset: { x: 100, y: 50 },
      box: { x: 130, y: 65, width: 60, height: 30 },
    };
    draw(live(one, { fill: 'red', opacity: 0.8 }, moved));
    expect([pixel(30, 15)[3], pixel(130, 65)]).toEqual([0, [255, 0, 0, 102]]);
  });

  it('follows the density of the screen', () => {
    const { canvas, window, listeners, draw } = mount();
    draw(live(small));
    window.devicePixelRatio = 2.5;
    listeners.get('change')?.();
    expect([canvas.width, canvas.height, canvas.style.width]).toEqual([500, 250, '200px']);
  });

  it('makes no paths from afar, unless detailZoom is 0', () => {
    const scene = live(small);
    const { draw, pixel } = mount();
    draw(scene, { zoom: 0.1 });
    expect([scene.counts.asked, pixel(17, 5)[3]]).toEqual([0, 128]);
    mount({ detailZoom: 0 }).draw(scene, { zoom: 0.1 });
    expect(scene.counts.asked).toBeGreaterThan(0);
  });

  it('calls your functions at any zoom, for what is near the screen', () => {
    const drawNode = vi.fn((_, __, { drawDefault }) => drawDefault());
    const drawEdge = vi.fn((_, __, { drawDefault }) => drawDefault());
    const { draw, pixel, context } = mount({ drawNode, drawEdge });
    draw(live(small), { zoom: 0.1 });
    expect(drawNode.mock.calls.map(([, item, { zoom }]) => [item, zoom])).toEqual([
      ['a', 0.1],
      ['b', 0.1],
    ]);
    expect(drawEdge.mock.calls[0][0] === context).toBe(true);
    expect(pixel(17, 5)[3]).toBe(128);
    draw(live(small), { x: -5000 });
    expect(drawNode).toHaveBeenCalledTimes(2);
  });

  it('moves a slow picture while it covers the screen, and paints it anew at rest', () => {
    vi.useFakeTimers();
    const { canvas, context, draw } = mount();
    const scene = live(large);
    const paints = vi.spyOn(context, 'setTransform');
    draw(scene, { x: 10, y: 2, zoom: 0.04 });
    draw(scene, { x: 20, y: 2, zoom: 0.05 });
    expect(paints).toHaveBeenCalledTimes(1);
    expect(canvas.style.transform).toMatch(/scale\(1\.25\)/);
    vi.runAllTimers();
    expect(paints).toHaveBeenCalledTimes(2);
    expect(canvas.style.transform).toBe('translate(-50px, -25px) scale(1)');
    draw(scene, { x: -20, y: 2, zoom: 0.05 });
    expect(paints).toHaveBeenCalledTimes(2);
    draw(scene, { x: -10, y: 2, zoom: 0.2 });
    expect([paints.mock.calls.length, vi.getTimerCount()]).toEqual([3, 0]);
  });

  it('leaves no element, listener or timer', () => {
    vi.useFakeTimers();
    const { canvas, listeners, renderer, draw } = mount();
    const scene = live(large);
    for (const x of [10, 11]) draw(scene, { x, y: 2, zoom: 0.04 });
    expect(vi.getTimerCount()).toBe(1);
    renderer.destroy();
    expect([listeners.size, vi.getTimerCount(), canvas.remove.mock.calls.length]).toEqual([
      0, 0, 1,
    ]);
  });

  it('refuses bad options at once', () => {
    expect(() => canvasRenderer({ drawNodes() {} } as never)).toThrow('did you mean "drawNode"');
    expect(() => canvasRenderer({ drawNode: 1 } as never)).toThrow('a function');
    expect(() => canvasRenderer({ detailZoom: -1 })).toThrow('0 or more');
    expect(() => canvasRenderer('dark' as never)).toThrow('an object');
  });
});
