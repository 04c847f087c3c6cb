// Packs components where an earlier drawing had them. The option itself is each layout's own.
import { pack } from '../../layout/pack.js';
import type { Feature, Job, Packer } from '../../layout/pipeline.js';
import type { OptionSet } from '../../layout/types.js';
import { pinnedNodes } from '../fixed/pinned.js';

export const previous: Feature = {
  join(job, inner) {
    const option = previousOptionOf(job);
    if (!option?.pack) return undefined;
    const pinned = pinnedNodes(job.model.graph);
    const isStretched = !!job.settings.boundingBox;
    return {
      place: (graph, direction, packer: Packer = pack) =>
        inner.place(
          graph,
          direction,
          (sizes, spacing, parts) =>
            option.pack?.(job.settings.previous, {
              ...parts,
              sizes,
              spacing,
              pinned,
              isStretched,
              aspectRatio: packer.aspectRatio,
            }) ?? packer(sizes, spacing, parts),
        ),
    };
  },
};

/** The layout's `previous` option, unless a `transform`, which cannot be undone, hides its places. */
export const previousOptionOf = ({ definition, settings }: Job): OptionSet[string] | undefined =>
  settings.transform ? undefined : definition.options?.previous;
