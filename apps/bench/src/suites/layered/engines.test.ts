import type { Box, Point } from '@espalier/core';
import { describe, expect, it } from 'vitest';
import { judgePicture } from '../../sets/judge.js';
import { flatten } from '../../sets/read.js';
import type { SetGraph } from '../../sets/types.js';
import { ENGINES, loadAdapter } from './engines.js';
import { isRival } from './legibility.js';

const graphOf = (pairs: string): SetGraph =>
  flatten('test', {
    edges: pairs.split(' ').map(([source = '', target = '']) => ({ source, target })),
  });

/** How far a point is from a box's outline. */
const offOutline = ({ x, y }: Point, box: Box): number =>
  Math.abs(Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2));

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  async function draw(graph: SetGraph) {
    const { run, read } = (await loadAdapter(engine))(graph);
    return read(await run());
  }

  it('keeps the gaps that all are asked for', async () => {
    const [a, b, c] = (await draw(graphOf('ab ac'))).nodes;
    expect(Math.abs(b.x - c.x)).toBeCloseTo(60 + 20, -0.5);
    expect(b.y - a.y).toBeCloseTo(30 + 50, -0.5);
  });

  it('joins the right nodes through a cycle and parallel edges, and places labels', async () => {
    const graph = graphOf('ca ab bc ab cd');
    graph.edges[4].label = { width: 200, height: 90 };
    const { nodes, edges } = await draw(graph);
    graph.edges.forEach(({ source, target }, at) => {
      const { points } = edges[at];
      expect(offOutline(points[0], nodes[source])).toBeLessThan(1.5);
      expect(offOutline(points[points.length - 1], nodes[target])).toBeLessThan(1.5);
    });
    expect(edges[4].label).toMatchObject({ width: 200, height: 90 });
    expect(nodes[3].y - nodes[0].y).toBeGreaterThan(30 + 90);
  });

  it.runIf(isRival(engine))('keeps a group together, with its routes and labels', async () => {
    const graph = { ...graphOf('ab ac ad bb be de'), groups: [[1, 3]] };
    graph.edges[3].label = { width: 30, height: 16 };
    const { nodes, edges } = await draw(graph);
    expect((nodes[2].x - nodes[1].x) * (nodes[2].x - nodes[3].x)).toBeGreaterThan(0);
    graph.edges.forEach(({ source, target }, at) => {
      const { points } = edges[at];
      expect(offOutline(points[0], nodes[source])).toBeLessThan(1.5);
      expect(offOutline(points[points.length - 1], nodes[target])).toBeLessThan(1.5);
    });
    expect(offOutline(edges[3].label, nodes[1])).toBeLessThan(50);
  });

  it('keeps a stranger from between the members of a group', async () => {
    const [, b, c, d] = (await draw({ ...graphOf('ab ac ad'), groups: [[1, 3]] })).nodes;
    expect((c.x - b.x) * (c.x - d.x)).toBeGreaterThan(0);
  });

  it('is judged by its geometry', async () => {
    expect(judgePicture(await draw(graphOf('ax ay bx by'))).crossings).toBe(1);
    const { crossings, area, length } = judgePicture(await draw(graphOf('ab')));
    expect(crossings).toBe(0);
    expect(area / (60 * 110)).toBeCloseTo(1, 1);
    expect(length / 50).toBeCloseTo(1, 1);
  });
});
