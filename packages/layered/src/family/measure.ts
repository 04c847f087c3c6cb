// Where everything lies within a household. Its *slots* are its people, and the middles of the bonds
// between neighbours. Placement may draw slots apart, so all else is measured from one of them.
import { NONE, ownSize, type Graph } from '@espalier/core/toolkit';
import { assignTracks, newRun } from '../features/turns/tracks.js';
import { stackOf, type Chart, type Family } from './chart.js';
import type { FamilySettings } from './options.js';

/** The gap between lines that leave one face of a person, if there is room. */
const PITCH = 14;
/** Around the label of a partner line. */
export const LABEL_GAP = 4;
/** Between the lines of partners who are joined more than once. */
export const REPEAT_GAP = 4;

/** A place across the flow. */
export interface Anchor {
  slot: number;
  offset: number;
}

/** The course of a bond. */
export interface Span {
  /** Where its children's stem starts. */
  middle: Anchor;
  /** For an arch or a yoke: its two upright lines, the host's or the first parent's first. */
  uprights: Anchor[];
  /** And how far below the middle of the row it runs between them. */
  y: number;
}

export interface Measures {
  /** By slot: its x from the middle of its household. */
  x: number[];
  /** By slot: it is the middle of a bond. */
  isMiddle: boolean[];
  /** The slots of node n are `firstSlot[n]` up to `firstSlot[n + 1]`. */
  firstSlot: number[];
  /** By person. */
  slotOf: Int32Array;
  /** By tap. */
  anchors: Anchor[];
  spans: Map<Family, Span>;
}

export const xOf = ({ x }: Measures, { slot, offset }: Anchor): number => x[slot] + offset;

/** Also gives the chart's nodes their sizes. */
export function measureHouseholds(people: Graph, chart: Chart, settings: FamilySettings): Measures {
  const { graph, rows, nodeOf, taps, families } = chart;
  const measures: Measures = {
    x: [],
    isMiddle: [],
    firstSlot: [0],
    slotOf: new Int32Array(people.nodeCount),
    anchors: taps.map(() => ({ slot: NONE, offset: 0 })),
    spans: new Map(),
  };
  const bondsIn: Family[][] = [];
  for (const family of families)
    if (family.bond) (bondsIn[nodeOf[family.union.parents[0]]] ??= []).push(family);
  const faces: number[][] = [];
  taps.forEach(
    ({ person, side }, tap) =>
      person !== NONE && (faces[2 * person + +(side === 'top')] ??= []).push(tap),
  );
  const context = { people, chart, settings, measures, faces };
  for (let node = 0; node < graph.nodeCount; node++) {
    const [row, bonds = []] = [rows[node], bondsIn[node]];
    if (row) {
      const placeOf = new Map(row.map((person, place) => [person, place]));
      graph.width[node] = lineUp(context, row, bonds, placeOf);
      graph.height[node] = 2 * layBonds(context, row, bonds, placeOf);
    } else addSlot(measures, 0, false);
    measures.firstSlot.push(measures.x.length);
  }
  taps.forEach(
    ({ node }, tap) =>
      node >= rows.length && (measures.anchors[tap].slot = measures.firstSlot[node]),
  );
  measures.spans.forEach(
    ({ middle }, { stem }) => stem !== NONE && (measures.anchors[stem] = middle),
  );
  return measures;
}

interface Context {
  people: Graph;
  chart: Chart;
  settings: FamilySettings;
  measures: Measures;
  /** By 2 × person, and one more for the top: its taps. */
  faces: number[][];
}

function addSlot({ x, isMiddle }: Measures, at: number, middle: boolean): number {
  isMiddle.push(middle);
  return x.push(at) - 1;
}

/** Adds a row's slots, as close as they may be, and returns its width. */
function lineUp(
  { people, settings, measures }: Context,
  row: number[],
  bonds: Family[],
  placeOf: Map<number, number>,
): number {
  const { nodeSpacing, edgeSpacing, partnerSpacing } = settings;
  const half = (person: number): number => ownSize(people, person, 'width') / 2;
  /** How far a person's loops and labels reach beyond its left (−1) or right. */
  const beyond = (person: number, sign: number): number => {
    const room = people.looped?.[person]?.room;
    return room ? (sign < 0 ? -room.left : room.right) - half(person) : 0;
  };
  // By place: the bond that lies in the gap before it. An arch ends in the gap beside its guest.
  const bondBefore: Family[] = [];
  for (const family of bonds) {
    const { bond, union } = family;
    const [a, b] = (bond?.kind === 'arch' ? [bond.guest, bond.host] : union.parents).map(
      (one) => placeOf.get(one) as number,
    );
    bondBefore[a + +(b > a)] = family;
  }
  const first = measures.x.length;
  let x = beyond(row[0], -1);
  row.forEach((person, place) => {
    const family = bondBefore[place];
    if (family) {
      const { bond, union } = family;
      const before = row[place - 1];
      const [left, right] = [beyond(before, 1), beyond(person, -1)];
      const label = stackOf(
        people.label,
        union.partnerEdges.slice(0, bond?.kind === 'line' ? Infinity : 1),
      ).width;
      const length = Math.max(
        label && label + 4 * LABEL_GAP,
        bond?.kind === 'yoke' ? nodeSpacing : partnerSpacing,
      );
      if (bond?.kind === 'arch') {
        const isBefore = bond.guest === before;
        const [sign, slot] = isBefore ? [1, measures.x.length - 1] : [-1, measures.x.length];
        const inner = half(bond.guest) + (isBefore ? left : right);
        const [middle, upright] = [length / 2, length].map((out) => ({
          slot,
          offset: sign * (inner + out),
        }));
        measures.spans.set(family, {
          middle,
          uprights: [{ slot: NONE, offset: 0 }, upright],
          y: 0,
        });
        x += left + length + (nodeSpacing + edgeSpacing) / 2 + right;
      } else {
        const reach = length / 2 + Math.max(left, right);
        const slot = addSlot(measures, x + reach, true);
        const uprights =
          bond?.kind === 'yoke' ? union.parents.map(() => ({ slot: NONE, offset: 0 })) : [];
        measures.spans.set(family, { middle: { slot, offset: 0 }, uprights, y: 0 });
        x += 2 * reach;
      }
    }
    measures.slotOf[person] = addSlot(measures, x + half(person), false);
    x += 2 * half(person);
  });
  x += beyond(row[row.length - 1], 1);
  for (let slot = first; slot < measures.x.length; slot++) measures.x[slot] -= x / 2;
  return x;
}

/** A line that leaves a face, and how far along the row it then goes: negative to the left, 0 for a tap. */
type Leaving = [anchor: Anchor, way: number];

/** Leads each arch over or under the row, and spreads the lines on each face. Returns half the height. */
function layBonds(
  context: Context,
  row: number[],
  bonds: Family[],
  placeOf: Map<number, number>,
): number {
  const { people, chart, settings, measures, faces } = context;
  const leaving = row.flatMap((person) =>
    [0, 1].map((face) =>
      (faces[2 * person + face] ?? [])
        .sort((a, b) => chart.taps[a].rank - chart.taps[b].rank)
        .map((tap): Leaving => [measures.anchors[tap], 0]),
    ),
  );
  const isOver = sideChooser(context, row, bonds);
  const sides: Span[][] = [[], []];
  let half = row.reduce((most, person) => Math.max(most, people.height[person] / 2), 0);
  for (const family of bonds) {
    const { bond, union } = family;
    const span = measures.spans.get(family) as Span;
    if (bond?.kind !== 'yoke') {
      const edges = union.partnerEdges.slice(0, bond?.kind === 'line' ? Infinity : 1);
      const { height } = stackOf(people.label, edges);
      half = Math.max(half, (edges.length - 1) * REPEAT_GAP + (height && height + LABEL_GAP));
    }
    if (bond?.kind === 'line') continue;
    const ends = bond?.kind === 'arch' ? [bond.host, bond.guest] : union.parents;
    const face = +(
      bond?.kind === 'arch' && isOver(measures.slotOf[bond.host], measures.slotOf[bond.guest])
    );
    const [a, b] = ends.map((one) => placeOf.get(one) as number);
    leaving[2 * a + face].push([span.uprights[0], b - a]);
    if (bond?.kind === 'yoke') leaving[2 * b].push([span.uprights[1], a - b]);
    sides[face].push(span);
  }
  leaving.forEach((lines, face) => spreadLines(context, row[face >> 1], lines));

  let reach = half;
  sides.forEach((spans, face) => {
    const runs = spans.map(({ uprights }) =>
      newRun(
        uprights.map((at) => xOf(measures, at)).sort((a, b) => a - b),
        [],
      ),
    );
    assignTracks(runs);
    runs.forEach(({ track }, at) => {
      const away =
        half + (settings.nodeSpacing + settings.edgeSpacing) / 2 + track * settings.edgeSpacing;
      spans[at].y = face ? -away : away;
      reach = Math.max(reach, away);
    });
  });
  return reach;
}

/** Gives whether an arch between two slots crosses no more lines over the row than under it. */
function sideChooser(
  { measures, faces }: Context,
  row: number[],
  bonds: Family[],
): (host: number, guest: number) => boolean {
  const first = measures.slotOf[row[0]];
  /** By slot, from the row's first: how many more lines go up than down before it. */
  const surplus = new Int32Array(measures.x.length - first + 1);
  for (const person of row)
    surplus[measures.slotOf[person] - first + 1] =
      (faces[2 * person + 1]?.length ?? 0) - (faces[2 * person]?.length ?? 0);
  for (const family of bonds)
    if (family.stem !== NONE)
      surplus[(measures.spans.get(family) as Span).middle.slot - first + 1]--;
  for (let at = 1; at < surplus.length; at++) surplus[at] += surplus[at - 1];
  return (host, guest) =>
    surplus[Math.max(host, guest) - first] <= surplus[Math.min(host, guest) - first + 1];
}

/** Taps are in the middle. Beside them, a line that goes further starts further in, so that they nest. */
function spreadLines({ people, measures }: Context, person: number, lines: Leaving[]): void {
  lines.sort(([, a], [, b]) => Math.sign(a) - Math.sign(b) || b - a);
  const [first, last] = [
    lines.findIndex(([, way]) => !way),
    lines.findLastIndex(([, way]) => !way),
  ];
  const middle = first === NONE ? (lines.length - 1) / 2 : (first + last) / 2;
  const room = Math.max(ownSize(people, person, 'width') / 2, PITCH / 4);
  const pitch = Math.min(PITCH, room / (Math.max(middle, lines.length - 1 - middle) + 1));
  lines.forEach(([anchor], at) => {
    anchor.slot = measures.slotOf[person];
    anchor.offset = pitch * (at - middle);
  });
}
