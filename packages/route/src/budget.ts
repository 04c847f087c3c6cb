import type { Obstacles, Request } from '@espalier/core/internal/router';

/** How much work, as `Obstacles` counts it, a pass over the edges may spend on minding other edges. */
export interface Effort {
  /** To start with, and for each edge that comes up. */
  reserve: number;
  perEdge: number;
  /** The most for one search, which cannot pause. */
  perSearch: number;
}

export const EFFORT: Effort = { reserve: 30e6, perEdge: 8000, perSearch: 1e6 };

/** More parallel edges than this are not searched for one by one, but fan out from one course. */
export const MOST_PARALLEL = 24;

/** How near the edges of a fan may come, before they bend only to make room. */
export const LEAST_PITCH = 0.25;

export const isFanned = ({ twins }: Request): boolean => twins >= MOST_PARALLEL;

/** The share of the reserve after which the cost of all the edges can be foreseen. */
const SAMPLE = 0.1;

/** Decides which edges of one pass get the careful treatment, so that the pass takes linear work. */
export class Budget {
  /** Whether any edge was turned away. */
  hasRefused = false;
  /** The obstacles' `work` at which the task at hand must stop. */
  limit = Infinity;
  private readonly obstacles: Obstacles;
  private readonly effort: Effort;
  private readonly edgeCount: number;
  private reserve: number;
  private seen = 0;
  private spent = 0;
  private earned = 0;
  /** What had been spent when the last edge was admitted. */
  private spentBefore = 0;

  constructor(obstacles: Obstacles, effort: Effort, edgeCount: number) {
    this.obstacles = obstacles;
    this.effort = effort;
    this.edgeCount = edgeCount;
    this.reserve = effort.reserve;
  }

  /** Whether the next edge may be given work. */
  admits(): boolean {
    const { reserve, spent, edgeCount } = this;
    const { perEdge } = this.effort;
    // A reserve that would run out anyway is not worth its time.
    const foreseen = (spent / this.seen++) * edgeCount;
    if (spent > SAMPLE * reserve && foreseen > reserve + perEdge * edgeCount)
      this.reserve = Math.min(spent, reserve);
    // While edges are turned away, a costly one shows that it is not worth trying the next so soon.
    const isHopeless = this.hasRefused && spent - this.spentBefore > 2 * perEdge;
    this.earned += isHopeless ? perEdge / 4 : perEdge;
    const isAdmitted = spent < this.reserve + this.earned;
    if (isAdmitted) this.spentBefore = spent;
    this.hasRefused ||= !isAdmitted;
    return isAdmitted;
  }

  /** The work between `start` and `stop` is charged. */
  start(): void {
    this.spent -= this.obstacles.work;
    this.limit = this.obstacles.work + this.effort.perSearch;
  }

  stop(): void {
    this.spent += this.obstacles.work;
  }

  /** Whether the task that was last started has reached its limit. */
  get isCut(): boolean {
    return this.obstacles.work > this.limit;
  }
}
