import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll } from '../for-all.js';
import { arbitraryGraph, arbitraryTree } from './arbitraries.js';
import { flowchart } from './flowcharts.js';
import {
  dependencyDag,
  linkedGroups,
  mesh,
  nearPlanarGraph,
  randomDag,
  type TestGraph,
} from './graphs.js';
import { bushyTree, chain, nestedBushyTree, nestedChain, nestedStar, star } from './trees.js';

const pairsOf = ({ edges }: TestGraph) =>
  new Set(edges.map(({ source, target }) => JSON.stringify([source, target].map(String).sort())));

function isAcyclic({ edges }: TestGraph): boolean {
  const targets = new Set(edges.map(({ target }) => target));
  const rest = edges.filter(({ source }) => targets.has(source));
  return rest.length === 0 || (rest.length < edges.length && isAcyclic({ nodes: [], edges: rest }));
}

function isConnected({ nodes, edges }: TestGraph): boolean {
  const reached = new Set([nodes[0].id]);
  for (const id of reached) {
    for (const { source, target } of edges) {
      if (source === id || target === id) reached.add(source).add(target);
    }
  }
  return reached.size === nodes.length;
}

describe('large graphs', () => {
  const generators = { chain, star, bushyTree, randomDag, dependencyDag, nearPlanarGraph };

  it.each(Object.entries(generators))('%s is connected, simple and seeded', (_, generate) => {
    for (const count of [1, 2, 3, 300]) {
      const graph = generate(count);
      expect(graph.nodes).toHaveLength(count);
      expect(isConnected(graph)).toBe(true);
      expect(pairsOf(graph).size).toBe(graph.edges.length);
      expect(generate === nearPlanarGraph || isAcyclic(graph)).toBe(true);
      expect(generate(count)).toEqual(graph);
    }
    expect(generate(300, { seed: 2 })).not.toEqual(generate(300));
  });

  it('a flowchart is connected and seeded, and each diamond says yes and no', () => {
    for (let count = 1; count <= 40; count++) {
      const { nodes, edges } = flowchart(count, { seed: count });
      expect(flowchart(count, { seed: count })).toEqual({ nodes, edges });
      expect(isConnected({ nodes: nodes.slice(0, count), edges })).toBe(true);
      for (const { id } of nodes.filter(({ shape }) => shape)) {
        const answers = edges.filter(({ source }) => source === id).map(({ label }) => label);
        expect(answers.sort()).toEqual(['no', 'yes']);
      }
      for (const { id } of nodes.slice(count))
        expect(nodes.filter(({ parent }) => parent === id).length).toBeGreaterThan(2);
    }
    expect(flowchart(30, { seed: 2 })).not.toEqual(flowchart(30));
  });

  it('linked groups are trees of five, with one or two edges from earlier groups', () => {
    const { nodes, edges } = linkedGroups(100);
    expect(nodes).toHaveLength(120);
    nodes.slice(100).forEach(({ id }, group) => {
      const members = nodes.filter(({ parent }) => parent === id);
      const arriving = edges.filter(({ target }) => nodes[target].parent === id);
      const inner = arriving.filter(({ source }) => nodes[source].parent === id);
      expect([members.length, inner.length]).toEqual([5, 4]);
      expect(isConnected({ nodes: members, edges: inner })).toBe(true);
      expect(group === 0 ? [0] : [1, 2]).toContain(arriving.length - inner.length);
    });
    expect(edges.every(({ source, target }) => source < target)).toBe(true);
  });

  it('a mesh has every edge of its grid', () => {
    expect(pairsOf(mesh(4, 3)).size).toBe(3 * 3 + 4 * 2);
  });

  it.each([
    ['chain', nestedChain, chain],
    ['star', nestedStar, star],
    ['bushy tree', nestedBushyTree, bushyTree],
  ])('a nested %s is the plain one', (_, nested, plain) => {
    const flat: TestGraph = { nodes: [], edges: [] };
    const queue = [nested(200)];
    for (const { children = [], ...node } of queue) {
      flat.nodes.push(node);
      flat.edges.push(...children.map(({ id }) => ({ source: node.id, target: id })));
      queue.push(...children);
    }
    expect(flat).toEqual(plain(200));
  });
});

describe('arbitraries', () => {
  const flags = ['loops', 'parallel', 'labels', 'groups', 'groupEdges', 'shapes', 'spots', 'ports'];
  const everything = arbitraryGraph(Object.fromEntries(flags.map((flag) => [flag, true])));

  it('a tree is a tree', () => {
    forAll(arbitraryTree(), (tree) => isConnected(tree) && tree.edges.length < tree.nodes.length);
  });

  it('a graph is simple unless more is asked for', () => {
    forAll(arbitraryGraph({ groups: true }), (graph) => {
      const groups = new Set(graph.nodes.map(({ parent }) => parent));
      expect(pairsOf(graph).size).toBe(graph.edges.length);
      for (const { source, target } of graph.edges) {
        expect(source === target || groups.has(source) || groups.has(target)).toBe(false);
      }
    });
    forAll(arbitraryGraph({ acyclic: true, parallel: true }), isAcyclic);
  });

  it('a graph with everything is valid input', () => {
    forAll(everything, ({ nodes, edges }) => {
      const byId = new Map(nodes.map((node) => [String(node.id), node]));
      const portsOf = (id: unknown) => byId.get(String(id))?.ports?.map((port) => port.id) ?? [];
      expect(byId.size).toBe(nodes.length);
      for (const { source, target, sourcePort, targetPort } of edges) {
        expect([undefined, ...portsOf(source)]).toContain(sourcePort);
        expect([undefined, ...portsOf(target)]).toContain(targetPort);
      }
      const nesting = nodes.flatMap(({ id, parent }) =>
        parent === undefined ? [] : { source: parent, target: id },
      );
      expect(nesting.every(({ source }) => byId.has(String(source)))).toBe(true);
      expect(isAcyclic({ nodes, edges: nesting })).toBe(true);
    });
  });

  it('a hundred graphs show every feature', () => {
    const graphs = fc.sample(everything, { seed: 1, numRuns: 100 });
    const text = JSON.stringify(graphs);
    for (const word of [
      '__proto__',
      'parent',
      'isGroup',
      'targetPort',
      'offset',
      '-side',
      'star',
    ]) {
      expect(text).toContain(`${word}"`);
    }
    expect(graphs.some((graph) => pairsOf(graph).size < graph.edges.length)).toBe(true);
    expect(graphs.some(({ edges }) => edges.some((edge) => edge.source === edge.target))).toBe(
      true,
    );
  });
});
