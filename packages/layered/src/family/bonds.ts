// What lies over and under the people of a household: arches, yokes, and the lines on their faces.
import { NONE, ownSize, sparse } from '@espalier/core/toolkit';
import { assignTracks, newRun } from '../features/turns/tracks.js';
import { stackOf } from './chart.js';
import {
  clearanceOf,
  LABEL_GAP,
  REPEAT_GAP,
  xOf,
  type Anchor,
  type Draft,
  type Span,
} from './draft.js';

/** The gap between lines that leave one face of a person, if there is room. */
const PITCH = 14;

/** A line that leaves a face. */
interface Leaving {
  anchor: Anchor;
  /** How many slots along the row it then goes: negative to the left, and 0 for a tap. */
  way: number;
  rank: number;
}

/** Needs the slots. Finds the anchors on people and the courses of bonds, and gives the households their heights. */
export function layBonds(draft: Draft): void {
  const { people, chart, settings, measures } = draft;
  const { graph, nodeOf } = chart;
  const { slotOf } = measures;
  // Faces are numbered 2 × person, or 2 × node, and one more for the top.
  const faces = sparse<Leaving[]>(2 * people.nodeCount);
  const roundOf = new Map<number, Span[]>();
  const add = (face: number, anchor: Anchor, way: number, rank = 0): unknown =>
    (faces[face] ??= []).push({ anchor, way, rank });
  chart.taps.forEach(({ person, side, rank }, tap) => {
    if (person !== NONE) add(2 * person + +(side === 'top'), measures.anchors[tap], 0, rank);
  });
  const rowHeight = new Float64Array(graph.nodeCount);
  nodeOf.forEach(
    (node, person) => (rowHeight[node] = Math.max(rowHeight[node], people.height[person])),
  );

  const isOver = sideChooser(draft);
  measures.spans.forEach((span, { bond, union, lines }) => {
    const node = nodeOf[union.parents[0]];
    const label = stackOf(people.label, lines).height;
    rowHeight[node] = Math.max(
      rowHeight[node],
      2 * ((lines.length - 1) * REPEAT_GAP + (label && label + LABEL_GAP)),
    );
    if (bond?.kind === 'line') return;
    const [a, b] = bond?.kind === 'arch' ? [bond.host, bond.guest] : union.parents;
    const face = +(bond?.kind === 'arch' && isOver(slotOf[a], slotOf[b]));
    add(2 * a + face, span.uprights[0], slotOf[b] - slotOf[a]);
    if (bond?.kind === 'yoke') add(2 * b, span.uprights[1], slotOf[a] - slotOf[b]);
    if (!roundOf.get(2 * node + face)?.push(span)) roundOf.set(2 * node + face, [span]);
  });
  faces.forEach((lines, face) => lines && spreadLines(draft, face >> 1, lines));

  graph.height.set(rowHeight);
  roundOf.forEach((spans, face) => {
    const node = face >> 1;
    const runs = spans.map(({ uprights }) =>
      newRun(
        uprights.map((at) => xOf(measures, at)).sort((a, b) => a - b),
        [],
      ),
    );
    assignTracks(runs);
    runs.forEach(({ track }, at) => {
      const away = rowHeight[node] / 2 + clearanceOf(settings) + track * settings.edgeSpacing;
      spans[at].y = face & 1 ? -away : away;
      graph.height[node] = Math.max(graph.height[node], 2 * away);
    });
  });
}

/** Gives whether an arch between two slots crosses no more lines over the row than under it. */
function sideChooser({ chart, measures }: Draft): (host: number, guest: number) => boolean {
  /** By slot: how many more lines go up than down before it. */
  const surplus = new Int32Array(measures.x.length + 1);
  for (const { person, side } of chart.taps)
    if (person !== NONE) surplus[measures.slotOf[person] + 1] += side === 'top' ? 1 : -1;
  measures.spans.forEach(({ middle }, { stem }) => (surplus[middle.slot + 1] -= +(stem !== NONE)));
  for (let slot = 1; slot < surplus.length; slot++) surplus[slot] += surplus[slot - 1];
  return (host, guest) => surplus[Math.max(host, guest)] <= surplus[Math.min(host, guest) + 1];
}

/** Taps are in the middle. Beside them, a line that goes further starts further in, so that they nest. */
function spreadLines({ people, measures }: Draft, person: number, lines: Leaving[]): void {
  for (const { anchor } of lines) anchor.slot = measures.slotOf[person];
  if (lines.length < 2) return;
  lines.sort((a, b) => Math.sign(a.way) - Math.sign(b.way) || b.way - a.way || a.rank - b.rank);
  const first = lines.findIndex(({ way }) => !way);
  const middle =
    (first === NONE ? lines.length - 1 : first + lines.findLastIndex(({ way }) => !way)) / 2;
  const room = Math.max(ownSize(people, person, 'width') / 2, PITCH / 4);
  const pitch = Math.min(PITCH, room / (Math.max(middle, lines.length - 1 - middle) + 1));
  lines.forEach(({ anchor }, at) => (anchor.offset = pitch * (at - middle)));
}
