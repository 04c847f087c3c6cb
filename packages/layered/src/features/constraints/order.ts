import type { Join } from '../../steps/index.js';
import type { Pair } from '../../steps/order.js';

/** The pairs that `leftToRight` asks for. */
export const leftToRight: Join = ({ graph, settings: { rules } }, inner) =>
  rules && {
    findPairs(hierarchy) {
      const localOf = new Map(rules.map((_, node) => [graph.inputNode?.[node] ?? node, node]));
      const own = rules.flatMap(({ leftOf }, node) =>
        leftOf.flatMap((other): Pair[] =>
          localOf.has(other) ? [[node, localOf.get(other) as number]] : [],
        ),
      );
      return [...own, ...(inner.findPairs?.(hierarchy) ?? [])];
    },
  };
