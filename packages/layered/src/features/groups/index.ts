import { inTurn, when, type Feature } from '../../steps/index.js';
import { pullMembers } from './inside/pulls.js';
import { GROUP_OPTIONS } from './options.js';
import { placeClusters } from './place.js';
import { groupWalls } from './walls.js';
import { groupWishes } from './wishes.js';
import { layerGroups } from './layers.js';

/** Groups, laid out with the whole graph or on their own. */
export const groups = {
  options: GROUP_OPTIONS,
  join: inTurn(
    when(({ clusters }) => clusters.count > 1, placeClusters, groupWishes, layerGroups, groupWalls),
    pullMembers,
  ),
} satisfies Feature;
