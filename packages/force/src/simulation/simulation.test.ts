import { distance, fromTree } from '@espalier/core';
import { checkDrawing, groupedGraph, nearPlanarGraph } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { createSimulation } from '../index.js';

const graph = nearPlanarGraph(50);
const ids = graph.nodes.map(({ id }) => id);
const placesOf = (simulation, some = ids) => some.map((id) => simulation.position(id));

function settled(input = graph, options = {}) {
  const simulation = createSimulation(input, options);
  while (!simulation.isSettled) simulation.step();
  return simulation;
}

describe('createSimulation', () => {
  it('settles without overlaps, the same way each time', () => {
    const simulation = settled();
    expect(simulation.iteration).toBeLessThan(400);
    checkDrawing(simulation.result().toJSON(), { input: graph });
    expect(placesOf(simulation)).toEqual(placesOf(settled()));
    expect(simulation.result().position(3)).toEqual(simulation.position(graph.nodes[3]));
  });

  it('starts from given places, keeps fixed nodes, and parts nodes on one point', () => {
    const nodes = graph.nodes.map((node, at) => ({
      ...node,
      x: 90 * at,
      y: at % 7,
      fixed: at === 4,
    }));
    expect(placesOf(createSimulation({ ...graph, nodes }))).toEqual(
      nodes.map(({ x, y }) => ({ x, y })),
    );
    expect(settled({ ...graph, nodes }).position(4)).toEqual({ x: 360, y: 4 });
    checkDrawing(
      settled({ ...graph, nodes: graph.nodes.map((node) => ({ ...node, x: 0, y: 0 })) })
        .result()
        .toJSON(),
    );
  });

  it('holds a dragged node, stays warm, and lets go', () => {
    const simulation = settled();
    simulation.drag(0, { x: 5000, y: 0 });
    simulation.step(500);
    expect([simulation.position(0), simulation.isSettled]).toEqual([{ x: 5000, y: 0 }, false]);
    expect(simulation.position(1).x).toBeGreaterThan(1000);
    simulation.release(0);
    simulation.pin(9);
    const pinned = simulation.position(9);
    simulation.step(500);
    expect([simulation.position(9), simulation.isSettled]).toEqual([pinned, true]);
    expect(simulation.position(0).x).toBeLessThan(4900);
  });

  it('adds and removes nodes without a jump', () => {
    const simulation = settled(graph, { maxMove: 8 });
    const rest = ids.filter((id) => id !== 20);
    const before = placesOf(simulation, rest);
    simulation.add({ edges: [{ source: 3, target: 'new' }] });
    simulation.remove({ nodes: [20] });
    expect([placesOf(simulation, rest), simulation.isSettled]).toEqual([before, false]);
    expect(distance(simulation.position('new'), simulation.position(3))).toBeLessThan(130);
    expect(() => simulation.position(20)).toThrow(/20/);
    simulation.step();
    placesOf(simulation, rest).forEach((place, at) =>
      expect(distance(place, before[at])).toBeLessThan(8.001),
    );
  });

  it('grows from nothing, and follows any model through update', () => {
    const simulation = createSimulation({});
    simulation.step();
    simulation.add({ nodes: [{ id: 'a' }, { id: 'b' }] });
    const root = { id: 'a', children: [{ id: 'c' }] };
    const place = simulation.position('a');
    simulation.update(fromTree({ root, children: (node) => node.children }));
    expect(simulation.position(root)).toEqual(place);
    expect(() => simulation.add({ nodes: [{ id: 'd' }] })).toThrow(/update/);
  });

  it('keeps its state when a change is refused', () => {
    const simulation = settled();
    expect(() => simulation.add({ nodes: [{ id: 3 }] })).toThrow(
      expect.objectContaining({ code: 'duplicate-id' }),
    );
    expect(simulation.result().nodes).toHaveLength(50);
  });

  it('draws groups around their members', () => {
    const input = groupedGraph(30);
    checkDrawing(settled(input).result().toJSON(), { input, overlaps: false });
  });

  it('runs until it settles, wakes when reheated, and stops', async () => {
    const simulation = createSimulation(graph, { cooling: 0.7 });
    let calls = 0;
    await simulation.run(() => calls++);
    expect([calls, simulation.isSettled, simulation.isRunning]).toEqual([
      simulation.iteration,
      true,
      true,
    ]);
    simulation.reheat();
    await simulation.run(() => simulation.stop());
    expect([simulation.iteration, simulation.isSettled, simulation.isRunning]).toEqual([
      calls + 1,
      false,
      false,
    ]);
  });
});
