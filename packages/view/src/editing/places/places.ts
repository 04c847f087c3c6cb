// Where dragged nodes can be dropped. Numbers are indices of the picture.
import type { Point, Rect } from '@espalier/core';
import { NONE, rect } from '@espalier/core/internal/view';
import type { Picture } from '../../picture/picture.js';
import { NodeSprite } from '../../picture/sprites.js';
import { Gaps, type Gap } from './gaps.js';
import { Kinship, SIZE } from '../reading/kinship.js';
import { Load } from './load.js';
import type { Place, PlaceRules } from './place.js';
import { Rows } from '../reading/rows.js';
import { Siblings } from './siblings.js';

/** The share of a node's breadth, at each side, that counts as the gap beside it. */
const RIM = 0.2;
/** Stands for a place where the nodes already are. */
const HOME = 'home';

type Offer = Place | typeof HOME | undefined;

const distanceTo = ({ left, top, right, bottom }: Rect, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** The places of one drag. It takes O(nodes + edges) to make, and then little for each point. */
export class Places {
  private readonly kin: Kinship;
  private readonly gaps: Gaps;
  private readonly load: Load;
  private readonly siblings: Siblings;
  private readonly reorders: boolean;
  private readonly known = new Map<unknown, Offer>();

  /** The layout's options tell what its result cannot, such as that it sorts siblings itself. */
  constructor(
    private readonly picture: Picture,
    moved: readonly NodeSprite[],
    private readonly rules: PlaceRules,
    layoutOptions: Record<string, unknown> = {},
  ) {
    this.kin = new Kinship(picture.result, picture.basis);
    const rows = new Rows(this.kin);
    this.gaps = new Gaps(rows);
    this.load = new Load(this.kin, moved);
    this.siblings = new Siblings(rows, this.load, layoutOptions);
    this.reorders = rules.reorder && this.siblings.isOpen;
  }

  /** The place for a point of the drawing. Nothing if the nodes would go back from there. */
  at(point: Point, reach: number): Place | undefined {
    const { picture, kin } = this;
    if (this.load.tops.length === 0) return undefined;
    const under = this.gaps.nodesIn(rect(point.x, point.y, point.x, point.y));
    const node = under.findLast((own) => !picture.nodes[own].isGroup);
    const group = under
      .filter((own) => picture.nodes[own].isGroup)
      .reduce((a, b) => (a === NONE || kin.nesting()?.holds(a, b) ? b : a), NONE);
    if (this.load.has(node ?? group)) return undefined;
    const place =
      (node === undefined ? this.inGap(point, reach, group) : this.onNode(point, node)) ??
      this.inGroup(group);
    return place === HOME ? undefined : place;
  }

  /** All the places in an area, each with a centre of its own. */
  within(area: Rect): Place[] {
    if (this.load.tops.length === 0) return [];
    const found: Offer[] = [];
    for (const node of this.gaps.nodesIn(area)) {
      if (this.load.has(node)) continue;
      const [before, after] = this.reorders ? this.gaps.beside(node) : [];
      // Two siblings share the gap between them.
      const isShared = after && after.other !== NONE && !this.load.has(after.other);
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

  /** The application's test is asked once for each place. */
  private offer(key: unknown, make: () => Offer): Offer {
    if (!this.known.has(key)) {
      const place = make();
      this.known.set(
        key,
        place === HOME || (place && this.rules.allows(place)) ? place : undefined,
      );
    }
    return this.known.get(key);
  }

  private onNode(point: Point, node: number): Offer {
    const box = this.kin.box(node);
    const gaps = this.reorders ? this.gaps.beside(node) : [];
    const beyond = (share: number): Offer => {
      const gap = gaps.find(
        ({ axis, sign }) => sign * (point[axis] - box[axis]) >= share * box[SIZE[axis]],
      );
      return gap && this.beside(gap);
    };
    // Where nodes take no children, each half of one stands for the gap beside it.
    const takesNone = !this.rules.reparent || this.picture.basis.source.model.graph.edgeCount === 0;
    return beyond(0.5 - RIM) ?? this.onto(node) ?? (takesNone ? beyond(0) : undefined);
  }

  private inGap(point: Point, reach: number, group: number): Offer {
    if (!this.reorders) return undefined;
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
  private onto(node: number): Offer {
    const sprite = this.picture.nodes[node];
    if (this.picture.basis.fold.isClosed[sprite.sourceIndex]) return this.inGroup(node);
    return this.offer(sprite, () => {
      const { rules, load } = this;
      if (!rules.reparent || !load.mayHangUnder(node) || load.hangsUnder(node)) return undefined;
      return { kind: 'parent', node: sprite, box: this.kin.box(node), parent: sprite };
    });
  }

  /** In a group or, for `NONE`, outside all. */
  private inGroup(group: number): Offer {
    return this.offer(group, () => {
      const { kin, picture } = this;
      const stranger = this.load.outermost.find((node) => kin.groupOf(node) !== group);
      if (!this.rules.regroup || stranger === undefined) return undefined;
      const node = picture.nodes[group === NONE ? kin.groupOf(stranger) : group];
      return { kind: 'group', node, box: kin.box(node.index), group: picture.nodes[group] ?? null };
    });
  }

  private beside(gap: Gap): Offer {
    return this.offer(gap, () => {
      const { kin, picture, load, siblings, rules } = this;
      const { node, isBefore, line } = gap;
      if (load.has(node)) return load.tops.length === 1 && load.tops[0] === node ? HOME : undefined;
      const [above, group] = [kin.above[node], kin.groupOf(node)];
      const reparents = load.tops.some((top) => kin.above[top] !== above);
      const regroups = load.outermost.some((own) => kin.groupOf(own) !== group);
      if ((reparents && !rules.reparent) || (regroups && !rules.regroup) || !siblings.mayJoin(node))
        return undefined;
      if (!regroups && siblings.isHome(gap)) return HOME;
      const orderOf = (): NodeSprite[] => siblings.orderWith(gap).map((own) => this.spriteOf(own));
      return {
        kind: 'sibling',
        node: picture.nodes[node],
        box: line,
        isBefore,
        ...(reparents && { parent: picture.nodes[above] }),
        ...(regroups && { group: picture.nodes[group] ?? null }),
        // In a grid of many cells, each of many places would hold them all.
        get order() {
          return orderOf();
        },
      };
    });
  }

  /** By the whole graph's index. A hidden node gets a sprite that is nowhere. */
  private spriteOf(node: number): NodeSprite {
    const { basis, look, nodes } = this.picture;
    const shown = this.kin.locals()[node];
    if (shown !== NONE) return nodes[shown];
    const { keys, model, ids } = basis.source;
    const nowhere = { id: ids[node], x: NaN, y: NaN, width: 0, height: 0 };
    return new NodeSprite(keys[node], model.nodes[node], NONE, node, false, nowhere, look);
  }
}
