import { preset } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';
import { booleanOption, defineLayout } from '@espalier/core/toolkit';
import { describe, expect, it } from 'vitest';

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const pair = { edges: [{ source: 'a', target: 'b' }] };

/** Two nodes in a lane, joined by a route with a junction at its first corner. */
const stair = {
  name: 'stair',
  *run() {
    yield;
    const path = {
      curve: 'line',
      points: points([0, 0], [0, 50], [100, 50], [100, 100]),
      junctions: points([0, 50]),
    };
    return {
      x: Float64Array.of(0, 100),
      y: Float64Array.of(0, 100),
      paths: [path],
      bands: [{ kind: 'lane', label: 'all', ...rect(-100, -100, 200, 300) }],
    };
  },
};

describe('bands and junctions', () => {
  it.each([
    ['down', rect(0, 0, 300, 400), { x: 100, y: 150 }],
    ['up', rect(0, 0, 300, 400), { x: 100, y: 250 }],
    ['right', rect(0, 0, 400, 300), { x: 150, y: 100 }],
  ])('count in the bounds and turn %s with the nodes', (direction, bounds, junction) => {
    const drawing = defineLayout(stair)(pair, { direction }).toJSON();
    expect(drawing.bounds).toEqual(bounds);
    expect(drawing.bands).toEqual([{ kind: 'lane', label: 'all', ...bounds }]);
    expect(drawing.edges[0].junctions).toEqual([junction]);
  });

  it('leave the corner at a junction sharp', () => {
    const route = defineLayout(stair)(pair, { cornerRadius: 8 }).route(0);
    const joints = route.points.filter((_, at) => at % 3 === 0);
    expect(joints).toContainEqual({ x: 100, y: 150 });
    expect(joints).not.toContainEqual({ x: 200, y: 150 });
  });

  it('are kept by preset until a node moves', () => {
    const drawing = defineLayout(stair)(pair).toJSON();
    expect(preset(drawing).toJSON()).toEqual(drawing);
    const moved = preset(drawing, { positions: { b: { x: 500, y: 500 } } }).toJSON();
    expect(moved.bands).toBeUndefined();
    expect(moved.edges[0].junctions).toBeUndefined();
  });
});

describe('finish', () => {
  it('sees the drawing at its final place, and the result is made from its answer', () => {
    const layout = defineLayout({
      ...stair,
      finish: (drawn) => ({
        ...drawn,
        path: () => ({
          curve: 'line',
          points: [0, 1].map((node) => ({ x: drawn.boxes.x[node], y: drawn.boxes.y[node] })),
        }),
      }),
    });
    const result = layout(pair, { origin: { x: 1000, y: 0 } });
    expect(result.route(0).points).toEqual(points([1100, 100], [1200, 200]));
  });
});

describe('handles.components as a function', () => {
  it.each([
    [true, [3]],
    [false, [2, 1]],
  ])('decides by the settings whether the graph comes whole: %s', (isWhole, expected) => {
    const counts = [];
    const row = defineLayout({
      name: 'row',
      options: { isWhole: booleanOption(false) },
      handles: { components: (settings) => settings.isWhole },
      *run({ nodeCount }) {
        yield;
        counts.push(nodeCount);
        const y = new Float64Array(nodeCount);
        return { x: y.map((_, node) => 100 * node), y };
      },
    });
    row({ ...pair, nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] }, { isWhole });
    expect(counts).toEqual(expected);
  });
});
