// How earlier pictures were made. A layout gives the same result for the same input and `previous`, so
// a graph that returns to an earlier state gets its earlier picture, and with the data as they are now.
import type { AnyResult, Basis } from '../../picture/picture.js';
import type { Order } from './orders.js';

/** The most that are kept, and the most nodes and edges in all of their drawings. */
const [MOST_MEMOS, MOST_ITEMS] = [200, 100_000];

export interface Memo {
  /** What the layout was given. */
  previous?: AnyResult;
  /** The orders that the user or the application had asked for by then. */
  orders: Order[];
}

interface Entry extends Memo {
  print: number;
  size: number;
  /** The caller's own graph, which an undo brings back. */
  input: WeakRef<object>;
}

/** A number for all that a layout goes by. Should two graphs share one, a picture is less steady. */
export function fingerprint({ source, fold, graph }: Basis): number {
  let [low, high] = [0, 0];
  const mix = (value: number): void => {
    low = Math.imul(low ^ value, 0x01000193) + 1;
    high = Math.imul(high ^ value, 0x5bd1e995) ^ (high >>> 15);
  };
  const mixText = (text = ''): void => {
    for (let at = 0; at < text.length; at++) mix(text.charCodeAt(at));
    mix(-1);
  };
  fold.nodes.forEach((node, at) => {
    mixText(source.keys[node]);
    mix(node);
    mix(graph.parent?.[at] ?? -1);
    for (const size of [graph.width[at], graph.height[at]]) mix(16 * size);
  });
  fold.edges.forEach((edge, at) => {
    const fields = source.model.edgeFields?.[edge];
    mix(graph.source[at]);
    mix(graph.target[at]);
    mix(16 * (graph.label?.[at]?.width ?? 0));
    mixText(fields?.sourcePort);
    mixText(fields?.targetPort);
  });
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export class Memory {
  /** From the newest. */
  private entries: Entry[] = [];

  /** Of several pictures of one structure, that of this very version of the data, or else the last. */
  recall(print: number, { source }: Basis): Memo | undefined {
    const alike = this.entries.filter((entry) => entry.print === print);
    return alike.find(({ input }) => input.deref() === source.input) ?? alike[0];
  }

  keep(print: number, { source, graph }: Basis, { previous, orders }: Memo): void {
    const size = previous ? graph.nodeCount + graph.edgeCount : 0;
    const others = this.entries.filter((entry) => {
      const input = entry.input.deref();
      return entry.print !== print || (input && input !== source.input);
    });
    // Changes that no layout sees share a drawing. The last is always kept, as its result holds it anyway.
    const counted = new Set([previous]);
    let items = size;
    const kept = others.slice(0, MOST_MEMOS - 1).filter((entry) => {
      if (counted.size < counted.add(entry.previous).size) items += entry.size;
      return items <= MOST_ITEMS || !entry.previous || entry.previous === previous;
    });
    this.entries = [{ previous, orders, print, size, input: new WeakRef(source.input) }, ...kept];
  }
}
