// The `sourceLabel`, `targetLabel` and `outsideLabel` of a stored drawing.
import { isObject } from '../../errors.js';
import type { SideLabel, SideLabels } from '../../graph/graph.js';
import { pick } from '../../graph/subgraph.js';
import { isLength, isPoint } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';

export const KINDS = ['sourceLabel', 'targetLabel', 'outsideLabel'] as const;

/** Fields of these names were once free for the caller's use, so a malformed one is passed over. */
function storedLabel(given: unknown): SideLabel | undefined {
  if (!isObject(given)) return undefined;
  const { text, width, height, angle } = given;
  return isPoint(given) && isLength(width) && isLength(height) && typeof (text ?? '') === 'string'
    ? {
        ...(typeof text === 'string' && { text }),
        x: given.x,
        y: given.y,
        width,
        height,
        ...(typeof angle === 'number' && Math.abs(angle) <= 90 && { angle }),
      }
    : undefined;
}

export const sideLabelFields: Fields = {
  afterEdges(model, drawing) {
    if (!drawing) return;
    for (const kind of KINDS) {
      const items = kind === 'outsideLabel' ? model.nodes : model.edges();
      const labels = items.map((item) => storedLabel((item as Record<string, unknown>)[kind]));
      if (labels.some(Boolean)) (model.graph.sideLabels ??= {})[kind] = labels;
    }
  },
};

/** Those of the chosen nodes and edges. */
export const pickSideLabels = (all: SideLabels, nodes: Int32Array, edges: Int32Array): SideLabels =>
  Object.fromEntries(
    KINDS.map((kind) => [
      kind,
      all[kind] && pick(all[kind], kind === 'outsideLabel' ? nodes : edges),
    ]),
  );
