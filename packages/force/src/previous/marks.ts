// Whether an earlier drawing is this layout's own, under these options, cannot be told from its
// shape. So each node's place carries a *mark*: it is rounded to a lattice finer than a millionth of
// a pixel, and set off from that by a hash of all that bears on the node. Marks survive JSON and any
// common shift. Rounding also removes the error that a shift adds, so a drawing can be repeated exactly.
import { NONE, type Graph, type LayoutDefinition, type Option } from '@espalier/core/toolkit';
import type { Places } from '../shared/pose.js';

type OptionSet = Record<string, Option<unknown, unknown, string>>;

/** The lattice's. No round number is a multiple of it, so a node that is moved loses its mark. */
export const PITCH = 6.1803399e-7;

/** Millionths count. */
export function mix(hash: number, value: unknown): number {
  const mixed = Math.imul(hash ^ (Number(value ?? -1) * 1e6), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Options that only say where to start, or that another one stands for. */
const UNMARKED = /^(seed|random|randomize|previous|minTemperature)$/;

/**
 * By node: a hash of the layout, its options, the node, and the ways to its neighbours, group and
 * members. Ids and indices have no part in it.
 */
export function marksOf(
  { name, options = {} }: { name: string; options?: OptionSet },
  graph: Graph,
  settings: Record<string, unknown>,
  { x, y }: Places,
): Int32Array {
  const { source, target, parent, fixed, width, height, label, group, looped } = graph;
  let common = [
    settings.componentSpacing,
    ...Object.values(settings.componentGaps ?? {}),
    ...(settings.aspectRatio ? [settings.aspectRatio] : []),
  ].reduce<number>(mix, name.length);
  const columns: Record<string, ArrayLike<unknown>[]> = { node: [], edge: [] };
  for (const [key, { column, isDerived }] of Object.entries(options)) {
    if (isDerived || UNMARKED.test(key)) continue;
    if (column) columns[column].push(settings[key] as unknown[]);
    else common = mix(common, settings[key]);
  }
  const fold = (kind: string, at: number, first: number): number =>
    columns[kind].reduce((hash, column) => mix(hash, column[at]), first);
  // A size that is drawn as it is needs no mark.
  const own = new Int32Array(x.length).map((_, node) =>
    fold(
      'node',
      node,
      (group?.[node] || looped?.[node]
        ? [width[node], height[node], ...Object.values(group?.[node]?.padding ?? {})]
        : []
      ).reduce(mix, common),
    ),
  );
  const marks = own.slice();
  const way = (all: Float64Array, from: number, to: number): number =>
    Math.round((all[to] - all[from]) / PITCH);
  // A fixed node is off the lattice and carries no mark, so its neighbours' marks cover it.
  const see = (from: number, to: number, hash: number): void => {
    marks[from] += fixed?.[to]
      ? mix(mix(hash ^ own[to], graph.x?.[to]), graph.y?.[to])
      : mix(mix(hash ^ common, way(x, from, to) / 1e6), way(y, from, to) / 1e6);
  };
  const link = (a: number, b: number, hash: number): void => {
    see(a, b, hash);
    see(b, a, hash);
  };
  source.forEach((node, edge) =>
    link(node, target[edge], fold('edge', edge, mix(1, label?.[edge]?.width))),
  );
  // A group and its only member may be alike and concentric, and must still get different marks.
  parent?.forEach((above, node) => {
    if (above === NONE) return;
    see(node, above, 2);
    see(above, node, 3);
  });
  return marks;
}

/** A mark's offset on an axis, in pitches. Below a half, it leaves the ways between nodes readable. */
export const offsetOf = (mark: number, side: number): number =>
  ((mark >>> (16 * side)) & 0xffff) / 16e4;

/** The layout, with marks on what it draws. */
export const withMarks = <Options extends OptionSet, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
): LayoutDefinition<Options, Facts, Info> => ({
  ...definition,
  *run(graph, settings) {
    const placement = yield* definition.run(graph, settings);
    const { fixed, edgeCount, parent } = graph;
    // Nodes that are only packed keep their round numbers.
    const isMarked = edgeCount > 0 || parent?.some((above) => above !== NONE);
    const pitch = isMarked ? PITCH : 2 ** -24;
    const axes = [placement.x, placement.y];
    const isAnchored = fixed?.includes(1);
    for (const all of axes) {
      const from = isAnchored ? 0 : all[0];
      // An offset is below 0.41, so a marked place rounds to where it was.
      all.forEach(
        (at, node) => fixed?.[node] || (all[node] = Math.round((at - from) / pitch) * pitch),
      );
    }
    yield 1;
    if (isMarked)
      marksOf(definition, graph, settings, placement).forEach((mark, node) => {
        if (!fixed?.[node])
          axes.forEach((all, side) => (all[node] += offsetOf(mark, side) * PITCH));
      });
    return placement;
  },
});
