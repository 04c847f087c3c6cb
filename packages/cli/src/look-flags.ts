import { booleanFlag, choiceFlag, columnFlag, type Values } from './flags.js';

/** Flags that say what nodes and edges show, under any layout. */
export const LOOK_FLAGS = {
  nodeLabels: choiceFlag(
    ['inside', 'outside'],
    'outside, beside dots, where boxes would be too large',
  ),
  outsideLabel: columnFlag('Text beside each node'),
  sourceLabel: columnFlag("Text at each edge's start"),
  targetLabel: columnFlag("Text at each edge's end"),
  showWeights: booleanFlag('Whether heavier edges are wider. Default: in networks and tables'),
};

export type LookFlags = Values<typeof LOOK_FLAGS>;
