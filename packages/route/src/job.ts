import type { Point } from '@espalier/core';
import type { Obstacles, Request, RouterSettings } from '@espalier/core/internal/router';
import type { Path } from '@espalier/core/toolkit';
import type { Effort } from './budget.js';

/** A route that stays as it is. */
export interface Kept {
  source: number;
  target: number;
  path: Path;
}

/** Some edges to route, and what they are to mind. */
export interface Job {
  obstacles: Obstacles;
  requests: Request[];
  kept: Kept[];
  settings: RouterSettings;
  effort: Effort;
  /** By margin: the passes that quick searches have found. */
  passes: Record<number, Point[]>;
}

/** A number that the edges between two nodes share. */
export const pairOf = ({ source, target }: Pick<Request, 'source' | 'target'>): number =>
  (Math.max(source, target) * (Math.max(source, target) + 1)) / 2 + Math.min(source, target);

/** A name that the edges with the same two ends share. */
export const endsKey = ({ source, target, ends }: Request): string =>
  `${source} ${target} ${ends.map(({ point, side, floats }) => (floats && !side ? '' : `${point.x} ${point.y} ${side}`))}`;
