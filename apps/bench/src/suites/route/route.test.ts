import { checkDrawing } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { movedScenes } from './again.js';
import { ENGINES, ROUTINGS } from './engines.js';
import { drawingOf, judgeRoutes } from './judge.js';
import { areApart, ROOM, SCENES, type Scene } from './scenes.js';

const leavesRoom = ({ nodes }: Scene, gap: number) =>
  nodes.every((a) => nodes.every((b) => a === b || areApart(a, b, gap)));

describe.each(Object.entries(SCENES))('the %s scene', (_, generate) => {
  it('is repeatable, leaves room, and has no loops or parallel edges', () => {
    const scene = generate(200);
    expect(generate(200)).toEqual(scene);
    expect(leavesRoom(scene, ROOM)).toBe(true);
    const pairs = scene.edges.flatMap(({ source, target }) => [
      `${source} ${target}`,
      `${target} ${source}`,
    ]);
    expect(new Set(pairs).size).toBe(600);
  });

  it('has one node moved at a time, and onto no other', () => {
    const scene = generate(50);
    for (const moved of movedScenes(scene)) {
      expect(moved.nodes.filter((node, at) => node !== scene.nodes[at])).toHaveLength(1);
      expect(leavesRoom(moved, 10)).toBe(true);
    }
  });
});

describe.each(Object.entries(ENGINES))('%s', (_, load) => {
  it.each(ROUTINGS)('draws %s routes from border to border, around the nodes', async (routing) => {
    const scene = SCENES.scattered(16);
    const lines = (await load())(scene, routing);
    checkDrawing(drawingOf(scene, lines), { clear: true, orthogonal: routing === 'orthogonal' });
  });
});

it('judges nothing inside the nodes, and no point on a straight run', () => {
  const nodes = [0, 100].map((x, id) => ({ id, x, y: 0, width: 20, height: 20 }));
  const scene = { nodes, edges: [{ source: 0, target: 1 }] };
  const judge = (...points: [number, number][]) =>
    judgeRoutes(scene, [points.map(([x, y]) => ({ x, y }))]);
  const straight = { crossings: 0, bends: 0, length: 80 };
  expect(judge([0, 0], [0, 5], [50, 5], [100, 5], [100, 0])).toEqual(straight);
  expect(judge([10, 0], [90, 0])).toEqual(straight);
  expect(() => judge()).toThrow(/node to node/);
});
