// The worker's share of a layout: all between the resolved options and the result.
import type { Point } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Model } from '../input/model.js';
import { indexNodes } from '../input/node-index.js';
import type { Id } from '../input/types.js';
import { infoOf, settle, startJob } from '../layout/kernel.js';
import { mustRun, pace, type AsyncOptions } from '../layout/layout-async.js';
import type { Job } from '../layout/pipeline.js';
import type { Request } from '../layout/read-options.js';
import { once, stage } from '../steps.js';
import { createBorrower, type Borrower } from './lending.js';
import { packPaths } from './packed-paths.js';
import { createParcel, noFunctions } from './parcel.js';
import {
  toFailure,
  type Outcome,
  type Places,
  type Query,
  type Reply,
  type Task,
} from './protocol.js';

/** What a task has of the world outside it. */
export interface Context extends AsyncOptions {
  /** The served layout of this name. Throws if there is none. */
  layoutNamed(name: string): unknown;
  ask(query: Query): Promise<Reply>;
}

/** How much of the progress is made when the nodes are arranged. */
const ARRANGED = 0.9;

export async function runTask(task: Task, context: Context): Promise<[Outcome, ArrayBuffer[]]> {
  const borrower = createBorrower();
  const runner = mustRun(context.layoutNamed(task.layout));
  const request = restoreRequest(task, context, borrower);
  const [job, boxes] = await arrangeWithAnswers(
    () => startJob(runner, request),
    task,
    context,
    borrower,
  );
  if (task.hasTransform) {
    const places = placesToTransform(job, boxes);
    const reply = await context.ask({ kind: 'places', places });
    if (reply.kind === 'places') setTransform(job, replay(reply.places));
  }
  const drawn = await pace(stage(job.steps.draw({ ...boxes }), ARRANGED, ARRANGED), context);
  const paths = await pace(
    stage(packPaths(task.graph.edgeCount, drawn.path), ARRANGED, 0.99),
    context,
  );

  const parcel = createParcel();
  const refusal = noFunctions(`The info of ${task.layout}`, 'use layoutAsync to read it');
  const { x, y, width, height, ports, sideLabels } = drawn.boxes;
  const { bounds, bands } = drawn;
  const placed = parcel.add(
    { boxes: { x, y, width, height, ports, sideLabels }, bounds, bands },
    refusal,
  );
  let info: Outcome['info'];
  try {
    info = { value: parcel.add(infoOf(job, drawn), refusal) };
  } catch (error) {
    info = { failure: toFailure(error) };
  }
  const buffers = Object.values(paths).map((array: typeof paths.start) => array.buffer);
  return [{ ...placed, paths, info }, [...parcel.transfer, ...buffers]];
}

/** A request like the calling side's, in which ids or indices stand for the caller's objects. */
function restoreRequest(task: Task, { layoutNamed }: Context, { borrow }: Borrower): Request {
  const { graph, bands, settings, inner } = task;
  for (const name of task.lending) settings[name] = borrow(settings[name]);
  const numbered = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const nodes = inner?.ids ?? numbered(graph.nodeCount);
  const index = indexNodes(nodes);
  const askIds = borrow(task.ids) as () => readonly Id[] | undefined;
  const model: Model<unknown, unknown> = {
    graph,
    bands,
    nodes,
    edges: once(() => numbered(graph.edgeCount)),
    ids: () => inner?.ids ?? askIds() ?? nodes,
    find: index.find,
    labels: inner?.labels,
    edgeFields: inner?.edgeFields,
  };
  if (inner) {
    const layouts = new Map(
      Array.from(inner.layoutOf, ([group, name]) => [nodes[group], layoutNamed(name)]),
    );
    settings.groupLayout = (group: Id) => layouts.get(group);
  }
  // Arranging needs to know only that there is one.
  if (task.hasTransform) settings.transform = (_: unknown, position: Point) => position;
  return { model, given: inner?.given ?? {}, settings: settings as Request['settings'] };
}

/** Arranges the nodes, again and again until that raises no new question for the calling side. */
async function arrangeWithAnswers(
  start: () => Job,
  task: Task,
  context: Context,
  { open, learn }: Borrower,
): Promise<[Job, Boxes]> {
  for (let from = 0; ;) {
    const job = start();
    const to = task.lending.length > 0 ? (from + ARRANGED) / 2 : ARRANGED;
    try {
      const boxes = await pace(stage(job.steps.arrange(task.graph), from, to), context);
      if (open.size === 0) return [job, boxes];
    } catch (error) {
      // A run that lacked answers may have failed for the lack.
      if (open.size === 0 || context.signal?.aborted) throw error;
    }
    const reply = await context.ask({ kind: 'questions', questions: [...open] });
    if (reply.kind === 'answers') learn(reply.answers);
    from = to;
  }
}

function setTransform(job: Job, transform: (node: unknown, position: Point) => Point): void {
  job.settings = { ...job.settings, transform };
}

/** Settles a copy of the boxes, to learn what `transform` will be asked and in what order. */
function placesToTransform(job: Job, boxes: Boxes): Places {
  const { nodes: all } = job.model;
  const nodes = new Int32Array(all.length);
  const [x, y] = [new Float64Array(all.length), new Float64Array(all.length)];
  let [count, node] = [0, 0];
  setTransform(job, (item, position) => {
    node = all.indexOf(item, node);
    [nodes[count], x[count], y[count]] = [node, position.x, position.y];
    count++;
    return position;
  });
  const frame = {
    x: boxes.x.slice(),
    y: boxes.y.slice(),
    width: boxes.width.slice(),
    height: boxes.height.slice(),
    ports: boxes.ports,
  };
  settle(job, frame);
  return { nodes: nodes.slice(0, count), x: x.slice(0, count), y: y.slice(0, count) };
}

/** A `transform` that gives these places, one after the other. */
function replay({ x, y }: Places): () => Point {
  let next = 0;
  return () => ({ x: x[next], y: y[next++] });
}
