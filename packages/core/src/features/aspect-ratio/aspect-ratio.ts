// `aspectRatio`: the shape that separate parts are packed towards.
import type { Feature, Packer } from '../../layout/pipeline.js';
import { numberOption, type Option } from '../../options/option.js';
import { packTowards } from './pack-towards.js';

/** Width over height of the final drawing, so an algorithm that runs sideways wants its inverse. */
export const aspectRatioOption: Option<number, number | undefined> = /* @__PURE__ */ numberOption(
  undefined,
  { min: 0.01, max: 100 },
);

const options = { aspectRatio: aspectRatioOption };

export const aspectRatio: Feature<typeof options> = {
  options,
  join({ settings: { aspectRatio: ratio } }, inner) {
    if (!ratio) return undefined;
    const own: Packer = (sizes, spacing) => packTowards(sizes, spacing, ratio);
    own.aspectRatio = ratio;
    return { place: (graph, direction, packer = own) => inner.place(graph, direction, packer) };
  },
};
