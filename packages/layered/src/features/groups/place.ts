// Placing and routing with regions. Each side of a region is one variable, which keeps others out
// like a node. Its top and its bottom lie on caps, which are as thick as its padding.
import { NONE } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { Kind } from '../../model/skeleton.js';
import { topological } from '../../model/topological.js';
import { chooseLabelSides } from '../../place/label-sides.js';
import type { Seated } from '../../place/types.js';
import type { Join } from '../../steps/index.js';
import { addBorders, findBorders, type Borders } from './borders.js';
import { fitInnerGaps, measureCaps, spacingsByCaps, type Caps } from './caps.js';
import { fitBorders } from './fit-borders.js';
import { hugMembers } from './hug.js';
import { addRegionArcs, flowInRegions, weighInRegions } from './weights.js';

export const placeRegions: Join = (_, inner) => {
  let borders: Borders;
  let caps: Caps;
  return {
    seatEnds(arranged, isIdle) {
      arranged.ordered.linkChain.forEach(
        (chain, link) => (isIdle[link] = +(arranged.skeleton.edgeOf[chain] === NONE)),
      );
      return inner.seatEnds(arranged, isIdle);
    },
    measurePieces(seated) {
      if (seated.graph.label) chooseLabelSides(seated, bundlesAtGates(seated));
      const breadths = inner.measurePieces(seated);
      addBorders(seated, breadths, (borders = findBorders(seated)));
      return breadths;
    },
    *placePieces(spaced) {
      const { skeleton, ordered, spacing } = spaced;
      // A side's pieces have different ranks, so those no longer sort the variables.
      spacing.order = new Int32Array(topological(spacing.left, spacing.right, ordered.count));
      const flow = flowInRegions(skeleton);
      const x = yield* inner.placePieces({ ...spaced, skeleton: { ...skeleton, flow } });
      fitBorders(spaced, x);
      return x;
    },
    weighLinks: (seated) => weighInRegions(seated, inner.weighLinks),
    poseProblem: (spaced, weights) => addRegionArcs(spaced, inner.poseProblem(spaced, weights)),
    measureLevels(slid) {
      const measured = inner.measureLevels(slid, spacingsByCaps(slid));
      caps = measureCaps(slid, measured, borders.jogs);
      return measured;
    },
    measureGaps: (slid, measured) =>
      fitInnerGaps(slid, measured, inner.measureGaps(slid, measured)),
    *stackLevels(slid, measured, heights) {
      const levels = yield* inner.stackLevels(slid, measured, heights);
      const { outlines, levelOf } = slid.skeleton;
      levels.regionTop = outlines.map(
        ({ left }, region) => levels.bottom[levelOf[left[0]]] - caps.paddings[0][region],
      );
      levels.regionBottom = outlines.map(
        ({ left }, region) => levels.top[levelOf[left[left.length - 1]]] + caps.paddings[1][region],
      );
      hugMembers(slid, levels, caps.titleSpare);
      return levels;
    },
    findBoxes(slid, levels) {
      const { regions, outlines, kind, regionOf, capAt, levelOf } = slid.skeleton;
      const { regionTop, regionBottom } = levels;
      const boxes = inner.findBoxes(slid, levels);
      kind.forEach((own, vertex) => {
        const region = regionOf[vertex];
        if (own !== Kind.gate && regions.groupOf[region] !== vertex) return;
        const [left, right] = [slid.x[outlines[region].left[0]], slid.x[outlines[region].right[0]]];
        // A gate's box is its group's top or bottom.
        const cap = own === Kind.gate ? capAt[levelOf[vertex]] : 0;
        const top = (cap < 0 ? regionBottom : regionTop)[region];
        const bottom = (cap > 0 ? regionTop : regionBottom)[region];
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

/** Ends on a group have no seats, so parallel edges there are compared with each other. */
function bundlesAtGates({ skeleton: { edgeOf, top, kind, flow }, ordered }: Seated): number[][] {
  const bundles: number[][] = [];
  edgeOf.forEach((edge, chain) => {
    if (kind[top[chain]] === Kind.gate) (bundles[flow.leaderOf[edge]] ??= []).push(2 * chain);
  });
  const rankOf = (joint: number): number => ordered.rank[ordered.lower[linkAt(ordered, joint)]];
  return bundles.filter((bundle) => bundle.sort((a, b) => rankOf(a) - rankOf(b)).length > 1);
}
