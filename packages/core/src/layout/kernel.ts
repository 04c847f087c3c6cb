// What every layout does: check the options, read the input, run the algorithm in the direction
// asked for, and make the result. Everything else is a feature, and this file knows none.
import { connect, type Connections } from '../edges/connect.js';
import { rect } from '../geometry/helpers.js';
import type { Rect } from '../geometry/types.js';
import { shiftBoxes } from '../graph/boxes.js';
import type { Graph } from '../graph/graph.js';
import type { LayoutInput } from '../input/model.js';
import { createResult } from '../result/result.js';
import { drain, stage, type Steps } from '../steps.js';
import { optionReader, type Request } from './read-options.js';
import { factsOf, runPart, sketchOf } from './parts.js';
import type { Frame, Job, Outcome, Recipe } from './pipeline.js';
import { unturnGraph } from './turn.js';
import type { Layout, LayoutDefinition, OptionSet } from './types.js';

/** The key under which a layout function keeps its generator; shared by every copy of this package. */
export const STEPS = Symbol.for('espalier.steps');

/** What a layout function keeps under that key. A worker runs the halves on different threads. */
export interface Runner extends Recipe {
  (input: unknown, options?: unknown): Steps<unknown>;
  read(input: unknown, options?: unknown): Steps<Request>;
}

/** Makes a layout function of an algorithm and some features, listed from the inside out. */
export function createLayout<Options extends OptionSet, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
  features: Recipe['features'],
  key = definition.name,
): Layout<Options, Info> {
  const recipe = { definition, features, key } as Recipe;
  const read = optionReader(recipe);
  function* run(input: LayoutInput<unknown, unknown>, options?: unknown): Steps<unknown> {
    const job = startJob(recipe, yield* stage(read(input, options), 0, 0.1));
    const boxes = yield* stage(job.steps.arrange(job.model.graph), 0.1, 0.9);
    const outcome = yield* stage(job.steps.draw({ ...boxes }), 0.9, 1);
    return createResult(job, outcome, () => infoOf(job, outcome));
  }
  const layout = (input: LayoutInput<unknown, unknown>, options?: unknown): unknown =>
    drain(run(input, options));
  Reflect.set(layout, STEPS, Object.assign(run, recipe, { read }));
  return layout as Layout<Options, Info>;
}

/** Sets up the kernel's steps for one call, and lets each feature join them. */
export function startJob({ definition, features, key }: Recipe, request: Request): Job {
  const { direction, routing } = request.settings;
  const job: Job = {
    definition,
    features,
    key,
    ...request,
    parts: [],
    style: { routing, flows: definition.flows, directionOf: () => direction },
    steps: {
      arrange: (graph) => job.steps.place(graph, direction),
      place: (graph, way) => runPart(job, graph, way),
      prepare: unturnGraph,
      *draw(frame) {
        yield;
        return {
          bounds: settle(job, frame) ?? job.steps.measure(frame),
          boxes: frame,
          path: connectionsOf(job, frame).path,
        };
      },
      position: (frame) => moveToOrigin(job, frame),
      measure: (frame) => connectionsOf(job, frame).bounds(),
      sketch: (graph, frame) => sketchOf(job, graph, frame),
      handOn: (graph) => graph,
    },
  };
  for (const feature of features) {
    const own = feature.join?.(job, job.steps);
    if (own) job.steps = { ...job.steps, ...own };
  }
  return job;
}

/** The edges of the whole drawing. `graph` is the input's, or one with other ends to its edges. */
export const connectionsOf = (
  job: Job,
  frame: Frame,
  graph: Graph = job.model.graph,
): Connections => connect(job.features, graph, frame, job.steps.sketch(graph, frame), job.style);

/** Brings the nodes to their final places. Gives the bounds, if it has them at hand. */
export function settle({ steps }: Job, frame: Frame): Rect | undefined {
  const bounds = steps.position(frame);
  if (!steps.move || frame.x.length === 0) return bounds;
  steps.move(frame);
  frame.isDisturbed = true;
  return undefined;
}

/** Whether the algorithm's coordinates are final. */
export const keepsFrame = ({ definition: { handles }, settings }: Job): boolean | undefined =>
  handles?.frame ?? handles?.origin?.(settings);

function moveToOrigin(job: Job, frame: Frame): Rect | undefined {
  if (keepsFrame(job) && frame.x.length > 0) return undefined;
  const { left, top, width, height } = job.steps.measure(frame);
  const { x, y } = job.settings.origin ?? { x: 0, y: 0 };
  shiftBoxes(frame, x - left, y - top);
  return rect(x, y, x + width, y + height);
}

export const infoOf = (job: Job, { boxes }: Outcome): unknown =>
  job.definition.info?.(
    job.parts.filter((part) => !part.isForeign).map((part) => factsOf(job, part, boxes)),
    job.model.nodes.length,
  ) ?? {};
