import { booleanOption, choiceOption, perEdge, perNode } from '@espalier/core/toolkit';
import { whenGiven } from '../../when-given.js';

export const PORT_OPTIONS = {
  mergeEdges: whenGiven(perEdge(booleanOption(false))),
  portOrder: whenGiven(perNode(choiceOption('free', 'fixed'))),
};
