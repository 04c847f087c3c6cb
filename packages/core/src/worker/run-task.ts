// The worker's share of a layout: all between the resolved options and the result.
import type { Boxes } from '../edges/terminals.js';
import type { Point } from '../geometry/types.js';
import type { Model } from '../input/model.js';
import { indexNodes } from '../input/node-index.js';
import type { Id } from '../input/types.js';
import { arrange, finishJob } from '../layout/define-layout.js';
import { draw } from '../layout/draw.js';
import type { Job } from '../layout/job.js';
import { pace, type AsyncOptions } from '../layout/layout-async.js';
import { placedPorts } from '../layout/sketch.js';
import { once, stage } from '../steps.js';
import { createBorrower, type Borrower } from './lending.js';
import { packPaths } from './packed-paths.js';
import { createParcel, noFunctions } from './parcel.js';
import { definitionOf, toFailure } from './protocol.js';
import type { Outcome, Places, Query, Reply, Task } from './protocol.js';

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
  const job = restoreJob(task, context, borrower);
  const boxes = await arrangeWithAnswers(job, task, context, borrower);
  if (task.hasTransform) {
    const places = placesToTransform(job, boxes, task.included);
    const reply = await context.ask({ kind: 'places', places });
    if (reply.kind === 'places') setTransform(job, replay(reply.places));
  }
  const [drawn, pathOf, makeInfo] = finishJob(job, boxes, task.included);
  const paths = await pace(stage(packPaths(task.graph.edgeCount, pathOf), ARRANGED, 0.99), context);

  const parcel = createParcel();
  const refusal = noFunctions(`The info of ${task.layout}`, 'use layoutAsync to read it');
  const { x, y, width, height, ports } = drawn.boxes;
  const { bounds, bands } = drawn;
  const placed = parcel.add({ boxes: { x, y, width, height, ports }, bounds, bands }, refusal);
  let info: Outcome['info'];
  try {
    info = { value: parcel.add(makeInfo(), refusal) };
  } catch (error) {
    info = { failure: toFailure(error) };
  }
  const buffers = Object.values(paths).map((array: typeof paths.start) => array.buffer);
  return [{ ...placed, paths, info }, [...parcel.transfer, ...buffers]];
}

/** A job like the calling side's, in which ids or indices stand for the caller's objects. */
function restoreJob(task: Task, { layoutNamed }: Context, { borrow }: Borrower): Job {
  const { graph, bands, pinned, settings, inner } = task;
  const definition = definitionOf(layoutNamed(task.layout));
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
  const job = { definition, model, given: inner?.given ?? {}, settings, pinned, parts: [] };
  // Arranging needs to know only that there is one.
  if (task.hasTransform) settings.transform = (_: unknown, position: Point) => position;
  return job as unknown as Job;
}

/** Arranges the nodes, again and again until that raises no new question for the calling side. */
async function arrangeWithAnswers(
  job: Job,
  task: Task,
  context: Context,
  { open, learn }: Borrower,
): Promise<Boxes> {
  for (let from = 0; ;) {
    const to = task.lending.length > 0 ? (from + ARRANGED) / 2 : ARRANGED;
    try {
      const boxes = await pace(stage(arrange(job, task.included), from, to), context);
      if (open.size === 0) return boxes;
    } catch (error) {
      // A run that lacked answers may have failed for the lack.
      if (open.size === 0 || context.signal?.aborted) throw error;
    }
    const reply = await context.ask({ kind: 'questions', questions: [...open] });
    if (reply.kind === 'answers') learn(reply.answers);
    [job.parts, from] = [[], to];
  }
}

function setTransform(job: Job, transform: (node: unknown, position: Point) => Point): void {
  job.settings = { ...job.settings, transform };
}

/** Settles a copy of the boxes, to learn what `transform` will be asked and in what order. */
function placesToTransform(job: Job, boxes: Boxes, included: Uint8Array | undefined): Places {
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
    ports: placedPorts(job),
    scale: { x: 1, y: 1 },
  };
  draw(job, frame, included);
  return { nodes: nodes.slice(0, count), x: x.slice(0, count), y: y.slice(0, count) };
}

/** A `transform` that gives these places, one after the other. */
function replay({ x, y }: Places): () => Point {
  let next = 0;
  return () => ({ x: x[next], y: y[next++] });
}
