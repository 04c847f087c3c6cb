// The pipeline is a record of named steps. The kernel supplies them all, and each feature that a call
// uses replaces or wraps some. A step reaches the others through `input.steps`.
import type { Graph } from '@espalier/core/toolkit';
import type { Clusters } from '../model/clusters.js';
import type { LayeredSettings } from '../options.js';
import type { CurveSteps } from './curves.js';
import type { LayerSteps } from './layers.js';
import type { OrderSteps } from './order.js';
import type { PlaceSteps } from './place.js';

export interface Pipeline extends LayerSteps, OrderSteps, PlaceSteps, CurveSteps {}

/** One connected part to lay out. A feature may declare more fields. */
export interface Input {
  graph: Graph;
  settings: LayeredSettings;
  clusters: Clusters;
  /** The steps with every feature joined. They are complete once the first of them runs. */
  steps: Pipeline;
}

/** Gives the steps that it replaces or wraps, or nothing if the call has no use for it. */
export type Join = (input: Input, inner: Pipeline) => Partial<Pipeline> | undefined;

export interface Feature {
  options?: object;
  /** `inner` holds the steps so far. What its own steps share lives in the closure. */
  join: Join;
}

/** Joins several parts in turn. */
export const inTurn =
  (...parts: Join[]): Join =>
  (input, inner) => {
    let all: Partial<Pipeline> | undefined;
    for (const part of parts) {
      const own = part(input, all ? { ...inner, ...all } : inner);
      if (own) all = Object.assign(all ?? {}, own);
    }
    return all;
  };

/** The same, if the call uses them. */
export const when =
  (isUsed: (input: Input) => unknown, ...parts: Join[]): Join =>
  (input, inner) =>
    isUsed(input) ? inTurn(...parts)(input, inner) : undefined;
