import type { Point, Size } from '../../geometry/types.js';
import { bestPacking, pack } from '../../layout/pack.js';

/** An earlier arrangement is given up for one that a screen shows this much larger. */
export const WORTH_MOVING = 1.25;

/** The height of the smallest screen of that shape which holds the size. */
export const screenFor = ({ width, height }: Size, ratio: number): number =>
  Math.max(width / ratio, height);

/** `pack`, for the largest scale on a screen whose width over height is `ratio`, if one is given. */
export function packTowards(sizes: readonly Size[], spacing: number, ratio?: number): Point[] {
  if (!ratio) return pack(sizes, spacing);
  // Many parts leave few holes, so the width that their area asks for is nearly right.
  const [tries, step] = sizes.length > 2000 ? [5, 1.03] : [49, 1.035];
  return bestPacking(
    sizes,
    spacing,
    tries,
    (attempt, area, widest, tallest) =>
      Math.max(Math.sqrt(area * ratio), widest, tallest * ratio) * step ** (attempt - (tries >> 1)),
    (wide, tall) => {
      const [width, height] = [Math.max(1, wide - spacing), Math.max(1, tall - spacing)];
      // Of those that are about as large, the one that is nearest to the shape.
      return (
        screenFor({ width, height }, ratio) * (1 + Math.abs(Math.log(width / height / ratio)) / 10)
      );
    },
  );
}
