import type { Box } from '@espalier/core';
import type { NodeSprite } from '../../picture/sprites.js';

/** Somewhere that dragged nodes can be dropped. What is left out stays as it is. */
export interface Place {
  /** On a node, which becomes their parent; in a group, or out of one; or beside a sibling. */
  kind: 'parent' | 'group' | 'sibling';
  /** The parent, the group that they enter or leave, or the sibling. */
  node: NodeSprite;
  /** What to mark: the box of `node`, or beside a sibling a line, as a box with no width or no height. */
  box: Box;
  /** For a sibling: whether they come before it. */
  isBefore?: boolean;
  parent?: NodeSprite;
  group?: NodeSprite | null;
  order?: NodeSprite[];
}

/** Which places are offered. */
export interface PlaceRules {
  reparent: boolean;
  regroup: boolean;
  reorder: boolean;
  /** The application's own test. */
  allows(place: Place): boolean;
}
