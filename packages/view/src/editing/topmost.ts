/**
 * Of some nodes, those that none of the others leads to, in their order; and all that they lead to,
 * themselves included. On a cycle, the first counts as the top. O(what is reached).
 */
export function topmost<Node>(
  nodes: readonly Node[],
  next: (node: Node) => Iterable<Node>,
): { tops: Node[]; reached: Set<Node> } {
  const [tops, reached] = [new Set<Node>(), new Set<Node>()];
  for (const start of nodes) {
    if (reached.has(start)) continue;
    tops.add(start);
    reached.add(start);
    for (const stack = [start]; stack.length > 0;) {
      for (const node of next(stack.pop() as Node)) {
        if (node !== start) tops.delete(node);
        if (reached.size < reached.add(node).size) stack.push(node);
      }
    }
  }
  return { tops: [...tops], reached };
}

/** Items by key, each list in their order. */
export function listsBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!lists.get(key)?.push(item)) lists.set(key, [item]);
  }
  return lists;
}
