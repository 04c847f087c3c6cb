import type { NodeData, Side } from '@espalier/core';
import { opposite } from '@espalier/core/internal/view';

export const sideOfPort = (node: NodeData, port: unknown): Side | undefined =>
  node.ports?.find(({ id }) => id === port)?.side;

/**
 * The port for an edge that names none: the node's first on the side that this end had, or opposite
 * that of the other end. With neither known, edges run right or down.
 */
export function defaultPort(
  { ports }: NodeData,
  end: 'source' | 'target',
  like: { same?: Side; other?: Side },
): string | undefined {
  const known = like.same ?? (like.other && opposite(like.other));
  const usual: Side[] = end === 'source' ? ['right', 'bottom'] : ['left', 'top'];
  return ports?.find(({ side }) => side && (known ? [known] : usual).includes(side))?.id;
}
