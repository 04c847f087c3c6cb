import { booleanOption, choiceOption, perEdge, perNode } from '@espalier/core/toolkit';
import { whenGiven } from '../../when-given.js';

export const PORT_OPTIONS = {
  setsSpots: whenGiven(booleanOption(true)),
  mergeEdges: whenGiven(perEdge(booleanOption(false))),
  mergeParallel: whenGiven(booleanOption(false)),
  edgeOrder: whenGiven(perNode(choiceOption('free', 'outgoing', 'incoming'))),
  portOrder: whenGiven(perNode(choiceOption('free', 'fixed'))),
};

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof PORT_OPTIONS> {}
}
