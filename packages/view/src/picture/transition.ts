import type { Point, Rect, Route } from '@espalier/core';
import { clamp } from '@espalier/core/internal/view';
import { blendBoxes, mix, routeBlender, shifted, shiftedRoute, squeezed } from './blend.js';
import type { Picture } from './picture.js';
import { EdgeSprite, NodeSprite, type Sprite } from './sprites.js';

/** With more on screen than this, a change is shown at once. */
const MOST_SPRITES = 4000;
/** How far up the graph to look for a node to enter from or leave into. */
const MOST_STEPS = 200;

const spritesIn = (picture: Picture, area: Rect): Sprite[] =>
  Object.values(picture.within(area)).flat();

/** The nearest node above one of `own` that `other` has too, as `other` has it. */
function relative(node: NodeSprite, own: Picture, other: Picture): NodeSprite | undefined {
  let at: NodeSprite | undefined = own.nodes[node.index] === node ? node : undefined;
  if (!at) return other.node(node.key);
  for (let step = 0; at && step < MOST_STEPS; step++) {
    const found = other.node(at.key);
    if (found) return found;
    const group = own.groupOf(at);
    const isFolded = group && !other.node(group.key)?.isGroup && other.node(group.key);
    at = isFolded ? group : (own.edgesAt(at, 1)[0][0]?.source ?? group);
  }
  return undefined;
}

/** The move from whatever is on screen, in mid-move or not, to a new picture. */
export class Transition {
  private readonly moves: ((share: number) => void)[] = [];

  /**
   * The old picture, moved by `shift`, is in the new one's coordinates. `areas` are what is on
   * screen of the old one, and what of the new one is or soon will be.
   */
  constructor(
    private readonly before: Picture,
    private readonly after: Picture,
    private readonly shift: Point,
    areas: [Rect, Rect],
  ) {
    const [old, coming] = [spritesIn(before, areas[0]), spritesIn(after, areas[1])];
    if (Math.max(old.length, coming.length) > MOST_SPRITES) return;
    const earlierOf = new Map<Sprite, Sprite>();
    const leaving = old.filter((sprite) => {
      const next = sprite instanceof NodeSprite ? after.node(sprite.key) : after.edge(sprite.key);
      if (next instanceof EdgeSprite && next.route.points.length === 0) return true;
      return !(next && earlierOf.set(next, sprite));
    });
    // Every start is taken before any sprite is moved.
    for (const sprite of new Set([...coming, ...earlierOf.keys()])) {
      if (sprite instanceof NodeSprite)
        this.bringNode(sprite, (earlierOf.get(sprite) as NodeSprite) ?? before.node(sprite.key));
      else this.bringEdge(sprite, (earlierOf.get(sprite) as EdgeSprite) ?? before.edge(sprite.key));
    }
    for (const sprite of leaving) {
      if (sprite instanceof NodeSprite) this.sendNode(sprite);
      else this.sendEdge(sprite);
    }
    this.apply(0);
  }

  get isEmpty(): boolean {
    return this.moves.length === 0;
  }

  private startOf(node: NodeSprite): Point {
    const from = relative(node, this.after, this.before);
    return from ? shifted(from.box, this.shift) : node.data;
  }

  private endOf(node: NodeSprite): Point {
    return relative(node, this.before, this.after)?.data ?? shifted(node.box, this.shift);
  }

  private bringNode(node: NodeSprite, earlier?: NodeSprite): void {
    const { x, y } = this.startOf(node);
    const from = earlier ? shifted(earlier.box, this.shift) : { ...node.data, x, y };
    this.add(
      node,
      earlier?.presence ?? 0,
      1,
      (share) => (node.box = blendBoxes(from, node.data, share)),
    );
  }

  private sendNode(node: NodeSprite): void {
    const [from, { x, y }] = [shifted(node.box, this.shift), this.endOf(node)];
    this.add(
      node,
      node.presence,
      0,
      (share) => (node.box = blendBoxes(from, { ...from, x, y }, share)),
    );
  }

  private bringEdge(edge: EdgeSprite, earlier?: EdgeSprite): void {
    const was = earlier?.route.points.length ? earlier : undefined;
    const from = was
      ? shiftedRoute(was.route, this.shift)
      : squeezed(edge.data, this.startOf(edge.source), this.startOf(edge.target));
    this.addEdge(edge, was?.presence ?? 0, 1, from, edge.data);
  }

  private sendEdge(edge: EdgeSprite): void {
    const from = shiftedRoute(edge.route, this.shift);
    this.addEdge(
      edge,
      edge.presence,
      0,
      from,
      squeezed(from, this.endOf(edge.source), this.endOf(edge.target)),
    );
  }

  private addEdge(edge: EdgeSprite, first: number, last: number, from: Route, to: Route): void {
    const blend = routeBlender(from, to);
    this.add(edge, first, last, (share) => (edge.route = blend(share)));
  }

  private add(sprite: Sprite, first: number, last: number, move: (share: number) => void): void {
    this.after.loose.add(sprite);
    this.moves.push((share) => {
      sprite.opacity = clamp(mix(first, last, share), 0, 1);
      move(share);
    });
  }

  apply(share: number): void {
    for (const move of this.moves) move(share);
  }

  /** Puts every sprite at rest, and drops those that were leaving. */
  finish(): void {
    for (const sprite of this.after.loose) {
      sprite.opacity = 1;
      if (sprite instanceof NodeSprite) sprite.box = sprite.data;
      else sprite.route = sprite.data;
    }
    this.after.loose.clear();
  }
}
