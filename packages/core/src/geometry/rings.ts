/** One degree, in radians. */
export const DEGREE = Math.PI / 180;

/**
 * A radius at which discs on a ring are apart, when a stretch of ring as long as the `breadth` that
 * they need spans `angle` radians. `reach` is the radius of the largest.
 */
export const ringRadius = (breadth: number, angle: number, reach: number): number =>
  Math.sqrt((breadth / angle) ** 2 + reach ** 2);
