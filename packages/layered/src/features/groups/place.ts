// Placing and routing with clusters. Each side of a cluster is one variable, which keeps others out
// like a node. Its top and its bottom lie on border levels, which are as thick as its padding.
import { NONE } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { Kind } from '../../model/hierarchy.js';
import { topological } from '../../model/topological.js';
import { chooseLabelSides } from '../../place/label-sides.js';
import type { Pinned } from '../../place/types.js';
import type { Join } from '../../steps/index.js';
import { addBorders, findBorders, type Borders } from './borders.js';
import {
  fitInnerGaps,
  measureBorderLevels,
  spacingsByBorderLevels,
  type BorderLevels,
} from './border-levels.js';
import { fitBorders } from './fit-borders.js';
import { hugMembers } from './hug.js';
import { addClusterArcs, flowInClusters, weighInClusters } from './weights.js';

export const placeClusters: Join = (_, inner) => {
  let borders: Borders;
  let borderLevels: BorderLevels;
  return {
    pinEnds(arranged, isIdle) {
      arranged.ordered.linkChain.forEach(
        (chain, link) => (isIdle[link] = +(arranged.hierarchy.edgeOf[chain] === NONE)),
      );
      return inner.pinEnds(arranged, isIdle);
    },
    measurePieces(pinned) {
      if (pinned.graph.label) chooseLabelSides(pinned, bundlesAtBorderPorts(pinned));
      const breadths = inner.measurePieces(pinned);
      addBorders(pinned, breadths, (borders = findBorders(pinned)));
      return breadths;
    },
    *placePieces(spaced) {
      const { hierarchy, ordered, spacing } = spaced;
      // A side's pieces have different ranks, so those no longer sort the variables.
      spacing.order = new Int32Array(topological(spacing.left, spacing.right, ordered.count));
      const flow = flowInClusters(hierarchy);
      const x = yield* inner.placePieces({ ...spaced, hierarchy: { ...hierarchy, flow } });
      fitBorders(spaced, x);
      return x;
    },
    weighLinks: (pinned) => weighInClusters(pinned, inner.weighLinks),
    poseProblem: (spaced, weights) => addClusterArcs(spaced, inner.poseProblem(spaced, weights)),
    measureLevels(slid) {
      const measured = inner.measureLevels(slid, spacingsByBorderLevels(slid));
      borderLevels = measureBorderLevels(slid, measured, borders.doglegs);
      return measured;
    },
    measureGaps: (slid, measured) =>
      fitInnerGaps(slid, measured, inner.measureGaps(slid, measured)),
    *stackLevels(slid, measured, heights) {
      const levels = yield* inner.stackLevels(slid, measured, heights);
      const { outlines, levelOf } = slid.hierarchy;
      levels.clusterTop = outlines.map(
        ({ left }, cluster) => levels.bottom[levelOf[left[0]]] - borderLevels.paddings[0][cluster],
      );
      levels.clusterBottom = outlines.map(
        ({ left }, cluster) =>
          levels.top[levelOf[left[left.length - 1]]] + borderLevels.paddings[1][cluster],
      );
      hugMembers(slid, levels, borderLevels.titleSpare);
      return levels;
    },
    findBoxes(slid, levels) {
      const { clusters, outlines, kind, clusterOf, borderSignAt, levelOf } = slid.hierarchy;
      const { clusterTop, clusterBottom } = levels;
      const boxes = inner.findBoxes(slid, levels);
      kind.forEach((own, vertex) => {
        const cluster = clusterOf[vertex];
        if (own !== Kind.borderPort && clusters.groupOf[cluster] !== vertex) return;
        const [left, right] = [
          slid.x[outlines[cluster].left[0]],
          slid.x[outlines[cluster].right[0]],
        ];
        // A border port's box is its group's top or bottom.
        const sign = own === Kind.borderPort ? borderSignAt[levelOf[vertex]] : 0;
        const top = (sign < 0 ? clusterBottom : clusterTop)[cluster];
        const bottom = (sign > 0 ? clusterTop : clusterBottom)[cluster];
        boxes[vertex] = {
          x: (left + right) / 2,
          y: (top + bottom) / 2,
          width: right - left,
          height: bottom - top,
        };
      });
      return boxes;
    },
  };
};

/** Ends on a group have no pins, so parallel edges there are compared with each other. */
function bundlesAtBorderPorts({
  hierarchy: { edgeOf, top, kind, flow },
  ordered,
}: Pinned): number[][] {
  const bundles: number[][] = [];
  edgeOf.forEach((edge, chain) => {
    if (kind[top[chain]] === Kind.borderPort) (bundles[flow.leaderOf[edge]] ??= []).push(2 * chain);
  });
  const rankOf = (halfEdge: number): number =>
    ordered.rank[ordered.lower[linkAt(ordered, halfEdge)]];
  return bundles.filter((bundle) => bundle.sort((a, b) => rankOf(a) - rankOf(b)).length > 1);
}
