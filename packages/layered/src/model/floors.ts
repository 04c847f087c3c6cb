// *Floors* are the layers and, around them, the *caps* on which groups start and end. Each cap lies
// just outside those of the groups inside it that start or end with the same layer:
//
//     top cap of G · top cap of H · layer · bottom cap of H · layer · bottom cap of G
import { indices } from '@espalier/core/toolkit';

export interface Floors {
  count: number;
  /** By floor: its layer, or `NONE` for a cap; and how many layers come before it. */
  layerAt: ArrayLike<number>;
  layersBefore: ArrayLike<number>;
  /** By floor: 1 for a top cap, −1 for a bottom cap. */
  capAt: number[];
  ofLayer: Int32Array;
  /** By region: its caps. Those of lanes, and of the whole, lie beyond all floors. */
  top: Int32Array;
  bottom: Int32Array;
}

/** The layers alone. */
export function bareFloors(layerOf: Int32Array): Floors {
  const count = layerOf.reduce((most, layer) => Math.max(most, layer), 0) + 1;
  const layers = indices(count + 1);
  return {
    count,
    layerAt: layers.subarray(0, count),
    layersBefore: layers,
    capAt: [],
    ofLayer: layers,
    top: Int32Array.of(-1),
    bottom: Int32Array.of(count),
  };
}
