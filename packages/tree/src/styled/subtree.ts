// Sets out one parent over its finished subtrees. From the top, it has a *head*, which is its slot
// with its comments, then its assistants, then the *bar* on which edges run across, and its children.
import { clamp } from '@espalier/core/internal/geometry';
import { Contours } from '../hierarchy/contours.js';
import { approach } from './approach.js';
import { isBus, Role } from './family.js';
import { RING, Side, type Plan } from './plan.js';
import { padOf, Rows } from './rows.js';
import { outlineSide } from './slots.js';
import { spotAt, spotSide } from './spots.js';
import { setBus, setComments, type Extent } from './stacks.js';

/** The gap that `layerSpacingParentOverlap` leaves between a parent and children under it. */
const LEAST_GAP = 12;

export class Setter {
  private readonly contours: Contours;
  private readonly rows: Rows;

  /** In a trial, a parent is set out many times, over its children's rectangles alone. */
  constructor(
    private readonly plan: Plan,
    private readonly isTrial = false,
  ) {
    this.contours = new Contours(plan.family.forest);
    this.rows = new Rows(plan, this.contours, isTrial);
  }

  set(place: number): void {
    const { plan, contours } = this;
    const {
      forest: { firstChild },
      order,
      roleOf,
      styleOf,
    } = plan.family;
    const style = styleOf[place];
    const half = plan.half(place, false);
    const top = (plan.top[place] = plan.slotTop(place));
    plan.left[place] = -half;
    plan.right[place] = half;
    plan.bottom[place] = plan.slotBottom(place);
    plan.freeSides[place] = (1 << Side.left) | (1 << Side.right);
    if (this.isTrial) contours.stepCount = 0;
    contours.clear(place);
    const first = firstChild[place];
    const end = firstChild[place + 1];
    let from = first;
    while (from < end && roleOf[order[from]] === Role.comment) from++;
    if (from > first) {
      const sign = outlineSide(style) === Side.right ? -1 : 1;
      this.include(place, setComments(plan, place, first, from, sign));
      plan.freeSides[place] &= ~(1 << (2 - sign));
    }
    const firstAssistant = from;
    while (from < end && roleOf[order[from]] === Role.assistant) from++;
    const headLeft = plan.left[place],
      headRight = plan.right[place];
    let aids: Extent | undefined;
    const aidsTop = plan.bottom[place] + Math.max(style.layerSpacing / 2, 2);
    if (from > firstAssistant)
      this.include(
        place,
        (aids = setBus(plan, place, firstAssistant, from, 0, aidsTop, aidsTop, true)),
      );

    plan.head[place] =
      (plan.family.graph.label
        ? approach(plan, place, plan.way(place), true).right
        : plan.right[place]) - plan.left[place];

    const pad = padOf(style);
    let covered = plan.bottom[place] + pad;
    if (from < end) covered = this.setChildren(place, from, end, !!aids);
    if (Number.isNaN(covered)) {
      contours.clear(place);
      contours.prepend(place, plan.bottom[place] - top + pad, plan.left[place], plan.right[place]);
      return;
    }
    if (aids)
      contours.prepend(
        place,
        covered - aidsTop,
        Math.min(aids.left, headLeft),
        Math.max(aids.right, headRight),
      );
    contours.prepend(place, (aids ? aidsTop : covered) - top, headLeft, headRight);
  }

  private include(place: number, { left, right, bottom }: Extent, dx = 0, dy = 0): void {
    const { plan } = this;
    plan.left[place] = Math.min(plan.left[place], left + dx);
    plan.right[place] = Math.max(plan.right[place], right + dx);
    plan.bottom[place] = Math.max(plan.bottom[place], bottom + dy);
  }

  /** Returns the y from which the parent's outlines are now known; NaN if its rectangle is to stand for them. */
  private setChildren(place: number, from: number, to: number, hasAssistants: boolean): number {
    const { plan, contours, rows } = this;
    const { order, styleOf } = plan.family;
    const style = styleOf[place];
    const { layerSpacing, alignment, parentSpot, room } = style;
    const half = plan.half(place, false);
    const headLeft = plan.left[place],
      headRight = plan.right[place],
      above = plan.bottom[place];
    const indent = plan.indent(place);
    const overlap = style.layerSpacingParentOverlap * (plan.slotBottom(place) - plan.top[place]);
    const side = hasAssistants ? undefined : outlineSide(style);
    const gap = side
      ? layerSpacing - overlap
      : Math.max(layerSpacing - overlap, Math.min(layerSpacing, LEAST_GAP));
    const top = side
      ? Math.max(plan.slotBottom(place) + gap, layerSpacing - plan.ownHalf(place, true))
      : above + gap;
    const bar = top - (side ? layerSpacing : gap) / 2;

    if (isBus(style)) {
      const isUnderSpot =
        parentSpot?.kind === 'point' &&
        style.setsParentSpot &&
        !hasAssistants &&
        spotSide(parentSpot, plan.way(place), Side.bottom) === Side.bottom;
      const aisle = isUnderSpot
        ? spotAt(plan, place, parentSpot, plan.way(place), Side.bottom, 0).x
        : 0;
      const bus = setBus(
        plan,
        place,
        from,
        to,
        aisle,
        top + Math.max(indent, -gap / 2),
        bar,
        false,
      );
      this.include(place, bus);
      contours.prepend(
        place,
        bus.bottom - bar + padOf(style),
        Math.min(bus.left, -half),
        Math.max(bus.right, half),
      );
      return bar;
    }

    rows.set(place, from, to);
    // The edges to later rows run down beside the earlier ones.
    const laneRoom = rows.count > 1 ? (style.lane ?? Math.max(style.rowIndent, 2)) : 0;
    const lane = alignment === 'end' ? (rows.right += laneRoom) : (rows.left -= laneRoom);
    let shift = indent;
    if (alignment === 'start') shift = indent - half - rows.left;
    else if (alignment === 'end') shift = half - indent - rows.right;
    else if (alignment === 'center-children' && rows.count === 1)
      shift -= (rows.first + rows.last) / 2;
    if (room && !side)
      shift = clamp(
        shift,
        headLeft + plan.head[place] - rows.left - room,
        headLeft - rows.right + room,
      );
    const isBeside = side && bar < above + RING / 2;
    for (let slot = from; slot < to; slot++) {
      const child = order[slot];
      plan.x[child] += shift;
      plan.aisle[child] += shift;
      plan.y[child] += top;
      plan.bar[child] = bar;
      if (isBeside) plan.exit[child] = side;
      if (Number.isNaN(plan.rung[child])) continue;
      plan.rung[child] += top;
      plan.lane[child] = lane + shift;
    }
    this.include(place, rows, shift, top);
    if (isBeside) {
      plan.freeSides[place] &= ~(1 << side);
      return NaN;
    }
    if (rows.count > 1)
      contours.prepend(place, rows.bottom + padOf(style), rows.left + shift, rows.right + shift);
    else contours.adoptRow(place, rows.first + shift);

    // The bar's room reaches over the stem wherever a spot may move it, and over slanting edges.
    const isSquare = plan.settings.routing === 'orthogonal';
    const isWide = !isSquare || parentSpot || style.childSpot || bar < above + padOf(style) - 1e-6;
    const left = Math.min(
      isWide ? headLeft : 0,
      (rows.count > 1 || style.childSpot ? rows.left : rows.firstDoor) + shift,
    );
    const right = Math.max(
      isWide ? headRight : 0,
      (rows.count > 1 || style.childSpot ? rows.right : rows.lastDoor) + shift,
    );
    const start = isSquare ? bar : above;
    contours.prepend(place, top - start, left, right);
    return start;
  }
}
