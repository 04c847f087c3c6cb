import type { EdgeData, NodeData, Side } from '@espalier/core';
import { opposite } from '@espalier/core/internal/view';

export const sideOfPort = (node: NodeData, port: unknown): Side | undefined =>
  node.ports?.find(({ id }) => id === port)?.side;

/**
 * The port for an edge that a node is given without one being named: its first on the side where
 * `like` has that end, or opposite the other. Failing those, edges leave right or down.
 */
export function defaultPort(
  { ports = [] }: NodeData,
  end: keyof Pick<EdgeData, 'source' | 'target'>,
  like: { same?: Side; other?: Side },
): string | undefined {
  const known = like.same ?? (like.other && opposite(like.other));
  const usual: Side[] = end === 'source' ? ['right', 'bottom'] : ['left', 'top'];
  return ports?.find(({ side }) => side && (known ? [known] : usual).includes(side))?.id;
}
