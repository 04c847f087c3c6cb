// Where dragged nodes can be dropped. Numbers are indices of the picture, unless they are said to be
// the whole graph's.
import type { Point, Rect } from '@espalier/core';
import { bucket, itemsOf, nesting, NONE, once, rect } from '@espalier/core/internal/view';
import type { Picture } from '../picture/picture.js';
import { NodeSprite } from '../picture/sprites.js';
import { Gaps, type Gap } from './gaps.js';
import { enteringEdges, Kinship, SEVERAL, SIZE } from './kinship.js';
import type { Place, PlaceRules } from './place.js';
import { Rows } from './rows.js';
import { topmost } from './topmost.js';

/** The share of a node's breadth, at each side, that counts as the gap beside it. */
const RIM = 0.2;
/** Stands for a place where the nodes already are. */
const HOME = 'home';

const distanceTo = ({ left, top, right, bottom }: Rect, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** The places of one drag. It takes O(nodes + edges) to make, and then little for each point. */
export class Places {
  private readonly kin: Kinship;
  private readonly rows: Rows;
  private readonly gaps: Gaps;
  private readonly known = new Map<unknown, Place | typeof HOME | undefined>();
  /** The moved nodes that are in no moved group, in the order of the data. */
  private readonly outermost: number[];
  /** The moved nodes and their members, by the whole graph's indices. */
  private readonly carried: Set<number>;
  /** The moved nodes that descend from no other, which are those that take a place among siblings. */
  private readonly tops: number[];
  /** All that descends from the moved nodes, by the whole graph's indices. */
  private readonly descendants: Set<number>;
  /** By node of the whole graph. */
  private readonly entering: Int32Array;
  private readonly mayReparent: boolean;
  private readonly sprites = once(
    () => new Map(this.picture.nodes.map((node) => [node.sourceIndex, node])),
  );

  constructor(
    private readonly picture: Picture,
    moved: readonly NodeSprite[],
    private readonly rules: PlaceRules,
  ) {
    const { source, fold } = picture.basis;
    const whole = source.model.graph;
    const kin = (this.kin = new Kinship(picture.result, picture.basis));
    this.rows = new Rows(kin);
    this.gaps = new Gaps(this.rows);
    const local = new Map(moved.map((node) => [node.sourceIndex, node.index]));
    const locals = (nodes: number[]): number[] => nodes.map((node) => local.get(node) as number);
    const members = bucket(whole.parent ?? [], whole.nodeCount);
    const held = topmost(
      [...local.keys()].sort((a, b) => a - b),
      (node) => itemsOf(members, node),
    );
    const led = topmost(held.tops, (node) =>
      itemsOf(source.outgoing(), node).map((edge) => whole.target[edge]),
    );
    [this.outermost, this.carried, this.descendants] = [
      locals(held.tops),
      held.reached,
      led.reached,
    ];
    const isFlat = kin.kind === 'grid' || kin.kind === 'ring';
    this.tops = isFlat ? this.outermost : locals(led.tops);
    this.entering = enteringEdges(whole);
    // Where edges point to parents, the edge that enters a node is not the one from its parent.
    const against = kin.above.filter((_, node) => kin.isAgainst(node)).length;
    this.mayReparent =
      rules.reparent &&
      whole.edgeCount > 0 &&
      2 * against <= kin.above.filter((above) => above !== NONE).length &&
      this.tops.every((node) => this.entering[fold.nodes[node]] !== SEVERAL);
  }

  /** The place for a point of the drawing. Nothing if the nodes would go back from there. */
  at(point: Point, reach: number): Place | undefined {
    const { picture, kin } = this;
    if (this.tops.length === 0) return undefined;
    const under = this.gaps.nodesIn(rect(point.x, point.y, point.x, point.y));
    const node = under.findLast((own) => !picture.nodes[own].isGroup);
    const group = under
      .filter((own) => picture.nodes[own].isGroup)
      .reduce((a, b) => (a === NONE || kin.nesting()?.holds(a, b) ? b : a), NONE);
    if (this.isCarried(node ?? group)) return undefined;
    const place =
      (node === undefined ? this.inGap(point, reach, group) : this.onNode(point, node)) ??
      this.inGroup(group);
    return place === HOME ? undefined : place;
  }

  /** All the places in an area, each with a centre of its own. */
  within(area: Rect): Place[] {
    if (this.tops.length === 0) return [];
    const found: (Place | typeof HOME | undefined)[] = [];
    for (const node of this.gaps.nodesIn(area)) {
      if (this.isCarried(node)) continue;
      const [before, after] = this.rules.reorder ? this.gaps.beside(node) : [];
      // Two siblings share the gap between them.
      const isShared = after && after.other !== NONE && !this.isCarried(after.other);
      const isIn = (gap?: Gap): boolean => !!gap && distanceTo(area, gap.line) === 0;
      if (isIn(before)) found.push(this.beside(before));
      found.push(this.picture.nodes[node].isGroup ? this.inGroup(node) : this.onto(node));
      if (isIn(after) && !(isShared && distanceTo(area, this.kin.box(after.other)) === 0))
        found.push(this.beside(after));
    }
    found.push(this.inGroup(NONE));
    const centres = new Set<string>();
    return found.flatMap((place) => {
      if (!place || place === HOME) return [];
      const { box } = place;
      let { y } = box;
      // A group may have its centre where a member has, so its mark is made a little taller.
      while (centres.size === centres.add(`${Math.round(box.x)} ${Math.round(y)}`).size) {
        if (place.kind === 'sibling') return [];
        y--;
      }
      return y === box.y
        ? place
        : { ...place, box: { ...box, y, height: box.height + 2 * (box.y - y) } };
    });
  }

  private isCarried(node: number): boolean {
    return this.carried.has(this.picture.basis.fold.nodes[node]);
  }

  /** The application's test is asked once for each place. */
  private offer(
    key: unknown,
    make: () => Place | typeof HOME | undefined,
  ): Place | typeof HOME | undefined {
    if (!this.known.has(key)) {
      const place = make();
      this.known.set(
        key,
        place === HOME || (place && this.rules.allows(place)) ? place : undefined,
      );
    }
    return this.known.get(key);
  }

  private onNode(point: Point, node: number): Place | typeof HOME | undefined {
    const box = this.kin.box(node);
    const gaps = this.rules.reorder ? this.gaps.beside(node) : [];
    const beyond = (share: number): Place | typeof HOME | undefined => {
      const gap = gaps.find(
        ({ axis, sign }) => sign * (point[axis] - box[axis]) >= share * box[SIZE[axis]],
      );
      return gap && this.beside(gap);
    };
    // Where nodes take no children, each half of one stands for the gap beside it.
    const takesNone = !this.rules.reparent || this.picture.basis.source.model.graph.edgeCount === 0;
    return beyond(0.5 - RIM) ?? this.onto(node) ?? (takesNone ? beyond(0) : undefined);
  }

  private inGap(point: Point, reach: number, group: number): Place | typeof HOME | undefined {
    if (!this.rules.reorder) return undefined;
    const near = this.gaps
      .around(point, reach, group)
      .flatMap((node) => this.gaps.beside(node))
      .flatMap((gap) => {
        const { axis, sign, node, room } = gap;
        const box = this.kin.box(node);
        const out = sign * (point[axis] - box[axis]) - (0.5 - RIM) * box[SIZE[axis]];
        const away = distanceTo(room, point);
        return out >= 0 && away <= reach ? { gap, away } : [];
      })
      .sort((a, b) => a.away - b.away);
    for (const { gap } of near) {
      const place = this.beside(gap);
      if (place) return place;
    }
    return undefined;
  }

  /** On a plain node, or on a closed group. */
  private onto(node: number): Place | typeof HOME | undefined {
    const sprite = this.picture.nodes[node];
    if (this.picture.basis.fold.isClosed[sprite.sourceIndex]) return this.inGroup(node);
    return this.offer(sprite, () => {
      if (!this.mayHangUnder(node)) return undefined;
      if (this.tops.every((top) => this.parentOf(top) === sprite.sourceIndex)) return undefined;
      return { kind: 'parent', node: sprite, box: this.kin.box(node), parent: sprite };
    });
  }

  /** The whole graph's index of the node from which the one edge into this one comes. */
  private parentOf(node: number): number | undefined {
    const { source, fold } = this.picture.basis;
    return source.model.graph.source[this.entering[fold.nodes[node]]];
  }

  private mayHangUnder(node: number): boolean {
    const { source, fold } = this.picture.basis;
    const own = fold.nodes[node];
    const { parent } = source.model.graph;
    return (
      this.mayReparent &&
      !this.descendants.has(own) &&
      !this.carried.has(own) &&
      !(parent && this.tops.some((top) => this.wholeNesting().holds(own, fold.nodes[top])))
    );
  }

  private readonly wholeNesting = once(() =>
    nesting(this.picture.basis.source.model.graph.parent as Int32Array),
  );

  /** In a group or, for `NONE`, outside all. */
  private inGroup(group: number): Place | typeof HOME | undefined {
    return this.offer(group, () => {
      const { kin, picture } = this;
      const stranger = this.outermost.find((node) => kin.groupOf(node) !== group);
      if (!this.rules.regroup || stranger === undefined) return undefined;
      const node = picture.nodes[group === NONE ? kin.groupOf(stranger) : group];
      return { kind: 'group', node, box: kin.box(node.index), group: picture.nodes[group] ?? null };
    });
  }

  private beside(gap: Gap): Place | typeof HOME | undefined {
    return this.offer(gap, () => {
      const { kin, rows, picture, tops } = this;
      const { node, isBefore, line } = gap;
      const row = rows.rowOf(node);
      if (this.isCarried(node)) return tops.length === 1 && tops[0] === node ? HOME : undefined;
      if (row.isFixed || this.isStandIn(node) || tops.some((top) => this.isStandIn(top)))
        return undefined;
      const [above, group] = [kin.above[node], kin.groupOf(node)];
      const reparents = tops.some((top) => kin.above[top] !== above);
      const regroups = this.outermost.some((own) => kin.groupOf(own) !== group);
      if (regroups && !this.rules.regroup) return undefined;
      if (reparents && !this.mayFollow(node)) return undefined;
      if (!reparents && !regroups) {
        // Only in a mind map can a node go to another row under its parent: to the other side.
        const isInRow = tops.every((top) => rows.rowOf(top) === row);
        if (!isInRow && kin.kind !== 'mindmap') return undefined;
        if (isInRow && this.isHome(gap)) return HOME;
      }
      return {
        kind: 'sibling',
        node: picture.nodes[node],
        box: line,
        isBefore,
        ...(reparents && { parent: picture.nodes[above] }),
        ...(regroups && { group: picture.nodes[group] ?? null }),
        order: this.orderAt(gap),
      };
    });
  }

  /** Whether it is in the tree only for the edges of its members, whose order is not its own. */
  private isStandIn(node: number): boolean {
    const { kin, picture } = this;
    const { source, fold } = picture.basis;
    const whole = source.model.graph;
    const edge = fold.edges[kin.edgeTo[node]];
    if (edge !== undefined)
      return ![whole.source[edge], whole.target[edge]].includes(fold.nodes[node]);
    return picture.nodes[node].isGroup && this.entered().has(node);
  }

  /** The groups that hang in the tree by one of their members. */
  private readonly entered = once(() => {
    const { kin } = this;
    const groups = new Set<number>();
    kin.above.forEach((above, node) => {
      if (above !== NONE && !kin.nesting()?.holds(above, node))
        groups.add(kin.nesting()?.outermostApart(node, above) ?? node);
    });
    return groups;
  });

  /** Whether the moved nodes could take the parent of a node, and then be in its row. */
  private mayFollow(node: number): boolean {
    const { kin, picture } = this;
    const { source, fold } = picture.basis;
    const above = kin.above[node];
    const from = source.model.graph.source[fold.edges[kin.edgeTo[node]]];
    return above !== NONE && from === fold.nodes[above] && this.mayHangUnder(above);
  }

  private isHome({ node, isBefore, other }: Gap): boolean {
    const { places } = this.rows;
    if (this.tops.length === 1 && other === this.tops[0]) return true;
    const sorted = Int32Array.from(this.tops, (top) => places[top]).sort();
    const first = isBefore ? places[node] - sorted.length : places[node] + 1;
    return sorted.every((place, at) => place === first + at);
  }

  /** All the siblings of a node, with the moved nodes beside it. */
  private orderAt({ node, isBefore }: Gap): NodeSprite[] {
    const { rows, kin, picture } = this;
    const wholeOf = (own: number): number => picture.basis.fold.nodes[own];
    const shown = rows.rowOf(node).nodes.map(wholeOf);
    const inRow = new Set(shown);
    const tops = this.tops
      .toSorted((a, b) =>
        rows.rowOf(a) === rows.rowOf(b)
          ? rows.places[a] - rows.places[b]
          : kin.rankOf(a) - kin.rankOf(b),
      )
      .map(wholeOf);
    const moved = new Set(tops);
    let next = 0;
    const order = this.siblingsOf(node)
      .map((own) => (inRow.has(own) ? shown[next++] : own))
      .filter((own) => !moved.has(own));
    const at = order.indexOf(wholeOf(node)) + +!isBefore;
    return [...order.slice(0, at), ...tops, ...order.slice(at)].map((own) => this.spriteOf(own));
  }

  /** In the order of the data, hidden or not, by the whole graph's indices. */
  private siblingsOf(node: number): number[] {
    const { kin } = this;
    const { source, fold } = this.picture.basis;
    const whole = source.model.graph;
    const own = fold.nodes[node];
    const edge = fold.edges[kin.edgeTo[node]];
    const shown = (other: number): number | undefined => this.sprites().get(other)?.index;
    const isSibling = (other: number, isHiddenOne: boolean): boolean => {
      const index = shown(other);
      return index === undefined ? isHiddenOne : kin.above[index] === kin.above[node];
    };
    if (edge === undefined) {
      const isFlat = kin.kind === 'grid' || kin.kind === 'ring';
      return [...source.keys.keys()].filter(
        (other) =>
          whole.parent?.[other] === whole.parent?.[own] &&
          isSibling(other, isFlat || this.entering[other] === NONE),
      );
    }
    const [from, to] = kin.isAgainst(node)
      ? [whole.target, whole.source]
      : [whole.source, whole.target];
    const standIn = fold.standIn[from[edge]];
    const ends = to.filter((other, at) => fold.standIn[from[at]] === standIn && other !== standIn);
    return [...new Set(ends)].filter((other) => isSibling(other, true));
  }

  private spriteOf(node: number): NodeSprite {
    const { basis, look } = this.picture;
    const { keys, model, ids } = basis.source;
    const nowhere = { id: ids[node], x: NaN, y: NaN, width: 0, height: 0 };
    return (
      this.sprites().get(node) ??
      new NodeSprite(keys[node], model.nodes[node], NONE, node, false, nowhere, look)
    );
  }
}
