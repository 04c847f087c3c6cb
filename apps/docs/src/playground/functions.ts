// Options that take only a function. Each offers a few, so that a shared link never carries code.
import { circular } from '@espalier/circular';
import type { Point } from '@espalier/core';
import type { FileEdge, FileNode } from '@espalier/formats';
import { grid } from '@espalier/grid';
import { tree } from '@espalier/tree';
import type { Value } from './fields.js';

const lengthOf = (node: FileNode): number => String(node.label ?? node.id).length;

export const FUNCTIONS: Record<string, { help: string; presets: Record<string, Value> }> = {
  transform: {
    help: 'Moves each node after the layout',
    presets: {
      mirror: {
        value: (_: FileNode, { x, y }: Point) => ({ x: -x, y }),
        code: '(_, { x, y }) => ({ x: -x, y })',
      },
      slant: {
        value: (_: FileNode, { x, y }: Point) => ({ x: x + y / 2, y }),
        code: '(_, { x, y }) => ({ x: x + y / 2, y })',
      },
    },
  },
  partners: {
    help: 'Which edges join partners',
    presets: {
      'kind is partner': {
        value: (edge: FileEdge) => (edge.kind ?? edge.data?.kind) === 'partner',
        code: "(edge) => (edge.kind ?? edge.data?.kind) === 'partner'",
      },
    },
  },
  sourceLabel: {
    help: 'Text at the start of each edge',
    presets: {
      'its target': {
        value: (edge: FileEdge) => `${edge.target}`,
        code: '(edge) => `${edge.target}`',
      },
    },
  },
  targetLabel: {
    help: 'Text at the end of each edge',
    presets: {
      'its source': {
        value: (edge: FileEdge) => `${edge.source}`,
        code: '(edge) => `${edge.source}`',
      },
    },
  },
  outsideLabel: {
    help: 'Text beside each node',
    presets: {
      'its id': { value: (node: FileNode) => `#${node.id}`, code: '(node) => `#${node.id}`' },
    },
  },
  titleSize: {
    help: 'The room for the title of each group. Default: that of its text',
    presets: {
      '200 by 40': {
        value: () => ({ width: 200, height: 40 }),
        code: '() => ({ width: 200, height: 40 })',
      },
    },
  },
  edgeLabelSize: {
    help: 'The room for the label of each edge. Default: that of its text',
    presets: {
      '120 by 40': {
        value: (edge: FileEdge) => (edge.label ? { width: 120, height: 40 } : undefined),
        code: '(edge) => (edge.label ? { width: 120, height: 40 } : undefined)',
      },
    },
  },
  groupLayout: {
    help: 'Another layout inside each group',
    presets: {
      grid: { value: () => grid, code: '() => grid' },
      circular: { value: () => circular, code: '() => circular' },
      tree: { value: () => tree, code: '() => tree' },
    },
  },
  compare: {
    help: 'What ascending and descending sorting go by. Default: the label',
    presets: {
      'label length': {
        value: (a: FileNode, b: FileNode) => lengthOf(a) - lengthOf(b),
        code: '(a, b) => String(a.label ?? a.id).length - String(b.label ?? b.id).length',
      },
    },
  },
  nodeStyle: {
    help: 'A style for single parents',
    presets: {
      'bus below the root': {
        value: (_: FileNode, { depth }: { depth: number }) =>
          depth > 0 ? { alignment: 'bus' } : undefined,
        code: "(_, { depth }) => (depth > 0 ? { alignment: 'bus' } : undefined)",
      },
    },
  },
  cell: {
    help: 'The row or column of each node',
    presets: {
      'row by label length': {
        value: (node: FileNode) => ({ row: lengthOf(node) }),
        code: '(node) => ({ row: String(node.label ?? node.id).length })',
      },
    },
  },
  random: {
    help: 'A source of random numbers in place of the seed',
    presets: { 'Math.random': { value: Math.random, code: 'Math.random' } },
  },
};
