// Which levels there are, and on which of them each label stands.
import { NONE } from '@espalier/core/toolkit';
import type { Plan } from './plan.js';

export class Levels {
  /** By level, as in `Hierarchy`. */
  readonly baseLevelAt: number[] = [];
  readonly layerAt: number[] = [];
  readonly borderSignAt: number[] = [];
  private readonly levelAt: Int32Array;
  private readonly thickness: number[] = [];

  /** `addLevels` asks for those that are no base levels: halfway between two, or beyond them all. */
  constructor(
    { graph, clusters, baseLevels, layerOf }: Plan,
    addLevels: (need: (baseLevel: number, size?: number) => void) => void,
  ) {
    const room = new Float64Array(2 * baseLevels.count + 3).fill(NONE);
    const need = (baseLevel: number, size = 0): unknown =>
      (room[2 * baseLevel + 2] = Math.max(room[2 * baseLevel + 2], size));
    for (let baseLevel = 0; baseLevel < baseLevels.count; baseLevel++) need(baseLevel);
    layerOf.forEach(
      (layer, node) =>
        clusters.insideOf[node] === NONE && need(baseLevels.ofLayer[layer], graph.height[node]),
    );
    addLevels(need);
    this.levelAt = new Int32Array(room.length);
    room.forEach((size, half) => {
      if (size === NONE) return;
      const baseLevel = half / 2 - 1;
      this.levelAt[half] = this.baseLevelAt.push(baseLevel) - 1;
      this.layerAt.push(half % 2 ? NONE : (baseLevels.layerAt[baseLevel] ?? NONE));
      this.borderSignAt.push(half % 2 ? 0 : (baseLevels.borderSignAt[baseLevel] ?? 0));
      this.thickness.push(size);
    });
  }

  of(baseLevel: number): number {
    return this.levelAt[2 * baseLevel + 2];
  }

  /** The level between two others, near their middle, that a label thickens least; or `NONE`. */
  forLabel(top: number, bottom: number, height: number): number {
    const { thickness, layerAt, baseLevelAt } = this;
    const middle = (top + bottom) / 2;
    let best = NONE;
    let least = Infinity;
    for (let away = 0; away <= bottom - middle && (away < 5 || best === NONE); away++) {
      for (let side = 0; side < 2; side++) {
        const level = side ? Math.ceil(middle) + away : Math.floor(middle) - away;
        if (
          level <= top ||
          level >= bottom ||
          (layerAt[level] === NONE && baseLevelAt[level] % 1 === 0)
        )
          continue;
        const cost = Math.max(0, height - thickness[level]) + Math.abs(level - middle);
        if (cost < least) best = level;
        least = Math.min(least, cost);
      }
    }
    if (best !== NONE) thickness[best] = Math.max(thickness[best], height);
    return best;
  }
}
