import type { Attributes } from './attributes.js';
import type { Context } from './context.js';
import type { Omission } from './omissions.js';
import type { Names } from './text.js';

/** A node, an edge, a cluster or the graph. */
export interface Item {
  attributes: Attributes;
  names: Names;
  context: Context;
  /** Whether it has a fill behind its text. */
  isFilled?: boolean;
  /** An item that is not seen loses nothing, so it gives no warning of what is not drawn. */
  isInvisible?: boolean;
}

/** Warns that what the attribute `name` asks for is not drawn. */
export function omitAt(kind: Omission, name: string, item: Item): void {
  const value = item.attributes.peek(name);
  if (value && !item.isInvisible) item.context.source.omit(kind, value.place);
}
