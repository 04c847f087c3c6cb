import { describe, expect, it } from 'vitest';
import { distance } from '../geometry/helpers.js';
import { preset } from '../index.js';
import { createScene } from '../scene.js';
import { ARROWHEADS } from './arrowhead-shapes.js';
import { readPathData } from './path-data.js';

const NAMES = Object.keys(ARROWHEADS);
const points = (...values) => values.flatMap((x, at) => (at % 2 ? [] : { x, y: values[at + 1] }));
const pointsOf = (path) => points(...path.coordinates);

/** An edge that runs rightwards from x = −100 to the border of its target, at the origin. */
const sceneOf = (options, target = {}, edge = {}) =>
  createScene(
    preset({
      nodes: [
        { id: 'a', x: -130, y: 0 },
        { id: 'b', x: 30, y: 0, ...target },
      ],
      edges: [{ source: 'a', target: 'b', ...edge }],
    }),
    options,
  );
const endOf = (targetArrow, strokeWidth?) => {
  const [edge] = sceneOf({ edgeStyle: { targetArrow, strokeWidth } }).edges;
  return { head: edge.arrowheads[0], stop: pointsOf(edge.line).at(-1) };
};

describe.each(NAMES)('the arrowhead %s', (name) => {
  it.each([0.5, 1.25, 6])('has its tip on the outline and a line %d wide under it', (width) => {
    const { head, stop } = endOf(name, width);
    const xs = pointsOf(head).map(({ x }) => x);
    expect(Math.max(...xs) + (head.strokeWidth ?? 0) / 2).toBeCloseTo(0);
    expect(stop.y).toBe(0);
    expect(stop.x).toBeLessThanOrEqual(-width / 2 + 1e-6);
    expect(stop.x).toBeGreaterThan(Math.min(...xs) - 0.1);
  });

  it('is the same at the source, turned round', () => {
    const [edge] = sceneOf({ edgeStyle: { sourceArrow: name, targetArrow: name } }).edges;
    const [source, target] = edge.arrowheads.map(pointsOf);
    source.forEach(({ x, y }, at) =>
      expect(distance({ x: -100 - x, y: -y }, target[at])).toBeCloseTo(0),
    );
  });

  it('is finite on the shortest routes', () => {
    for (const x of [-130, -70, -69.999, -67]) {
      const [edge] = sceneOf({ edgeStyle: { sourceArrow: name, targetArrow: name } }, { x }).edges;
      for (const path of [edge.line, ...edge.arrowheads]) {
        expect(path.coordinates.every(Number.isFinite)).toBe(true);
      }
    }
  });
});

describe('arrowheads', () => {
  it('keep the line out of a hollow triangle, and lead it into a chevron', () => {
    expect(Math.abs(endOf('open').stop.x + 8.625)).toBeLessThan(0.1);
    expect(endOf('chevron').stop.x).toBeCloseTo(-0.625);
    expect(endOf('none')).toEqual({ head: undefined, stop: { x: 0, y: 0 } });
  });

  it('stop at the outline when the edge goes on to the centre', () => {
    for (const scene of [
      sceneOf({}, { targetSpot: 'center' }),
      sceneOf({}, { shape: 'diamond' }, { targetSpot: { x: 0.4, y: 0.5 } }),
    ]) {
      expect(pointsOf(scene.edges[0].arrowheads[0])[0].x).toBeCloseTo(0);
    }
  });

  it('can be your own, as path data or points', () => {
    const { head, stop } = endOf({ path: 'M0 0L-12 4L-6 0L-12-4Z' });
    expect(head).toEqual({ steps: 'MLLLZ', coordinates: [0, 0, -12, 4, -6, 0, -12, -4] });
    expect(stop.x).toBeCloseTo(-5.4);
    expect(endOf({ path: points(0, 0, -12, 4, -6, 0, -12, -4) }).head).toEqual(head);
    const hook = endOf({ path: points(0, 0, -9, 4), filled: false, inset: 3 });
    expect(hook.head).toMatchObject({ steps: 'ML', strokeWidth: 1.25 });
    expect(hook.stop.x).toBeCloseTo(-3.625);
  });

  it.each([
    ['dimond', /"diamond"\?/],
    [{}, /targetArrow of edgeStyle.*a path/],
    [{ path: 'M0 0A1 1 0 0 0 2 2' }, /path of targetArrow of edgeStyle/],
    [{ path: points(0, 0) }, /path of targetArrow/],
    [{ path: 'M0 0L1 1', filed: true }, /"filled"\?/],
    [{ path: 'M0 0L1 1', inset: -1 }, /inset of targetArrow/],
  ])('cannot be %j', (arrowhead, message) => expect(() => endOf(arrowhead)).toThrow(message));
});

describe('path data', () => {
  it('may be relative, repeat a command and leave out separators', () => {
    expect(readPathData('m1,1 2-1h.5V1e1q3 0 3 3zl1 1')).toEqual({
      steps: 'MLLLCZL',
      coordinates: [1, 1, 3, 0, 3.5, 0, 3.5, 10, 5.5, 10, 6.5, 11, 6.5, 13, 2, 2],
    });
  });

  it.each(['', 'M0 0', '0 0L1 1', 'L1 1', 'M0 0L1', 'M0 0L1 1Z2 2', 'M0 0L1e99 0', 'M0 0L1 1;'])(
    'is not %j',
    (data) => expect(readPathData(data)).toBeUndefined(),
  );
});

describe('ports', () => {
  const scene = (showPorts) =>
    sceneOf(
      { nodeStyle: { showPorts } },
      { ports: [{ id: 'p', side: 'left' }] },
      { targetPort: 'p' },
    );
  const tipOf = ({ edges }) => pointsOf(edges[0].arrowheads[0])[0];

  it('are marked, and arrowheads stop at the mark', () => {
    const { nodes } = scene(undefined);
    expect(nodes[1].ports.map(pointsOf)).toEqual([
      points(-2.5, -2.5, 2.5, -2.5, 2.5, 2.5, -2.5, 2.5),
    ]);
    expect(tipOf(scene(undefined)).x).toBeCloseTo(-2.5);
  });

  it('can be hidden', () => {
    expect(scene(false).nodes[1].ports).toBeUndefined();
    expect(tipOf(scene(false))).toEqual({ x: 0, y: 0 });
  });

  it('need a place in a stored drawing', () => {
    const drawing = preset({ nodes: [{ id: 'a' }] }).toJSON();
    drawing.nodes[0].ports = [{ id: 'p' }] as never;
    expect(() => createScene(drawing)).toThrow(/ports of node "a"/);
  });
});
