/** Something that wants a place on a line. */
export interface Claim {
  wish: number;
  weight: number;
  least: number;
  most: number;
  /** From the one before it. */
  gap: number;
  /** What it is given. */
  place: number;
}

export const claim = (
  wish: number,
  weight: number,
  least: number,
  most: number,
  gap: number,
): Claim => ({ wish, weight, least, most, gap, place: wish });

/** Whether there is room for all. */
export function fits(claims: Claim[]): boolean {
  for (let at = 0, place = -Infinity; at < claims.length; at++) {
    place = Math.max(claims[at].least, place + claims[at].gap);
    if (place > claims[at].most + 1e-9) return false;
  }
  return true;
}

/** Narrows the gaps in each stretch that lacks room, but none below `leastGap`. */
export function narrow(claims: Claim[], leastGap: number): void {
  for (let pass = 0; pass < 12 && !fits(claims); pass++) {
    let hasChanged = false;
    for (let from = 0, to = 1; from < claims.length; from = to++) {
      // The stretch that is pushed along by the claim at its start.
      const { least } = claims[from];
      let scale = 1;
      let tightest = from;
      for (
        let sum = 0;
        to < claims.length && least + sum + claims[to].gap > claims[to].least;
        to++
      ) {
        sum += claims[to].gap;
        const share = (claims[to].most - least) / sum;
        if (share >= scale || !(share > 0)) continue;
        scale = share;
        tightest = to;
      }
      for (let at = from + 1; at <= tightest; at++) {
        if (claims[at].gap <= leastGap) continue;
        claims[at].gap = Math.max(leastGap, claims[at].gap * Math.max(scale, 0.5));
        hasChanged = true;
      }
    }
    if (!hasChanged) break;
  }
  for (let pass = 0; leastGap === 0 && !fits(claims) && pass <= 20; pass++)
    for (const claim of claims) claim.gap *= pass < 20 ? 0.85 : 0;
}

/**
 * Places the claims in their order, as near to their wishes as their gaps allow, by pooling adjacent
 * violators (Ayer, Brunk, Ewing, Reid and Silverman). Places are reckoned less the gaps before them.
 */
export function spreadOut(claims: Claim[]): void {
  // By pool: its first claim, which holds its place, and its weight.
  const firsts: number[] = [];
  const weights: number[] = [];
  let pools = 0;
  let offset = 0;
  for (let at = 0; at < claims.length; at++) {
    let { weight } = claims[at];
    let place = claims[at].wish - (offset += claims[at].gap);
    let first = at;
    while (pools > 0 && claims[firsts[pools - 1]].place > place) {
      first = firsts[--pools];
      weight += weights[pools];
      place += ((claims[first].place - place) * weights[pools]) / weight;
    }
    claims[first].place = place;
    firsts[pools] = first;
    weights[pools++] = weight;
  }
  for (let at = claims.length - 1, most = Infinity; at >= 0; at--) {
    if (at < firsts[pools - 1]) pools--;
    most = Math.min(most, claims[at].most - offset);
    claims[at].place = Math.min(claims[firsts[pools - 1]].place, most) + offset;
    offset -= claims[at].gap;
  }
  for (let at = 0, least = -Infinity; at < claims.length; at++) {
    least = Math.max(least + claims[at].gap, claims[at].least);
    claims[at].place = Math.max(claims[at].place, least);
  }
}
