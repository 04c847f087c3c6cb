// Which levels there are, and on which of them each label stands.
import { NONE } from '@espalier/core/toolkit';
import type { Plan } from './plan.js';

export class Levels {
  /** By level, as in `Skeleton`. */
  readonly floorAt: number[] = [];
  readonly layerAt: number[] = [];
  readonly capAt: number[] = [];
  private readonly levelAt: Int32Array;
  private readonly thickness: number[] = [];

  /** `addLevels` asks for those that are no floors: halfway between two, or beyond them all. */
  constructor(
    { graph, regions, floors, layerOf }: Plan,
    addLevels: (need: (floor: number, size?: number) => void) => void,
  ) {
    const room = new Float64Array(2 * floors.count + 3).fill(NONE);
    const need = (floor: number, size = 0): unknown =>
      (room[2 * floor + 2] = Math.max(room[2 * floor + 2], size));
    for (let floor = 0; floor < floors.count; floor++) need(floor);
    layerOf.forEach(
      (layer, node) =>
        regions.insideOf[node] === NONE && need(floors.ofLayer[layer], graph.height[node]),
    );
    addLevels(need);
    this.levelAt = new Int32Array(room.length);
    room.forEach((size, half) => {
      if (size === NONE) return;
      const floor = half / 2 - 1;
      this.levelAt[half] = this.floorAt.push(floor) - 1;
      this.layerAt.push(half % 2 ? NONE : (floors.layerAt[floor] ?? NONE));
      this.capAt.push(half % 2 ? 0 : (floors.capAt[floor] ?? 0));
      this.thickness.push(size);
    });
  }

  of(floor: number): number {
    return this.levelAt[2 * floor + 2];
  }

  /** The level between two others, near their middle, that a label thickens least; or `NONE`. */
  forLabel(top: number, bottom: number, height: number): number {
    const { thickness, layerAt, floorAt } = this;
    const middle = (top + bottom) / 2;
    let best = NONE;
    let least = Infinity;
    for (let away = 0; away <= bottom - middle && (away < 5 || best === NONE); away++) {
      for (let side = 0; side < 2; side++) {
        const level = side ? Math.ceil(middle) + away : Math.floor(middle) - away;
        if (
          level <= top ||
          level >= bottom ||
          (layerAt[level] === NONE && floorAt[level] % 1 === 0)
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
