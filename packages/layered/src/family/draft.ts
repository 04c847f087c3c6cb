// Where everything lies within a household. Its *slots* are its people, and the middles of the bonds
// between neighbours. Placement may draw slots apart, so all else is measured from one of them.
import type { Graph } from '@espalier/core/toolkit';
import type { Chart, Family } from './chart.js';
import type { FamilySettings } from './options.js';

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
  /** By slot: its x from the middle of its household, and whether it is the middle of a bond. */
  x: number[];
  isMiddle: boolean[];
  /** The slots of node n are `firstSlot[n]` up to `firstSlot[n + 1]`. */
  firstSlot: number[];
  /** By person. */
  slotOf: Int32Array;
  /** By tap. */
  anchors: Anchor[];
  spans: Map<Family, Span>;
}

/** A chart on its way through the phases. Ordering mirrors its households, and placement widens them. */
export interface Draft {
  people: Graph;
  chart: Chart;
  settings: FamilySettings;
  measures: Measures;
}

export const xOf = ({ x }: Measures, { slot, offset }: Anchor): number => x[slot] + offset;

/** The gap between a person and an arch or a yoke that passes. */
export const clearanceOf = ({ nodeSpacing, edgeSpacing }: FamilySettings): number =>
  (nodeSpacing + edgeSpacing) / 2;
