// What placement learns, step by step. A node's top and its bottom are its *faces*, and its left
// and right its *flanks*. Both are numbered 2 × vertex for the bottom or the left, and one more for
// the other.
import type { Buckets, Graph, Sparse } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { LayeredSettings } from '../options.js';

/** Layers in order. */
export interface Arranged {
  graph: Graph;
  settings: LayeredSettings;
  hierarchy: Hierarchy;
  ordered: Ordered;
}

/** Something that has a place along a side, from the side's middle. */
export interface Along {
  offset: number;
  /** Others must leave it its place. */
  isFixed: boolean;
}

/** A place at which links meet a node's bottom or top. */
export interface Pin extends Along {
  halfEdges: number[];
  /** `NONE` if the end is free. */
  port: number;
  /** How far it may still slide once it is fixed. */
  play: number;
  /** If it lies beside its node: the line that leads there. */
  stub: Stub | undefined;
}

/** A short line out of a flank. Its offset is downwards from the middle. */
export interface Stub extends Along {
  vertex: number;
  /** −1 on the left, and 1 on the right. */
  sign: number;
  port: number;
  /** Those that it leads to, from which links go down or up. */
  pins: Pin[];
}

/** Where links meet their pieces. */
export interface Pins {
  /** Each gap's links, from the left. */
  gaps: Buckets;
  /** By face: its pins, from the left. */
  faces: Sparse<Pin[]>;
  /** By 2 × link, and one more for its lower end. */
  pinAt: Sparse<Pin>;
  /** By link: 1 if it is not drawn. */
  isIdle: Uint8Array;
  /** By piece: 1 if it takes no room. */
  isUnseen: Uint8Array;
  /** By edge: −1 if its label is on its left, 1 if on its right, and 0 if on it. */
  labelSides: number[];
  stubs: {
    byPort: Sparse<Stub>;
    /** By flank that has stubs: how far from the centre they reach. */
    reach: Map<number, number>;
  };
  /** The half-edges that aim at their nodes' centres. */
  aiming: Set<number>;
}

export interface Pinned extends Arranged {
  pins: Pins;
}

/** How much room the pieces take. */
export interface Breadths {
  /** By piece: how far it reaches from its centre. */
  reachLeft: Float64Array;
  reachRight: Float64Array;
  /** The least distance between the centres of two neighbours. */
  distanceOf(left: number, right: number): number;
  /** By piece: the one whose x it shares, which stands for it in all pairs. */
  leaderOf: Int32Array;
  /** Pieces to keep apart although they are no neighbours. */
  farPairs: [left: number, right: number, distance: number][];
  /** By piece: c on the left of cluster c, −c on its right, and else 0. */
  sideOf: Int32Array;
}

/** What keeps pieces apart: each *pair* are neighbours on some level. Pairs are sorted by that level. */
export interface Spacing extends Breadths {
  /** By pair: its two pieces, and the least distance between their centres. */
  left: Int32Array;
  right: Int32Array;
  distance: Float64Array;
  /** By piece: the pairs in which it is the right one, and the left one. */
  toLeft: Buckets;
  toRight: Buckets;
  /** The pieces from left to right. */
  order: Int32Array;
}

export interface Spaced extends Pinned {
  spacing: Spacing;
}
