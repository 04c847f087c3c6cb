/** Something that wants a place on a line. */
export interface Claim {
  wish: number;
  weight: number;
  least: number;
  most: number;
  /** From the one before it. */
  gap: number;
}

/** Whether there is room for all. */
export function fits(claims: Claim[]): boolean {
  let at = -Infinity;
  return claims.every(({ least, most, gap }) => (at = Math.max(least, at + gap)) <= most + 1e-9);
}

/** Narrows the gaps in each stretch that lacks room, but none below `floor`. */
export function narrow(claims: Claim[], floor: number): void {
  for (let pass = 0; pass < 12 && !fits(claims); pass++) {
    for (let from = 0, to = 1; from < claims.length; from = to++) {
      // The stretch that is pushed along by the claim at its start.
      let [sum, scale, tightest] = [0, 1, from];
      for (
        ;
        to < claims.length && claims[from].least + sum + claims[to].gap > claims[to].least;
        to++
      ) {
        sum += claims[to].gap;
        const share = (claims[to].most - claims[from].least) / sum;
        if (share < scale && share > 0) [scale, tightest] = [share, to];
      }
      for (const claim of claims.slice(from + 1, tightest + 1))
        claim.gap = Math.max(Math.min(floor, claim.gap), claim.gap * Math.max(scale, 0.5));
    }
  }
  for (let pass = 0; floor === 0 && !fits(claims) && pass <= 20; pass++)
    for (const claim of claims) claim.gap *= pass < 20 ? 0.85 : 0;
}

/**
 * Places the claims in their order, as near to their wishes as their gaps allow, by pooling adjacent
 * violators (Ayer, Brunk, Ewing, Reid and Silverman).
 */
export function spreadOut(claims: Claim[]): number[] {
  let sum = 0;
  const offsets = claims.map(({ gap }) => (sum += gap));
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
