import type { GraphData } from '@espalier/core';

/** The ways in which a drawing can be wrong. */
export type FaultKind =
  | 'malformed'
  | 'not-finite'
  | 'no-route'
  | 'input-changed'
  | 'overlap'
  | 'outside-group'
  | 'inside-foreign-group'
  | 'no-title-room'
  | 'misplaced-port'
  | 'loose-end'
  | 'same-route'
  | 'out-of-bounds'
  | 'through-node'
  | 'through-own-node'
  | 'through-group'
  | 'through-label'
  | 'label-overlap'
  | 'label-on-border'
  | 'label-astray'
  | 'merged'
  | 'not-orthogonal';

/** One thing that is wrong with a drawing. */
export interface Fault {
  kind: FaultKind;
  /** Names the nodes or edges at fault. */
  message: string;
}

/** What to check besides the guarantees of every layout, and which of those to leave out. */
export interface CheckOptions {
  /** What was laid out: its order, counts, sizes, groups, ports and labels must be kept. */
  input?: GraphData;
  /** Whether edges have routes; `false` suits `routing: 'none'`. Default: true. */
  routes?: boolean;
  /** No two nodes overlap, and no group covers a node that is not its member. Default: true. */
  overlaps?: boolean;
  /** No edge enters the box of a foreign node or the outline of its own. Default: false. */
  clear?: boolean;
  /** Edges with no node or net in common do not run on top of each other. Default: false. */
  unmerged?: boolean;
  /**
   * Nor do two edges with a node in common, if both their nodes are the same or if one leaves that
   * node and the other enters it. Ends at ports and spots are exempt. Default: false.
   */
  apart?: boolean;
  /** Labels overlap no node, groups aside, and no other label. Default: false. */
  labels?: boolean;
  /** No route runs through a label, not even its own. Default: false. */
  labelsClear?: boolean;
  /** A label lies on no other route and no group's border, if its own route has room beside it. Default: false. */
  labelsRoomy?: boolean;
  /** No route runs through a label at an edge's end or outside a node. Default: false. */
  sideLabelsClear?: boolean;
  /** Those labels are at most this far from their end or node. Default: any distance. */
  sideLabelsWithin?: number;
  /** Every segment is horizontal or vertical; corners may be rounded. Default: false. */
  orthogonal?: boolean;
  /** An edge enters only groups that hold one of its ends. Default: false. */
  groupsRespected?: boolean;
  /** Distances up to this count as none. Default: 0.05. */
  tolerance?: number;
  /** The search stops after this many faults. Default: 100. */
  maxFaults?: number;
}

/** The faults that one check finds, made on demand. */
export type Faults = Generator<Fault, void>;

/** A fault from its parts. */
export const fault = (kind: FaultKind, message: string): Fault => ({ kind, message });
