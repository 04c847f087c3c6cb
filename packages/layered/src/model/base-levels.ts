// *Base levels* are the layers and, around them, the *border levels* on which groups start and end.
// Each lies just outside those of the groups inside it that start or end with the same layer:
//
//     top of G · top of H · layer · bottom of H · layer · bottom of G
import { indices } from '@espalier/core/toolkit';

export interface BaseLevels {
  count: number;
  /** By base level: its layer, or `NONE` for a border level; and how many layers come before it. */
  layerAt: ArrayLike<number>;
  layersBefore: ArrayLike<number>;
  /** By base level: 1 for a top border level, −1 for a bottom border level. */
  borderSignAt: number[];
  ofLayer: Int32Array;
  /** By cluster: its border levels. Those of lanes, and of the whole, lie beyond all base levels. */
  top: Int32Array;
  bottom: Int32Array;
}

/** The layers alone. */
export function bareBaseLevels(layerOf: Int32Array): BaseLevels {
  const count = layerOf.reduce((most, layer) => Math.max(most, layer), 0) + 1;
  const layers = indices(count + 1);
  return {
    count,
    layerAt: layers.subarray(0, count),
    layersBefore: layers,
    borderSignAt: [],
    ofLayer: layers,
    top: Int32Array.of(-1),
    bottom: Int32Array.of(count),
  };
}
