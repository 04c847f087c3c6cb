import type { LayoutResult, Point } from '@espalier/core';
import {
  cose,
  createSimulation,
  force,
  fruchtermanReingold,
  springElectrical,
} from '@espalier/force';
import { groupedGraph, measure, nearPlanarGraph, type TestGraph } from '@espalier/testing';
import type Cytoscape from 'cytoscape';
import {
  forceCenter,
  forceLink,
  forceManyBody,
  forceSimulation,
  type SimulationNodeDatum,
} from 'd3-force';
import { loadPeer } from '../peer.js';
import { comparisonTable, scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import type { Suite, Trial } from '../suite.js';

const GRAPHS = { 'near-planar': nearPlanarGraph, grouped: groupedGraph };
const LAYOUTS = {
  espalier: force,
  'espalier-spring': springElectrical,
  'espalier-fr': fruchtermanReingold,
  'espalier-cose': cose,
};
/** A trial of a simulation is this many steps. */
const STEPS = 20;

/** The crossings of the straight lines between the centres. */
function judgePlaces(
  { edges }: TestGraph,
  placeOf: (id: string | number) => Point,
): { crossings: number } {
  const lines = edges.map(({ source, target }) => ({
    source,
    target,
    curve: 'line' as const,
    points: [placeOf(source), placeOf(target)],
  }));
  const bounds = { left: 0, top: 0, right: 0, bottom: 0, width: 0, height: 0 };
  return { crossings: measure({ version: 1, bounds, nodes: [], edges: lines }).crossings };
}

const OTHERS: Record<string, (graph: TestGraph) => Trial> = {
  fcose(graph) {
    const cytoscape = loadPeer('cytoscape') as typeof Cytoscape;
    cytoscape.use(loadPeer('cytoscape-fcose') as Cytoscape.Ext);
    const run = (): Map<string, Point> => {
      const cy = cytoscape({
        headless: true,
        styleEnabled: true,
        layout: { name: 'null' },
        style: [{ selector: 'node', style: { width: 'data(width)', height: 'data(height)' } }],
        elements: {
          nodes: graph.nodes.map(({ id, parent, width = 1, height = 1 }) => ({
            data: { id: `${id}`, parent: parent as string, width, height },
          })),
          edges: graph.edges.map(({ source, target }) => ({
            data: { source: `${source}`, target: `${target}` },
          })),
        },
      });
      cy.layout({ name: 'fcose', animate: false, fit: false } as Cytoscape.LayoutOptions).run();
      const places = new Map(cy.nodes().map((node) => [node.id(), { ...node.position() }]));
      cy.destroy();
      return places;
    };
    return {
      run,
      judge: (places: Map<string, Point>) =>
        judgePlaces(graph, (id) => places.get(`${id}`) as Point),
    };
  },

  'd3-force'({ nodes, edges }) {
    const simulation = forceSimulation(nodes.map((): SimulationNodeDatum => ({})))
      .force('link', forceLink(edges.map(({ source, target }) => ({ source, target }))))
      .force('charge', forceManyBody())
      .force('center', forceCenter())
      .stop()
      .tick(100);
    return { run: () => simulation.alpha(0.3).tick(STEPS), judge: () => ({}) };
  },

  'espalier-simulation'(graph) {
    const simulation = createSimulation(graph, { settleDistance: 0 });
    simulation.step(100);
    const run = (): void => {
      simulation.reheat(0.3);
      simulation.step(STEPS);
    };
    return { run, judge: () => ({}) };
  },
};

/** `cose` beside fcose, the simulation beside d3-force, and each layout alone up to 100,000 nodes. */
export const forceSuite: Suite = {
  name: 'force',
  engines: [...Object.keys(LAYOUTS), ...Object.keys(OTHERS)],

  prepare({ engine, graph: name, nodes }) {
    const graph = GRAPHS[name as keyof typeof GRAPHS](nodes);
    if (engine in OTHERS) return (OTHERS[engine] as (graph: TestGraph) => Trial)(graph);
    const run = (): LayoutResult =>
      LAYOUTS[engine as keyof typeof LAYOUTS](graph, { routing: 'none' });
    return {
      run,
      judge: (result: LayoutResult) =>
        nodes > 2000 ? {} : judgePlaces(graph, (id) => result.position(id)),
    };
  },

  run({ quick, engines, parts, series }) {
    const chosen = (part: (typeof parts)[number], names: string[]): string[] =>
      names.filter((name) => parts.includes(part) && engines.includes(name));
    const nested = chosen('comparison', ['espalier-cose', 'fcose']).flatMap((engine) =>
      series(engine, 'grouped', quick ? [40] : [100, 300, 1000], 120),
    );
    const live = chosen('comparison', ['espalier-simulation', 'd3-force']).flatMap((engine) =>
      series(engine, 'near-planar', [quick ? 200 : 5000], 120),
    );
    const scaling = chosen('scaling', Object.keys(LAYOUTS)).map((engine) =>
      series(
        engine,
        engine === 'espalier-cose' ? 'grouped' : 'near-planar',
        quick ? [50, 500] : [1000, 10_000, 100_000],
        600,
      ),
    );
    const sections = [
      nested.length > 0 && [
        '## Nested groups',
        'Both run at their defaults. Crossings are of the lines between centres.',
        comparisonTable(nested, 'espalier-cose', ['crossings']),
      ],
      live.length > 0 && [
        '## A live simulation',
        `The time is for ${STEPS} steps, after 100. Ours also keeps nodes apart; d3-force has links, charges and a centre.`,
        comparisonTable(live, 'espalier-simulation', []),
      ],
      scaling.length > 0 && ['## Scaling', scalingTable(scaling, {})],
    ].flatMap((section) => section || []);
    return {
      samples: scaling.flat(),
      sections: sections.length > 0 ? [...sections, '## Method', METHOD] : [],
    };
  },
};
