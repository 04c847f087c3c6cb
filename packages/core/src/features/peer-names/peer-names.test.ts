import { grid as slimGrid } from '@espalier/grid/slim';
import { LAYOUTS } from '@espalier/layouts';
import { optionNames } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { nearestName } from '../../errors.js';

function suggestion(layout, name) {
  try {
    layout({}, { [name]: 1 });
  } catch (error) {
    return /did you mean "(.*)"/.exec(error.message)?.[1];
  }
}

const SHARED = {
  nodeSpacing: 'nodesep nodeSep elk.spacing.nodeNode minNodeSpacing spacing',
  componentSpacing: 'elk.spacing.componentComponent arrangementSpacing',
  routing: 'splines elk.edgeRouting',
  origin: 'arrangementOrigin',
  seed: 'elk.randomSeed',
};
const HIERARCHY = {
  direction: 'rankdir elk.direction',
  layerSpacing: 'ranksep elk.layered.spacing.nodeNodeBetweenLayers',
};

/** By family, and by option: its other names. */
const PEERS = {
  core: {},
  grid: {
    columns: 'cols wrappingColumn',
    nodeSpacing: 'avoidOverlapPadding nodesep',
    compare: 'sort comparer',
    cell: 'position',
    fillFrom: 'arrangement',
  },
  circular: {
    compare: 'sort comparer',
    sweepAngle: 'sweep',
    winding: 'clockwise',
    level: 'concentric',
    diameter: 'nodeDiameterFormula',
  },
  tree: {
    ...HIERARCHY,
    compare: 'depthSort comparer',
    subtreeSpacing: 'separation',
    boundingBox: 'size',
    alternate: 'alternateAngle',
    parentSpot: 'portSpot',
    childSpot: 'childPortSpot',
    setsParentSpot: 'setsPortSpot',
    setsChildSpot: 'setsChildPortSpot',
  },
  layered: {
    ...HIERARCHY,
    edgeSpacing: 'edgesep elk.layered.spacing.edgeEdgeBetweenLayers',
    edgeNodeSpacing: 'elk.layered.spacing.edgeNodeBetweenLayers',
    layering: 'ranker layeringOption elk.layered.layering.strategy',
    cycleRemoval: 'acyclicer cycleRemoveOption elk.layered.cycleBreaking.strategy',
    placement: 'packOption elk.layered.nodePlacement.strategy',
    effort: 'aggressiveOption elk.layered.thoroughness',
    mergeEdges: 'concentrate',
    setsSpots: 'setsPortSpots',
  },
  force: {
    edgeLength: 'idealEdgeLength defaultSpringLength linkDistance len',
    charge: 'nodeRepulsion defaultElectricalCharge',
    stiffness: 'edgeElasticity defaultSpringStiffness',
    initialTemperature: 'initialTemp',
    cooling: 'coolingFactor',
    maxDistance: 'infinityDistance distanceMax',
    avoidOverlap: 'overlap',
  },
};

describe.each(Object.entries(LAYOUTS))('%s', (_, { run, family }) => {
  const names = optionNames(run);

  it('suggests the counterpart of another library’s option, or nothing if it has none', () => {
    for (const [ours, theirs] of Object.entries({ ...SHARED, ...PEERS[family] })) {
      for (const name of theirs.split(' ')) {
        expect(suggestion(run, name), name).toBe(names.includes(ours) ? ours : undefined);
      }
    }
  });

  it('suggests nothing that only looks alike', () => {
    const strangers = 'roots nodeStyle labelSpacing commentSpacing edgeSpacing spacingFactor sep';
    for (const name of strangers.split(' ')) expect(suggestion(run, name), name).toBeUndefined();
  });

  it.runIf(names.includes('direction'))('translates the directions of dagre and Graphviz', () => {
    expect(() => run({}, { direction: 'LR' })).toThrow('Option direction is "LR"; give "right".');
    expect(() => run({}, { direction: 'BT' })).toThrow('give "up"');
  });
});

it('lists the options of a slim layout, which knows no other names', () => {
  expect(() => slimGrid({}, { cols: 2 })).toThrow(/no option "cols"; it takes .*columns/);
});

it.each([
  ['RIGHT', 'right'],
  ['rigth', 'right'],
  ['righ', 'right'],
  ['rright', 'right'],
  ['node_spacing', 'nodeSpacing'],
  ['nodeSpace', 'nodeSpacing'],
  ['cols', undefined],
  ['LR', undefined],
  ['', undefined],
])('takes %j for %j', (word, name) => {
  expect(nearestName(word, ['up', 'rows', 'right', 'nodeSpacing'])).toBe(name);
});
