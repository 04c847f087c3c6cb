import type { Point, Route, Routing } from '@espalier/core';
import type { Graph } from '@espalier/core/toolkit';
import { asGiven, indices, nesting, NONE, partOf } from '@espalier/core/internal/view';
import { inputOf, modelOf } from '../graph/parts.js';
import type { AnyInput, AnyModel } from '../graph/source.js';
import { loadedExtras } from '../loading.js';
import { shiftedRoute } from './blend.js';
import type { Picture } from './picture.js';
import type { NodeSprite } from './sprites.js';

/** The kind of the routes that a layout chose for itself. */
function routingOf(routes: readonly Route[]): Routing {
  if (routes.every(({ points }) => points.length === 0)) return 'none';
  const isSquare = ({ points }: Route): boolean =>
    points.every(
      (to, at) =>
        !at ||
        Math.min(Math.abs(to.x - points[at - 1].x), Math.abs(to.y - points[at - 1].y)) < 0.01,
    );
  const lines = routes.filter(({ curve }) => curve === 'line');
  if (lines.length <= routes.length / 2) return 'spline';
  return lines.every(isSquare) && lines.some(({ points }) => points.length > 2)
    ? 'orthogonal'
    : 'straight';
}

/**
 * Moves nodes, and groups with their members, in a picture. The groups around them are fitted again,
 * unless `holdsGroups`, and their edges get direct routes.
 * A move costs only as much as what it touches.
 */
export class Drag {
  /** The nodes that it was given, and their members. */
  readonly moved: Int32Array;
  private readonly model: AnyModel;
  private readonly before: Graph;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly around = new Set<number>();
  /** The edges that go along whole, and those that are drawn again. */
  private readonly carried: Int32Array;
  private readonly stretched: Int32Array;
  /** All that a move can affect or depends on. */
  private readonly near: Int32Array;
  private readonly options: { routing: Routing; cornerRadius?: number };

  /** `isAlike` tells whether two of the nodes move by the same steps. */
  constructor(
    private readonly picture: Picture,
    private readonly nodes: readonly NodeSprite[],
    layoutOptions: Record<string, unknown>,
    holdsGroups = false,
    isAlike?: (first: number, second: number) => boolean,
  ) {
    const model = modelOf(picture.result);
    this.before = { ...model.graph, stored: model.graph.stored?.slice() };
    const { nodeCount, edgeCount, source, target, parent, width, height } = model.graph;
    [this.x, this.y] = [picture.result.x.slice(), picture.result.y.slice()];
    this.model = {
      ...model,
      graph: { ...model.graph, x: this.x, y: this.y, width: width.slice(), height: height.slice() },
    };
    const lifted = new Set(nodes.map(({ index }) => index));
    if (parent) for (const at of nesting(parent).order) if (lifted.has(parent[at])) lifted.add(at);
    const isMoved = (at: number): boolean => lifted.has(at);
    const isChanged = (at: number): boolean => isMoved(at) || this.around.has(at);
    if (parent && !holdsGroups)
      for (const { index } of nodes)
        for (let at = parent[index]; at !== NONE && !isChanged(at); at = parent[at])
          this.around.add(at);
    const isCarried = (edge: number): boolean =>
      isMoved(source[edge]) &&
      isMoved(target[edge]) &&
      isAlike?.(source[edge], target[edge]) !== false;
    this.moved = indices(nodeCount).filter(isMoved);
    this.carried = indices(edgeCount).filter(isCarried);
    this.stretched = indices(edgeCount).filter(
      (edge) => !isCarried(edge) && (isChanged(source[edge]) || isChanged(target[edge])),
    );
    const ends = new Set([...this.stretched].flatMap((edge) => [source[edge], target[edge]]));
    this.near = indices(nodeCount).filter(
      (at) => isChanged(at) || ends.has(at) || this.around.has(parent?.[at] ?? NONE),
    );
    const { routing = routingOf(picture.edges.map((edge) => edge.data)), cornerRadius } =
      layoutOptions;
    this.options = { routing, cornerRadius } as Drag['options'];
  }

  /** The whole graph as it is now, with its routes. */
  get input(): AnyInput {
    const { graph } = this.model;
    const [x, y, width, height] = [this.x, this.y, graph.width, graph.height].map((column) =>
      column.slice(),
    );
    const now = { ...graph, x, y, width, height, stored: graph.stored?.slice() };
    const labelled = graph.sideLabels && loadedExtras()?.withMovedLabels(now, this.before);
    return inputOf({ ...this.model, graph: labelled ?? now });
  }

  /** `position` is the first node's. */
  moveTo(position: Point): void {
    const [{ index }] = this.nodes;
    const by = { x: position.x - this.x[index], y: position.y - this.y[index] };
    this.moveBy(() => by);
  }

  moveBy(stepOf: (node: number) => Point): void {
    const { x, y, near, stretched, model } = this;
    const { graph } = model;
    const stored = (graph.stored ??= []);
    for (const at of this.moved) [x[at], y[at]] = [x[at] + stepOf(at).x, y[at] + stepOf(at).y];
    for (const edge of this.carried)
      stored[edge] &&= shiftedRoute(stored[edge], stepOf(graph.source[edge]));
    const least = this.picture.basis.graph;
    for (const at of this.around) {
      x[at] = y[at] = NaN;
      graph.width[at] = least.width[at];
      graph.height[at] = least.height[at];
    }
    const drawn = asGiven(inputOf(partOf(model, near, stretched)), this.options);
    near.forEach((at, local) => {
      x[at] = drawn.x[local];
      y[at] = drawn.y[local];
      graph.width[at] = drawn.width[local];
      graph.height[at] = drawn.height[local];
    });
    modelOf(drawn).graph.stored?.forEach((path, local) => (stored[stretched[local]] = path));
  }

  /** Shows the last move in the picture that the drag began with. */
  preview(): void {
    const { picture, near } = this;
    const edges = Int32Array.from([...this.carried, ...this.stretched]);
    const drawing = asGiven(inputOf(partOf(this.model, near, edges))).toJSON();
    near.forEach((at, local) => {
      picture.nodes[at].moveTo(drawing.nodes[local]);
      picture.loose.add(picture.nodes[at]);
    });
    edges.forEach((at, local) => {
      picture.edges[at].moveTo(drawing.edges[local]);
      picture.loose.add(picture.edges[at]);
    });
  }
}
