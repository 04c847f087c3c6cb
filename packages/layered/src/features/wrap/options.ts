import { aspectRatioOption } from '@espalier/core/internal/features';
import { booleanOption, type Graph, type Option } from '@espalier/core/toolkit';

/** What a part has to know of the drawing that it will be packed into. */
export interface Whole {
  area: number;
  /** By node of the input. */
  parent: Int32Array | undefined;
}

/** Fewer nodes than this read better in one row, whatever the shape. */
export const FEWEST_NODES = 4;

/** What a node takes of the gaps round it, with its share of the channels. */
const GAP = 55;

/** About how much of a drawing some nodes will take. */
export const areaOf = ({ width, height }: Graph): number =>
  width.reduce((sum, own, node) => sum + (own + GAP) * (height[node] + GAP), 0);

const aspectRatio: typeof aspectRatioOption = {
  resolve: (given, name, model, others) =>
    aspectRatioOption.resolve(given ?? (others.wrap ? 1.6 : undefined), name, model, others),
};

const whole: Option<never, Whole | undefined> = {
  isDerived: true,
  resolve: (_given, _name, { graph }, { wrap }) =>
    wrap ? { area: areaOf(graph), parent: graph.parent } : undefined,
};

export const WRAP_OPTIONS = { wrap: booleanOption(false), aspectRatio, whole };

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof WRAP_OPTIONS> {}
}
