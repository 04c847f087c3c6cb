import type {
  EdgeData,
  GraphData,
  Id,
  LayoutInput,
  LayoutResult,
  NodeData,
  Point,
} from '@espalier/core';
import type { Amount, SharedForceOptions } from '../shared/options.js';

/** The options of `createSimulation`. */
export interface SimulationOptions<N = NodeData, E = EdgeData> extends Omit<
  SharedForceOptions<N, E>,
  'origin' | 'boundingBox' | 'transform' | 'include' | 'groupLayout' | 'aspectRatio'
> {
  /** How hard an edge pulls towards its length. Default: 1. */
  stiffness?: Amount<E>;
  /** How hard a node repels the others. Default: 1. */
  charge?: Amount<N>;
  /** How slowly a node gives way to forces. Default: 1. */
  mass?: Amount<N>;
  /** How hard a node is pulled to the middle of the first drawing. Default: 1. */
  gravity?: Amount<N>;
  /** Nodes further apart than this do not repel each other. Default: none. */
  maxDistance?: number;
  /** The most that a node moves in a step. Default: 20. */
  maxMove?: number;
  /** It has settled when no node moves further than this in a step. Default: 0.1. */
  settleDistance?: number;
  /** What the heat is multiplied by after each step. Default: 0.98. */
  cooling?: number;
}

/** Forces that can be watched and meddled with while they work. */
export interface Simulation<N = NodeData, E = EdgeData> {
  /** How many steps it has taken. */
  readonly iteration: number;
  readonly isSettled: boolean;
  /** Whether `run` was called, and `stop` not since. */
  readonly isRunning: boolean;
  /** Takes so many steps, by default one. */
  step(count?: number): void;
  /**
   * Takes a step in each frame, and calls `onStep` after it. The promise is fulfilled when it has
   * settled or is stopped. Until `stop`, it wakes again whenever it is disturbed.
   */
  run(onStep?: () => void): Promise<void>;
  stop(): void;
  /** Raises the heat, from 0 to 1, so that it moves again. Default: 1. */
  reheat(heat?: number): void;
  /** Holds a node where it is, or at `position`, until it is released. */
  pin(node: N | Id, position?: Point): void;
  /** Holds a node at `position`, and keeps the others warm until it is released. */
  drag(node: N | Id, position: Point): void;
  release(node: N | Id): void;
  /** Takes a new graph. The nodes that it had, by id, stay where they are, and new ones start beside their neighbours. */
  update(input: LayoutInput<N, E>): void;
  /** For plain data: adds nodes and edges. */
  add(more: GraphData<N, E>): void;
  /** For plain data: removes nodes, with their edges and members, and edges. */
  remove(less: { nodes?: Iterable<N | Id>; edges?: Iterable<E> }): void;
  /** Where a node's centre is now. */
  position(node: N | Id): Point;
  /** The drawing as it is now. */
  result(): LayoutResult<N, E, Record<never, never>>;
}
