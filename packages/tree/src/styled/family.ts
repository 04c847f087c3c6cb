// Gives each node its style and its direction, and puts each parent's children in their order.
import type { Direction } from '@espalier/core';
import { DIRECTIONS } from '@espalier/core/internal/geometry';
import { indices, inSlices, NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import type { EarlierTree } from '../hierarchy/earlier.js';
import type { TreeSettings } from '../options.js';
import { recallOrder } from './order.js';
import type { Style, Styles } from './style.js';

export const Role = { comment: 0, assistant: 1, child: 2 } as const;

/** A block of leaves may have several aisles, side by side. */
export const Starts = { row: 1, aisle: 2 } as const;

/** All arrays are by place. */
export interface Family {
  graph: Graph;
  forest: Forest;
  /** Each parent's range of places, sorted: its comments, its assistants, then its children. */
  order: Int32Array;
  roleOf: Uint8Array;
  styleOf: Style[];
  /** The way to its children, as an index into `DIRECTIONS`. A leaf has its parent's. */
  wayOf: Uint8Array;
  /** The drawing whose order of siblings is to be kept. */
  previous: EarlierTree | undefined;
  /** With `aspectRatio`: 1 for a parent whose form the caller has left open, and what each child `Starts`. */
  isFree?: Uint8Array;
  starts?: Uint8Array;
}

export const isBus = ({ alignment }: Style): boolean =>
  alignment !== 'center-children' && alignment.includes('bus');

export const isTwoSided = ({ alignment }: Style): boolean => alignment.startsWith('bus');

/** Which side of a bus the child at `rank` is on: −1, 1, or 0 at its end, where a folded style has none, as it would look like a manager. */
export function busSide(style: Style, rank: number, count: number): number {
  if (!isTwoSided(style)) return style.alignment === 'top-left-bus' ? -1 : 1;
  return rank % 2 ? 1 : rank === count - 1 && !style.isFolded ? 0 : -1;
}

/** Whether it is one of its parent's ordinary children, with nothing under it or beside it. */
export const isLeaf = ({ forest: { firstChild }, roleOf }: Family, place: number): boolean =>
  roleOf[place] === Role.child && firstChild[place] === firstChild[place + 1];

/** Whether the child in a slot is stacked with its neighbours. A leaf between two parents is not. */
export function isInBlock(family: Family, parent: number, slot: number): boolean {
  const { firstChild } = family.forest;
  const isLeafAt = (at: number): boolean =>
    at >= firstChild[parent] && at < firstChild[parent + 1] && isLeaf(family, family.order[at]);
  return (
    !!family.styleOf[parent].block && isLeafAt(slot) && (isLeafAt(slot - 1) || isLeafAt(slot + 1))
  );
}

/** A style whose leaves stand in blocks, on both sides of an aisle or on one. */
export const withBlocks = (style: Style, isTwoSided: boolean): Style => ({
  ...style,
  block: { ...style, alignment: isTwoSided ? 'bus' : 'bottom-right-bus', isFolded: true },
  isFolded: true,
});

/** The graph with each edge of a comment pointing to the comment, so that it hangs under its subject. */
export function withCommentsBelow(graph: Graph, { comments, path }: TreeSettings): Graph {
  if (!comments) return graph;
  const [source, target] = [graph.source.slice(), graph.target.slice()];
  const [upper, lower] = path === 'children' ? [source, target] : [target, source];
  const hasSubject = new Uint8Array(graph.nodeCount);
  for (const node of lower) hasSubject[node] = 1;
  upper.forEach((node, edge) => {
    if (comments[node] === NONE || hasSubject[node] || comments[lower[edge]] !== NONE) return;
    [upper[edge], lower[edge], hasSubject[node]] = [lower[edge], node, 1];
  });
  return { ...graph, source, target, isPreorderTree: false };
}

export function* findFamily(
  graph: Graph,
  forest: Forest,
  settings: TreeSettings,
  styles: Styles,
  previous: EarlierTree | undefined,
): Steps<Family> {
  const { nodeAt, firstChild, depthOf, rootCount } = forest;
  const { comments, assistants, direction } = settings;
  const { treeStyle } = styles;
  const count = nodeAt.length;
  const roleOf = new Uint8Array(count).fill(Role.child);
  for (let place = rootCount; (comments || assistants) && place < count; place++) {
    const node = nodeAt[place];
    if (comments && comments[node] !== NONE) roleOf[place] = Role.comment;
    else if (assistants && assistants[node] !== NONE) roleOf[place] = Role.assistant;
  }
  const [childCount, descendants] = [new Int32Array(count), new Int32Array(count)];
  if (styles.override || treeStyle === 'last-parents')
    for (let place = count - 1; place >= 0; place--) {
      for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
        if (roleOf[child] === Role.comment) continue;
        childCount[place]++;
        descendants[place] += descendants[child] + 1;
      }
    }

  const family: Family = {
    graph,
    forest,
    roleOf,
    order: indices(count),
    styleOf: new Array<Style>(count).fill(styles.main),
    wayOf: new Uint8Array(count),
    previous,
    isFree: settings.aspectRatio ? new Uint8Array(count) : undefined,
  };
  const { order, styleOf, wayOf } = family;
  const styleAt = (place: number): Style => {
    const depth = depthOf[nodeAt[place]];
    const isAlternate =
      treeStyle === 'alternating'
        ? depth % 2 === 1
        : treeStyle === 'root-only'
          ? depth > 0
          : treeStyle === 'last-parents' && descendants[place] === childCount[place];
    const base = isAlternate ? styles.alternate : styles.main;
    const node = graph.inputNode?.[nodeAt[place]] ?? nodeAt[place];
    return (
      styles.override?.(node, isAlternate, {
        depth,
        childCount: childCount[place],
        descendantCount: descendants[place],
      }) ?? base
    );
  };
  // In a group with a direction of its own, that is the main style's.
  const asked = (style: Style): Direction =>
    style.direction === styles.main.direction ? direction : style.direction;
  for (let place = 0; place < rootCount; place++) {
    if (firstChild[place] < firstChild[place + 1]) styleOf[place] = styleAt(place);
    wayOf[place] = DIRECTIONS.indexOf(asked(styleOf[place]));
  }
  const styleChildren = (place: number): void => {
    const first = firstChild[place];
    const end = firstChild[place + 1];
    const style = styleOf[place];
    sortChildren(family, place, settings, styles.main);
    let others = first;
    while (others < end && roleOf[order[others]] !== Role.child) others++;
    if (family.isFree)
      family.isFree[place] = +(
        !style.named.includes('alignment') &&
        style.breadthLimit === styles.main.breadthLimit &&
        DIRECTIONS[wayOf[place]] === direction
      );
    if (settings.stackLeaves?.[nodeAt[place]] && !isBus(style))
      gatherLeaves(family, place, order.subarray(others, end));
    for (let slot = first; slot < end; slot++) {
      const child = order[slot];
      wayOf[child] = wayOf[place];
      if (firstChild[child] === firstChild[child + 1]) continue;
      styleOf[child] = styleAt(child);
      const side =
        style.alignment === 'bus-branching' && slot >= others
          ? busSide(style, slot - others, end - others)
          : 0;
      // A subtree that a bus has turned outwards goes on that way until a style asks for another.
      if (styleOf[child].direction !== style.direction)
        wayOf[child] = DIRECTIONS.indexOf(asked(styleOf[child]));
      // `DIRECTIONS` has down and up, and then right and left.
      if (side) wayOf[child] = (wayOf[place] < 2 ? 2 : 0) + +(side < 0);
    }
  };
  yield* inSlices(count, (from, to) => {
    for (let place = from; place < to; place++)
      if (firstChild[place] < firstChild[place + 1]) styleChildren(place);
  });
  return family;
}

/** Fewer leaves than this stand on one side of their aisle. */
const LEAST_ON_TWO_SIDES = 4;

/** Moves a parent's leaves to where the first of them is, and has them stacked. */
function gatherLeaves(family: Family, place: number, children: Int32Array): void {
  const { graph, forest, styleOf, wayOf, previous, isFree } = family;
  const style = styleOf[place];
  const pick = (): Int32Array => children.filter((child) => isLeaf(family, child));
  const leaves = pick();
  if (leaves.length < 2) return;
  let [anchor] = leaves;
  if (previous && style.keepsOrder) {
    const way = DIRECTIONS[wayOf[place]];
    const mayWrap = !!style.breadthLimit;
    if (!isFree?.[place]) {
      recallOrder(graph, forest.nodeAt, previous, leaves, way, true, 0);
      recallOrder(graph, forest.nodeAt, previous, children, way, mayWrap, 0);
    }
    // A parent that has lost its children joins the block, which stays where it was.
    anchor = mayWrap ? leaves[0] : pick()[leaves.length >> 1];
  }
  children.set(
    [...children].flatMap((child) =>
      child === anchor ? [...leaves] : isLeaf(family, child) ? [] : child,
    ),
  );
  styleOf[place] = withBlocks(style, leaves.length >= LEAST_ON_TWO_SIDES);
}

function sortChildren(
  { graph, forest, order, roleOf, styleOf, wayOf, previous }: Family,
  place: number,
  { comments, assistants }: TreeSettings,
  main: Style,
): void {
  const { nodeAt, firstChild, edgeTo } = forest;
  const style = styleOf[place];
  const isOwn = style.sorting !== main.sorting || style.sort !== main.sort;
  const recalls = previous && style.keepsOrder;
  if (
    firstChild[place + 1] - firstChild[place] < 2 ||
    !(isOwn || recalls || comments || assistants)
  )
    return;
  const children = order.subarray(firstChild[place], firstChild[place + 1]);
  const inputOf = (child: number): number => graph.inputNode?.[nodeAt[child]] ?? nodeAt[child];
  if (isOwn) {
    const sign = style.sorting === 'reverse' && !style.sort ? -1 : 1;
    children.sort((a, b) => sign * (edgeTo[nodeAt[a]] - edgeTo[nodeAt[b]]));
    const sorted = style.sort?.(Array.from(children, inputOf));
    if (sorted) children.set(sorted.map((at) => children[at]));
  }
  // By role. Children in rows get their earlier order later, when their subtrees are known.
  const byRole = [0, -1, +isTwoSided(style)].flatMap((pairs, role) => {
    const own = children.filter((child) => roleOf[child] === role);
    if (recalls && (role !== Role.child || isBus(style)))
      recallOrder(graph, nodeAt, previous, own, DIRECTIONS[wayOf[place]], true, pairs);
    return [...own];
  });
  children.set(byRole);
}
