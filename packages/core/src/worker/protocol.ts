// What passes between the two sides. For each call:
//
//   caller   run ──────────────────────── answers ──────────────────────── (cancel)
//   worker       progress…  questions, places ╯    progress…  done | failed
import { LayoutError, type LayoutErrorCode } from '../errors.js';
import type { Band, Rect } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph } from '../graph/graph.js';
import type { Model } from '../input/model.js';
import type { Id } from '../input/types.js';
import type { PackedPaths } from './packed-paths.js';

/** Raised whenever a message changes, as a page may meet a worker file from another release. */
export const PROTOCOL = 3;

/** A job that has been read and resolved, without the caller's objects. */
export interface Task {
  layout: string;
  graph: Graph;
  bands?: Band[];
  /** All but `transform` and `groupLayout`. */
  settings: Record<string, unknown>;
  /** The settings in which functions have been lent. */
  lending: string[];
  /** The lent function that gives the ids, which are rarely needed. */
  ids: unknown;
  hasTransform: boolean;
  /** If any group has a layout of its own: what those layouts read. */
  inner?: Pick<Model<unknown, unknown>, 'labels' | 'edgeFields'> & {
    /** By group: the name of its layout. */
    layoutOf: Map<number, string>;
    ids: readonly Id[];
    given: Record<string, unknown>;
  };
}

/** Some nodes, each with a centre. */
export interface Places {
  nodes: Int32Array;
  x: Float64Array;
  y: Float64Array;
}

/** What a result is made of. */
export interface Outcome {
  boxes: Boxes;
  bounds: Rect;
  bands?: Band[];
  paths: PackedPaths;
  /** As in the plain call, a fault in `info` shows only when it is read. */
  info: { value: unknown } | { failure: Failure };
}

/** What a lent function returned, or which of the errors kept by the calling side it threw. */
export type Answer = { value: unknown } | { thrown: number };

export type Reply = { kind: 'answers'; answers: Answer[] } | { kind: 'places'; places: Places };
export type Query = { kind: 'questions'; questions: string[] } | { kind: 'places'; places: Places };

export type CallRequest = { kind: 'run'; task: Task } | { kind: 'cancel' } | Reply;
export type CallResponse =
  | { kind: 'progress'; fraction: number }
  | { kind: 'done'; outcome: Outcome }
  | { kind: 'failed'; failure: Failure }
  | Query;

export type ToWorker = { kind: 'hello' } | (CallRequest & { call: string });
export type FromWorker =
  | { kind: 'ready'; protocol: number; lock?: string }
  | { kind: 'stopped' }
  | (CallResponse & { call: string });

/** An error on its way. Cloning alone would lose its class, name and code. */
export type Failure =
  { thrown: number } | { name: string; message: string; stack?: string; code?: LayoutErrorCode };

/** Stands in the worker for an error that the calling side has kept. */
export class Thrown {
  constructor(readonly thrown: number) {}
}

export function toFailure(error: unknown): Failure {
  if (error instanceof Thrown) return { thrown: error.thrown };
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack } = error;
  const code = name === 'LayoutError' ? (error as LayoutError).code : undefined;
  return { name, message, stack, code };
}

export function fromFailure(failure: Failure, kept: readonly unknown[]): unknown {
  if ('thrown' in failure) return kept[failure.thrown];
  const { name, message, stack, code } = failure;
  if (code) return new LayoutError(code, message);
  const Kind = [TypeError, RangeError].find((kind) => kind.name === name) ?? Error;
  return Object.assign(new Kind(message), name !== Kind.name && { name }, stack && { stack });
}
