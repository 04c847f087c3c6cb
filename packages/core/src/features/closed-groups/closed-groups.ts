// Lays out groups from the inside out: for algorithms that know no groups, and for groups with a
// layout or a direction of their own.
import type { Direction } from '../../geometry/types.js';
import { NONE } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import type { Feature } from '../../layout/pipeline.js';
import { functionOption } from '../../options/node-options.js';
import { arrangeScopes } from './arrange.js';
import { findScopes, type GroupLayout, type ScopeHooks } from './scopes.js';

export const closedGroups = (hooks?: ScopeHooks): Feature => ({
  options: { groupLayout: functionOption<GroupLayout>() },
  join(job) {
    if (!job.model.graph.parent) return undefined;
    /** By node of the input: the direction in which it was laid out. */
    const directions = new Array<Direction>(job.model.nodes.length).fill(job.settings.direction);
    job.style.directionOf = (node) => directions[node];
    return {
      arrange(graph) {
        const parent = graph.parent as Int32Array;
        const scopes = findScopes(job, graph, parent, hooks);
        parent.forEach((group, node) => {
          if (group !== NONE) directions[inputNodeOf(graph, node)] = scopes.directionIn[group];
        });
        return arrangeScopes(job, graph, scopes, hooks);
      },
    };
  },
});
