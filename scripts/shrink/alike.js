// Orders texts so that they compress well. A repeat is found only nearby, and costs by how far back it is.

/** How many characters two texts must share for that to be a repeat. */
const RUN = 4;
/** Texts that were neighbours are mostly kept or dropped together, which is worth this many runs. */
const NEIGHBOURS = 2;

/** By two texts: how much they share. A run counts for less, the more texts have it. */
function likenessOf(texts) {
  const holders = new Map();
  texts.forEach((text, at) => {
    const runs = new Set();
    for (let end = RUN; end <= text.length; end++) runs.add(text.slice(end - RUN, end));
    for (const run of runs) if (!holders.get(run)?.push(at)) holders.set(run, [at]);
  });
  const likeness = texts.map((_, one) =>
    Float64Array.from(texts, (_, other) => (Math.abs(one - other) === 1 ? NEIGHBOURS : 0)),
  );
  for (const all of holders.values())
    for (const one of all) for (const other of all) likeness[one][other] += 1 / all.length;
  return likeness;
}

/** The two chains that share most for their lengths. */
function closestPair(chains) {
  let [pair, most] = [undefined, -1];
  for (const second of chains) {
    for (const first of chains) {
      if (first === second) break;
      const density = first.shared[second.at] / (first.length * second.length);
      if (density > most) [pair, most] = [[first, second], density];
    }
  }
  return pair;
}

/** The indices of the texts, with those that are alike near each other. It joins chains end to end. */
export function orderAlike(texts) {
  const likeness = likenessOf(texts);
  function costOf(order) {
    let [cost, end] = [0, 0];
    const middles = order.map((at) => (end += texts[at].length) - texts[at].length / 2);
    for (let one = 0; one < order.length; one++)
      for (let other = 0; other < one; other++)
        cost += likeness[order[one]][order[other]] * Math.log(middles[one] - middles[other]);
    return cost;
  }

  const chains = texts.map(({ length }, at) => ({
    at,
    order: [at],
    length,
    shared: likeness[at].slice(),
  }));
  const bothWays = ({ order }) => [order, order.toReversed()];
  while (chains.length > 1) {
    const [first, second] = closestPair(chains);
    const joined = bothWays(first).flatMap((head) =>
      bothWays(second).map((tail) => [...head, ...tail]),
    );
    const costs = joined.map(costOf);
    first.order = joined[costs.indexOf(Math.min(...costs))];
    first.length += second.length;
    chains.splice(chains.indexOf(second), 1);
    for (const other of chains)
      other.shared[first.at] = first.shared[other.at] += second.shared[other.at];
  }
  return chains[0]?.order ?? [];
}

/** Whether words, as against arithmetic, lie more in the first half of a text than in the second. */
export function startsWithWords(text) {
  const [first, second] = [text.slice(0, text.length / 2), text.slice(text.length / 2)].map(
    (half) => (half.match(/[a-zA-Z ]{4,}/g) ?? []).join('').length,
  );
  return first > second;
}
