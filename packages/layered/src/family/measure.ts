// Lines up each household, as closely as its people and labels allow.
import { NONE, ownSize, sparse, type Graph } from '@espalier/core/toolkit';
import { layBonds } from './bonds.js';
import { stackOf, type Chart, type Family } from './chart.js';
import { clearanceOf, LABEL_GAP, type Anchor, type Draft, type Measures } from './draft.js';
import type { FamilySettings } from './options.js';

const unplaced = (): Anchor => ({ slot: NONE, offset: 0 });

/** Also gives the chart's nodes their sizes. */
export function measureHouseholds({ people, chart, settings }: Omit<Draft, 'measures'>): Measures {
  const { graph, rows, taps, families } = chart;
  const measures: Measures = {
    x: [],
    isMiddle: [],
    firstSlot: [0],
    slotOf: new Int32Array(people.nodeCount),
    anchors: taps.map(unplaced),
    spans: new Map(),
  };
  const bondBefore = findGaps(people, chart);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (node < rows.length)
      graph.width[node] = lineUp(people, settings, measures, rows[node], bondBefore);
    else addSlot(measures, 0, false);
    measures.firstSlot.push(measures.x.length);
  }
  layBonds({ people, chart, settings, measures });
  taps.forEach(
    ({ node }, tap) =>
      node >= rows.length && (measures.anchors[tap].slot = measures.firstSlot[node]),
  );
  for (const family of families) {
    const span = measures.spans.get(family);
    if (span && family.stem !== NONE) measures.anchors[family.stem] = span.middle;
  }
  return measures;
}

/** By person: the bond that lies in the gap on their left. An arch ends in the gap beside its guest. */
function findGaps({ nodeCount }: Graph, { rows, families }: Chart): (Family | undefined)[] {
  const placeOf = new Int32Array(nodeCount);
  const nextOf = new Int32Array(nodeCount);
  for (const row of rows) {
    for (let place = 0; place < row.length; place++) {
      placeOf[row[place]] = place;
      nextOf[row[place]] = row[place + 1] ?? NONE;
    }
  }
  const bondBefore = sparse<Family>(nodeCount);
  for (const family of families) {
    const { bond, union } = family;
    if (!bond) continue;
    const [near, far] = bond.kind === 'arch' ? [bond.guest, bond.host] : union.parents;
    bondBefore[placeOf[far] < placeOf[near] ? near : nextOf[near]] = family;
  }
  return bondBefore;
}

function addSlot({ x, isMiddle }: Measures, at: number, middle: boolean): number {
  isMiddle.push(middle);
  return x.push(at) - 1;
}

/** How far a person's loops and labels reach beyond their left (−1) or right. */
function beyond(people: Graph, person: number, sign: number): number {
  const looped = people.looped?.[person];
  return looped ? (sign < 0 ? -looped.room.left : looped.room.right) - looped.size.width / 2 : 0;
}

/** Adds a row's slots, and returns its width. */
function lineUp(
  people: Graph,
  settings: FamilySettings,
  measures: Measures,
  row: number[],
  bondBefore: (Family | undefined)[],
): number {
  const first = measures.x.length;
  let x = beyond(people, row[0], -1);
  for (let place = 0; place < row.length; place++) {
    const person = row[place];
    const family = bondBefore[person];
    if (family) x += addGap(people, settings, measures, family, row[place - 1], person, x);
    const width = ownSize(people, person, 'width');
    measures.slotOf[person] = addSlot(measures, x + width / 2, false);
    x += width;
  }
  x += beyond(people, row[row.length - 1], 1);
  for (let slot = first; slot < measures.x.length; slot++) measures.x[slot] -= x / 2;
  return x;
}

/** Lays a bond into the gap that starts at `x`, and returns the gap's width. */
function addGap(
  people: Graph,
  settings: FamilySettings,
  measures: Measures,
  family: Family,
  before: number,
  after: number,
  x: number,
): number {
  const { bond, lines } = family;
  const left = beyond(people, before, 1);
  const right = beyond(people, after, -1);
  const label = stackOf(people.label, lines).width;
  const least = bond?.kind === 'yoke' ? settings.nodeSpacing : settings.partnerSpacing;
  const length = Math.max(least, label && label + 4 * LABEL_GAP);
  if (bond?.kind !== 'arch') {
    const half = length / 2 + Math.max(left, right);
    const middle = { slot: addSlot(measures, x + half, true), offset: 0 };
    measures.spans.set(family, {
      middle,
      uprights: bond?.kind === 'yoke' ? [unplaced(), unplaced()] : [],
      y: 0,
    });
    return 2 * half;
  }
  const isBefore = bond.guest === before;
  const inner = ownSize(people, bond.guest, 'width') / 2 + (isBefore ? left : right);
  const [middle, upright] = [length / 2, length].map((out) => ({
    slot: measures.x.length - +isBefore,
    offset: (isBefore ? 1 : -1) * (inner + out),
  }));
  measures.spans.set(family, { middle, uprights: [unplaced(), upright], y: 0 });
  return left + length + clearanceOf(settings) + right;
}
