import { earlierOption, type Earlier, type Option } from '@espalier/core/toolkit';

export interface Past extends Earlier {
  /** The ids of the nodes that have lost an edge or a member since. */
  bereft: Set<string>;
  /** The drawing is fitted to a bounding box, as the earlier one is taken to have been. */
  isStretched: boolean;
}

const previous: Option<unknown, Past | undefined> = {
  pack: (past, packing) => earlierOption.pack?.(past, packing),
  within: (past, inside, ids) => earlierOption.within?.(past, inside, ids),
  resolve(given, name, model, others) {
    const earlier = earlierOption.resolve(given, name, model, others);
    // Transformed places say nothing of the layers and orders that they came from.
    if (!earlier || others.transform) return undefined;
    const kept = new Set([...earlier.nodes, ...earlier.edges]);
    const { nodes, edges = [] } = earlier.drawing;
    const ids = [
      ...nodes.flatMap((node) => (kept.has(node) ? [] : (node?.parent ?? []))),
      ...edges.flatMap((edge) => (kept.has(edge) ? [] : [edge?.source, edge?.target])),
    ];
    return { ...earlier, bereft: new Set(ids.map(String)), isStretched: !!others.boundingBox };
  },
};

export const PREVIOUS_OPTIONS = { previous };

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof PREVIOUS_OPTIONS> {}
}
