import { readGraph } from '@espalier/formats';
import { layered } from '@espalier/layered';
import { layered as slim } from '@espalier/layered/slim';
import { tree } from '@espalier/tree';
import { expect, it } from 'vitest';

const graph = readGraph(
  'digraph { concentrate=true; ordering=out; node [shape=box]; a -> b [headlabel=1]; a [xlabel=x] }',
);

it("draws a file's hints where a layout has them, and passes them over where it does not", () => {
  const options = { ...graph.options, direction: 'right' };
  const labelIn = (layout) => layout(graph, options).route(0).targetLabel?.text;
  expect([layered, tree, slim].map(labelIn)).toEqual(['1', '1', undefined]);
});

it('puts the start of a state machine first, though its final states are listed before it', () => {
  const machine = readGraph(`digraph { node [shape=box]; word; slash
    start -> word; start -> slash; slash -> note; slash -> block; block -> star; star -> block
    star -> start; note -> start }`);
  const start = machine.nodes.findIndex(({ id }) => id === 'start');
  expect(layered(machine, machine.options).info.layer[start]).toBe(0);
  expect(slim(machine, machine.options).nodes).toHaveLength(6);
});

it("still refuses the caller's own value for such an option", () => {
  expect(() => slim(graph, { ...graph.options, targetLabel: () => '2' })).toThrow(/full layered/);
  expect(() => tree(graph, { ...graph.options, edgeOrder: 'incoming' })).toThrow(/edgeOrder/);
});
