// Nodes that have been dragged stay where they were left, while the rest is laid out again.
import type { Point } from '@espalier/core';
import { distance, indices, isObject, nesting, NONE } from '@espalier/core/internal/view';
import { shifted } from '../picture/blend.js';
import { Drag } from '../picture/drag.js';
import { cheapest } from '../picture/neighbours.js';
import { Picture, type AnyResult, type Basis } from '../picture/picture.js';
import type { NodeSprite } from '../picture/sprites.js';
import type { AnyInput } from '../graph/source.js';
import type { State } from '../state.js';

/** A node that has been dragged, as it was before that. */
interface Pin {
  /** Where it was shown. */
  from: Point;
  /** Where the caller's data had it; NaN for nowhere. */
  own: Point;
  /** The caller has taken the move back, and may yet make it again. */
  isUndone?: boolean;
}

function ownPlace({ basis }: Picture, { sourceIndex }: NodeSprite): Point {
  const { x, y } = basis.source.model.graph;
  return { x: x?.[sourceIndex] ?? NaN, y: y?.[sourceIndex] ?? NaN };
}

const isSame = (a: Point, b: Point): boolean => `${a.x} ${a.y}` === `${b.x} ${b.y}`;
const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

/** A layout's options as text. Functions are left out, as callers make them anew with each update. */
function printOf(value: unknown, depth = 3): string {
  if (!isObject(value)) return typeof value === 'function' ? '' : String(value);
  // A node may stand for its id, and its data may change.
  if ('id' in value) return `${value.id}`;
  const fields = depth > 0 ? Object.entries(value) : [];
  return `{${fields.map(([name, field]) => name + printOf(field, depth - 1))}}`;
}

/** Whether two pictures show the same nodes, groups and edges. Only a layout heeds their order. */
function isSameStructure(first: Basis, second: Basis, { options }: State): boolean {
  const [a, b] = [first, second].map(({ source: { keys, edgeKeys, model }, fold }) => {
    const parts = [
      ...Array.from(fold.nodes, (at) => [
        keys[at],
        keys[model.graph.parent?.[at] ?? NONE],
        fold.isClosed[at],
      ]),
      ...Array.from(fold.edges, (at) => {
        const { sourcePort, targetPort } = model.edgeFields?.[at] ?? {};
        return [edgeKeys()[at], sourcePort, targetPort];
      }),
    ].map(String);
    return (options.layout ? parts : parts.sort()).join();
  });
  return a === b;
}

/** By index in `after`: where each pinned node is to be. A position that the caller changes wins. */
function placesOf(
  pins: Map<string, Pin>,
  before: Picture,
  after: Picture,
  isLaidOut: boolean,
): (Point | undefined)[] {
  const { parent, nodeCount } = after.basis.graph;
  const places: (Point | undefined)[] = [];
  /** By node: how far the caller has moved it, or the group around it. */
  const moves: (Point | undefined)[] = [];
  for (const at of parent ? nesting(parent).order : indices(nodeCount)) {
    const node = after.nodes[at];
    const [pin, earlier] = [pins.get(node.key), before.node(node.key)];
    if (!pin || !earlier) continue;
    const [own, group] = [ownPlace(after, node), parent?.[at] ?? NONE];
    const isChanged = !isSame(own, ownPlace(before, earlier));
    const carried = moves[group];
    if (isChanged) pin.isUndone = Number.isNaN(own.x) || isSame(own, pin.own);
    else if (carried) pin.isUndone = !places[group];
    let place: Point = isChanged ? own : carried ? shifted(earlier.data, carried) : earlier.data;
    if (pin.isUndone) place = pin.from;
    if (isChanged || carried) moves[at] = between(earlier.data, place);
    // Where no layout runs, nothing else would take a node back.
    if (!pin.isUndone || (moves[at] && !isLaidOut)) places[at] = place;
  }
  return places;
}

/**
 * How far to move a layout's result for it to stay in place around the nodes that have been dragged.
 * A layout starts at its origin, so one node that grows may move all the others.
 */
function driftOf(before: Picture, after: Picture, dragged: Set<string>): Point | undefined {
  const free = after.nodes.filter(({ key, isGroup }) => !dragged.has(key) && !isGroup);
  const last = before.node([...dragged].at(-1) ?? '');
  // Bands and the caller's own positions have a frame of their own.
  if (!last || after.bands.length > 0 || free.some(({ index }) => after.basis.graph.fixed?.[index]))
    return undefined;
  const anchor = cheapest(free, (node) => {
    const earlier = before.node(node.key);
    const isPlaced = isSame(ownPlace(after, node), node.data);
    return earlier && !isPlaced ? distance(earlier.data, last.data) : Infinity;
  });
  const earlier = anchor && before.node(anchor.key);
  return earlier && between(anchor.data, earlier.data);
}

/** The graph of `after` with its pinned nodes where `before` has them; nothing if it is so already. */
function pinned(
  places: (Point | undefined)[],
  dragged: Set<string>,
  before: Picture,
  after: Picture,
  { options, layoutOptions }: State,
  isLaidOut: boolean,
): AnyInput | undefined {
  const none = { x: 0, y: 0 };
  const drift = (isLaidOut && options.layout && driftOf(before, after, dragged)) || none;
  const steps = after.nodes.map(({ data }, at) => (places[at] ? between(data, places[at]) : drift));
  if (steps.every((step) => distance(step, none) < 1e-6)) return undefined;
  const isAlike = (a: number, b: number): boolean => distance(steps[a], steps[b]) < 0.01;
  // A group whose members do not all go along with it is fitted around them.
  const { parent } = after.basis.graph;
  const torn = new Set<number>();
  if (parent)
    for (const at of nesting(parent).order.toReversed())
      if (parent[at] !== NONE && (torn.has(at) || !isAlike(at, parent[at]))) torn.add(parent[at]);
  const nodes = after.nodes.filter(({ index }) => !torn.has(index));
  const drag = new Drag(after, nodes, layoutOptions, false, isAlike);
  drag.moveBy((at) => steps[at]);
  return drag.input;
}

/** The nodes that have been dragged since the structure or the layout last changed. */
export class Pins {
  private readonly pins = new Map<string, Pin>();
  /** The layout, and its options as text, at the last drop. */
  private made: unknown[] = [];
  /** The last layout's result, as it came. */
  laid?: [AnyResult, Basis];

  constructor(private readonly state: State) {}

  /** Of the pinned nodes, and then of those that are being dragged. */
  get keys(): string[] {
    const { pins, state } = this;
    return [...[...pins.keys()].filter((key) => !pins.get(key)?.isUndone), ...state.held];
  }

  private get making(): unknown[] {
    return [this.state.options.layout, printOf(this.state.layoutOptions)];
  }

  /** Pins the nodes with these indices, which `start` has where they were. */
  add(picture: Picture, nodes: Int32Array, start: AnyResult): void {
    for (const at of nodes) {
      const node = picture.nodes[at];
      const first = { from: { x: start.x[at], y: start.y[at] }, own: ownPlace(picture, node) };
      this.pins.set(node.key, { ...first, ...this.pins.get(node.key), isUndone: false });
    }
    this.made = this.making;
  }

  clear(): void {
    this.pins.clear();
  }

  /** What a layout is to stay close to. If it saw pinned nodes, it would move the others for them. */
  without(picture: Picture, basis: Basis): Picture {
    const { pins, laid, state } = this;
    return laid && pins.size > 0 && isSameStructure(picture.basis, basis, state)
      ? new Picture(...laid, picture.look)
      : picture;
  }

  /** A new result's graph, with the pinned nodes where `before` has them; nothing if it is so already. */
  apply(
    result: AnyResult,
    basis: Basis,
    before: Picture | undefined,
    isLaidOut: boolean,
  ): AnyInput | undefined {
    const { pins, state } = this;
    this.laid = [result, basis];
    if (!before || pins.size + state.held.size === 0) return undefined;
    const isAlike = this.making.every((part, at) => part === this.made[at]);
    if (isLaidOut && !(isAlike && isSameStructure(before.basis, basis, state))) pins.clear();
    const after = new Picture(result, basis, before.look);
    const places = placesOf(pins, before, after, isLaidOut && !!state.options.layout);
    return pinned(places, new Set(this.keys), before, after, state, isLaidOut);
  }
}
