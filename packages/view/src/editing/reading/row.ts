import type { Point } from '@espalier/core';
import type { Axis } from './kinship.js';

/** Siblings that can change places with each other. */
export interface Row {
  /**
   * They stand in one `line`; are `folded` into several, as in a stack or a grid; stand on a `ring`;
   * or each belongs to another of some `packed` parts.
   */
  form: 'line' | 'folded' | 'ring' | 'packed';
  nodes: number[];
  /** The axis along which one follows another. */
  axis: Axis;
  /** The middle of a ring. */
  hub?: Point;
  /** The first of a ring follows the last. */
  isClosed?: boolean;
  /** Its parent's leaves are in a stack, apart from the other children. */
  isStackApart?: boolean;
  /** The layout has an order of its own for them. */
  isFixed?: boolean;
}
