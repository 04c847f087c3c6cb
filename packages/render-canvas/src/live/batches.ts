import type { NodeStyle } from '@espalier/core/scene';

/** Items that look alike, and so need the context set up only once. */
export interface Batch<Item> {
  style: NodeStyle;
  alpha: number;
  items: Item[];
}

interface Styled {
  readonly style: NodeStyle;
  readonly opacity: number;
}

export const alphaOf = ({ style, opacity }: Styled): number => opacity * (style.opacity ?? 1);

/** Sorts items by their colours, line and opacity. Batches are in the order of their first items. */
export function batches<Item extends Styled>(items: readonly Item[]): Iterable<Batch<Item>> {
  const byLook = new Map<string, Batch<Item>>();
  let [batch, lastStyle]: [Batch<Item>?, NodeStyle?] = [];
  for (const item of items) {
    const { style } = item;
    const alpha = alphaOf(item);
    if (!batch || style !== lastStyle || alpha !== batch.alpha) {
      const look = `${style.fill}|${style.stroke}|${style.strokeWidth}|${style.dash}|${alpha}`;
      batch = byLook.get(look);
      if (!batch) byLook.set(look, (batch = { style, alpha, items: [] }));
      lastStyle = style;
    }
    batch.items.push(item);
  }
  return byLook.values();
}
