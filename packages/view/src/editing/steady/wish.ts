// A drop beside a sibling. The application may refuse it or apply it later, so it waits for the data.
import { NONE } from '@espalier/core/internal/view';
import type { Source } from '../../graph/source.js';
import type { NodeSprite } from '../../picture/sprites.js';
import type { Order } from './orders.js';
import type { Place } from '../places/place.js';

export interface Wish {
  order: Order;
  /** Whether the data are as the drop asked. */
  isIn(source: Source): boolean;
}

/** Nothing for a place that names no order. */
export function wishOf(moved: readonly NodeSprite[], place: Place): Wish | undefined {
  const siblings = place.order?.map(({ key }) => key);
  if (!siblings) return undefined;
  const carried = new Set(moved.map(({ key }) => key));
  const [tops, anchor] = [siblings.filter((key) => carried.has(key)), place.node.key];
  const [parent, regroups] = [place.parent?.key, place.group !== undefined];
  return {
    order: { keys: place.isBefore ? [...tops, anchor] : [anchor, ...tops], anchor },
    isIn(source) {
      const { graph } = source.model;
      const nodes = [anchor, ...tops].map((key) => source.indexOf(key));
      const isApart = (node: number): boolean => graph.parent?.[node] !== graph.parent?.[nodes[0]];
      if (nodes.includes(NONE) || (regroups && nodes.some(isApart))) return false;
      const wanted = siblings.map((key) => source.indexOf(key)).filter((node) => node !== NONE);
      const isWanted = (list: number[]): boolean => list.every((node, at) => node === wanted[at]);
      const isSibling = new Set(wanted);
      /** For each node that has an edge to all the siblings: they, in the order of those edges. */
      const listsOf = (from: Int32Array, to: Int32Array): [number, number[]][] => {
        const parents = from.filter((own, edge) => to[edge] === nodes[0] && !isSibling.has(own));
        const children = new Map(Array.from(parents, (own) => [own, new Set<number>()]));
        from.forEach((own, edge) => isSibling.has(to[edge]) && children.get(own)?.add(to[edge]));
        return [...children].flatMap(([own, all]) =>
          all.size === wanted.length ? [[own, [...all]]] : [],
        );
      };
      const below = listsOf(graph.source, graph.target);
      if (parent !== undefined)
        return below.some(([own, list]) => source.keys[own] === parent && isWanted(list));
      const lists = below.length > 0 ? below : listsOf(graph.target, graph.source);
      return lists.length > 0
        ? lists.some(([, list]) => isWanted(list))
        : isWanted(wanted.toSorted((a, b) => a - b));
    },
  };
}
