// The calling side's share of a layout: all that needs the caller's own objects.
import { LayoutError, show } from '../errors.js';
import type { GroupLayout } from '../features/closed-groups/scopes.js';
import { transformed } from '../features/transform/transform.js';
import { runnerOf } from '../layout/runner-of.js';
import type { Job } from '../layout/pipeline.js';
import { refuseOption } from '../options/option.js';
import type { Lender } from './lending.js';
import { noFunctions, type Parcel } from './parcel.js';
import type { Places, Task } from './protocol.js';

/** The settings that are honoured on this side. */
const KEPT = ['transform', 'groupLayout'];

/** The options that a group's layout takes over as they were given. */
const INHERITED = ['nodeSpacing', 'layerSpacing', 'componentSpacing', 'routing', 'seed', 'limits'];

export function makeTask(job: Job, parcel: Parcel, { lend }: Lender): Task {
  const { definition, model } = job;
  const { graph, bands, labels, edgeFields } = model;
  const refuseIn = (name: string): (() => never) =>
    noFunctions(`Option ${name}`, 'leave it out, or use layoutAsync');
  const addOptions = (from: Job['given'], names: string[], lent: string[] = []): Job['given'] =>
    Object.fromEntries(
      names.map((name) => [
        name,
        parcel.add(from[name], lent.includes(name) ? lend : refuseIn(name)),
      ]),
    );

  const names = Object.keys(job.settings).filter((name) => !KEPT.includes(name));
  const lending = names.filter(
    (name) => definition.options?.[name]?.callsBack && job.settings[name],
  );
  const { origin } = job.settings;
  const settings = { ...job.settings, origin: origin && { x: origin.x, y: origin.y } };
  const layoutOf = groupLayouts(job);
  const inInput = noFunctions('The input');
  return {
    layout: job.key,
    ...parcel.add({ graph, bands }, inInput),
    settings: addOptions(settings, names, lending),
    lending,
    ids: lend(() => model.ids()),
    hasTransform: !!job.settings.transform,
    inner: layoutOf && {
      layoutOf,
      given: addOptions(job.given, INHERITED),
      ...parcel.add({ ids: model.ids(), labels, edgeFields }, inInput),
    },
  };
}

/** By group: the name of the layout that `groupLayout` gives it. Nothing if it gives none. */
function groupLayouts({ model, settings }: Job): Map<number, string> | undefined {
  const groupLayout = settings.groupLayout as GroupLayout | undefined;
  const included = settings.include as Uint8Array | undefined;
  if (!groupLayout) return undefined;
  const layoutOf = new Map<number, string>();
  model.graph.group?.forEach((group, node) => {
    if (!group || included?.[node] === 0) return;
    const layout = groupLayout(model.nodes[node]) ?? undefined;
    if (layout === undefined) return;
    if (typeof layout !== 'function') {
      refuseOption("groupLayout's answer", layout, 'a layout function or undefined');
    }
    const runner = runnerOf(layout);
    if (!runner) {
      throw new LayoutError(
        'unsupported-in-worker',
        `Option groupLayout gives group ${show(model.ids()[node])} a function that cannot run in ` +
          'a worker; give a layout that the worker serves, such as tree itself, or use layoutAsync.',
      );
    }
    layoutOf.set(node, runner.key);
  });
  return layoutOf.size > 0 ? layoutOf : undefined;
}

/** Moves the places, in place, as `transform` says. */
export function transformPlaces(job: Job, { nodes, x, y }: Places): void {
  nodes.forEach(
    (node, at) => ({ x: x[at], y: y[at] } = transformed(job, node, { x: x[at], y: y[at] })),
  );
}
