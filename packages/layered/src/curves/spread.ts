/** Something that wants a place on a line. */
export interface Claim {
  wish: number;
  weight: number;
  least: number;
  most: number;
  /** From the one before it. */
  gap: number;
}

/** Whether there is room for all, with their gaps times `scale`. */
export function fits(claims: Claim[], scale: number): boolean {
  let at = -Infinity;
  return claims.every(({ least, most, gap }) => (at = Math.max(least, at + scale * gap)) <= most);
}

/**
 * Places the claims in their order, as near to their wishes as their gaps allow, by pooling adjacent
 * violators (Ayer, Brunk, Ewing, Reid and Silverman). Gaps that do not fit all shrink alike.
 */
export function spreadOut(claims: Claim[]): number[] {
  let scale = 1;
  while (scale > 1e-4 && !fits(claims, scale)) scale *= 0.92;

  let sum = 0;
  const offsets = claims.map(({ gap }) => (sum += scale * gap));
  const pools: { count: number; weight: number; place: number }[] = [];
  claims.forEach(({ wish, weight }, at) => {
    const pool = { count: 1, weight, place: wish - offsets[at] };
    for (let last; (last = pools.at(-1)) && last.place > pool.place; pools.pop()) {
      pool.count += last.count;
      pool.weight += last.weight;
      pool.place += ((last.place - pool.place) * last.weight) / pool.weight;
    }
    pools.push(pool);
  });
  const places = pools.flatMap(({ count, place }) => new Array<number>(count).fill(place));
  for (let at = places.length - 1, most = Infinity; at >= 0; at--)
    places[at] = Math.min(places[at], (most = Math.min(most, claims[at].most - offsets[at])));
  for (let at = 0, least = -Infinity; at < places.length; at++)
    places[at] =
      Math.max(places[at], (least = Math.max(least, claims[at].least - offsets[at]))) + offsets[at];
  return places;
}
