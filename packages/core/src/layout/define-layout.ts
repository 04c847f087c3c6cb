import { roundPath } from '../edges/connect.js';
import type { Boxes } from '../edges/terminals.js';
import { checkNames, isObject, LayoutError, refuse } from '../errors.js';
import { indices, NONE, type Graph, type Path } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { pinnedNodes } from '../graph/pinned.js';
import { subgraph } from '../graph/subgraph.js';
import { isSource, type LayoutInput } from '../input/model.js';
import { readInput } from '../input/read-input.js';
import { settlePorts } from '../input/read-ports.js';
import { readSettings, SHARED } from '../options/shared.js';
import { createResult } from '../result/result.js';
import type { LayoutResult } from '../result/types.js';
import { drain, stage, type Steps } from '../steps.js';
import { arrangeGroups } from './arrange-groups.js';
import { draw } from './draw.js';
import type { InnerSource } from './inner-layout.js';
import { copyBoxes, DEFINITION, emptyBoxes, STEPS, type Job } from './job.js';
import { factsOf, placedPorts, type Frame } from './sketch.js';
import type { Drawn, Layout, LayoutDefinition, OptionSet } from './types.js';

/**
 * Makes a layout function of an algorithm that places one connected graph downwards. The function
 * checks input and options, and adds directions, groups, packing, edges and `layoutAsync`.
 */
export function defineLayout<
  Options extends OptionSet = Record<never, never>,
  Facts = undefined,
  Info = Record<never, never>,
>(definition: LayoutDefinition<Options, Facts, Info>): Layout<Options, Info> {
  const steps = (input: LayoutInput<unknown, unknown>, options?: unknown): Steps<unknown> =>
    layOut(definition as unknown as Job['definition'], input, options);
  const layout: typeof steps = (input, options) => drain(steps(input, options)) as never;
  return Object.assign(layout, { [STEPS]: steps, [DEFINITION]: definition }) as unknown as Layout<
    Options,
    Info
  >;
}

function* layOut(
  definition: Job['definition'],
  input: LayoutInput<unknown, unknown>,
  options: unknown,
): Steps<LayoutResult<unknown, unknown>> {
  const job = yield* stage(startJob(definition, input, options ?? {}), 0, 0.1);
  const included = includedNodes(job);
  const boxes = yield* stage(arrange(job, included), 0.1, 0.98);
  return createResult(job.model, ...finishJob(job, boxes, included));
}

/** Moves the boxes to their final place. Gives the drawing, and what makes its paths and `info`. */
export function finishJob(
  job: Job,
  boxes: Boxes,
  included: Uint8Array | undefined,
): [drawn: Drawn<unknown>, path: (edge: number) => Path, info: () => unknown] {
  const { definition, model, settings } = job;
  const frame: Frame = { ...boxes, ports: placedPorts(job), scale: { x: 1, y: 1 } };
  const settled = draw(job, frame, included);
  const drawn = definition.finish?.(settled, settings) ?? settled;
  const info = (): unknown => {
    const final = { ...frame, ...drawn.boxes };
    const parts = job.parts
      .filter((part) => !part.isForeign)
      .map((part, at) => factsOf(job, part, final, drawn.facts[at]));
    return definition.info?.(parts, model.nodes.length) ?? {};
  };
  const path = (edge: number): Path => roundPath(drawn.path(edge), settings.cornerRadius?.[edge]);
  return [drawn, path, info];
}

/** Checks the options and reads the input. */
export function* startJob(
  definition: Job['definition'],
  input: LayoutInput<unknown, unknown>,
  options: unknown,
): Steps<Job> {
  if (!isObject(options)) refuse('invalid-option', 'The options', options, 'an object');
  const known: OptionSet = Object.assign({}, SHARED, definition.options);
  const names = [...Object.keys(known), 'nodeSize', 'limits'].filter(
    (name) =>
      !known[name]?.isDerived &&
      !definition.refuses?.includes(name) &&
      (name !== 'direction' || !definition.handles?.frame),
  );
  const refused = definition.refuses?.find((name) => name in options);
  if (refused)
    throw new LayoutError(
      'unknown-option',
      `${definition.name} cannot honour the option ${refused}; leave it out.`,
    );
  checkNames(definition.name, options, names);
  const { inherited } = (isSource(input) ? input : {}) as Partial<InnerSource>;
  const given = Object.fromEntries(names.map((name) => [name, options[name] ?? inherited?.[name]]));

  const settings: Record<string, unknown> & ReturnType<typeof readSettings> = {
    ...readSettings(given),
  };
  const model = yield* readInput(input, settings);
  for (const [name, option] of Object.entries(known)) {
    const value = name === 'routing' ? (given[name] ?? definition.routing) : given[name];
    settings[name] = option.resolve(value, name, model, given);
  }
  const pinned = pinnedNodes(model.graph);
  const job = { definition, model, given, settings, pinned, parts: [] } as unknown as Job;
  const { parent, group } = model.graph;
  settlePorts(
    model.graph,
    (node) => group?.[parent?.[node] ?? NONE]?.direction ?? job.settings.direction,
  );
  return job;
}

/** By node: 1 if it takes part. A listed group brings its members, and a member its groups. */
export function includedNodes({ model, settings, given }: Job): Uint8Array | undefined {
  const { parent } = model.graph;
  const included =
    settings.include && Uint8Array.from(settings.include, (place) => +(place !== NONE));
  if (!included || !parent) return included;
  const { order } = nesting(parent);
  if (typeof given.include !== 'function') {
    for (const node of order) included[node] |= included[parent[node]];
  }
  for (const group of parent) included[group] = 0;
  for (const node of order.reverse()) included[parent[node]] |= included[node];
  return included;
}

/** Lays out the included nodes, not yet at their final place. */
export function* arrange(job: Job, included: Uint8Array | undefined): Steps<Boxes> {
  const graph: Graph = job.model.graph;
  if (!included) return yield* arrangeGroups(job, graph);
  const nodes = indices(graph.nodeCount).filter((node) => included[node]);
  const edges = indices(graph.edgeCount).filter(
    (edge) => included[graph.source[edge]] && included[graph.target[edge]],
  );
  const boxes = emptyBoxes(graph);
  boxes.x.fill(NaN);
  boxes.y.fill(NaN);
  copyBoxes(yield* arrangeGroups(job, subgraph(graph, nodes, edges)), boxes, nodes);
  return boxes;
}
