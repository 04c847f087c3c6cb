// The calling side's share of a layout: all that needs the caller's own objects.
import { LayoutError, show } from '../errors.js';
import { isPoint } from '../input/fields.js';
import { includedNodes } from '../layout/define-layout.js';
import type { Job } from '../layout/job.js';
import { refuseOption } from '../options/option.js';
import type { Lender } from './lending.js';
import { noFunctions, type Parcel } from './parcel.js';
import { definitionOf, type Places, type Task } from './protocol.js';

/** The settings that are honoured on this side. */
const KEPT = ['nodeSize', 'transform', 'groupLayout'];

/** The options that a group's layout takes over as they were given. */
const INHERITED = ['nodeSpacing', 'layerSpacing', 'componentSpacing', 'routing', 'seed', 'limits'];

export function makeTask(job: Job, parcel: Parcel, { lend }: Lender): Task {
  const { definition, model, pinned } = job;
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
  const included = includedNodes(job);
  const layoutOf = groupLayouts(job, included);
  const inInput = noFunctions('The input');
  return {
    layout: definition.name,
    ...parcel.add({ graph, bands, pinned, included }, inInput),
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
function groupLayouts(
  { model, settings: { groupLayout } }: Job,
  included: Uint8Array | undefined,
): Map<number, string> | undefined {
  if (!groupLayout) return undefined;
  const layoutOf = new Map<number, string>();
  model.graph.group?.forEach((group, node) => {
    if (!group || included?.[node] === 0) return;
    const layout = groupLayout(model.nodes[node]) ?? undefined;
    if (layout === undefined) return;
    if (typeof layout !== 'function') {
      refuseOption("groupLayout's answer", layout, 'a layout function or undefined');
    }
    const definition = definitionOf(layout);
    if (!definition) {
      throw new LayoutError(
        'unsupported-in-worker',
        `Option groupLayout gives group ${show(model.ids()[node])} a function that cannot run in ` +
          'a worker; give a layout that the worker serves, such as tree itself, or use layoutAsync.',
      );
    }
    layoutOf.set(node, definition.name);
  });
  return layoutOf.size > 0 ? layoutOf : undefined;
}

/** Moves the places, in place, as `transform` says. */
export function transformPlaces({ model, settings }: Job, { nodes, x, y }: Places): void {
  nodes.forEach((node, at) => {
    const to = settings.transform?.(model.nodes[node], { x: x[at], y: y[at] });
    if (!isPoint(to)) {
      const name = `transform's answer for node ${show(model.ids()[node])}`;
      refuseOption(name, to, 'a finite { x, y }');
    }
    [x[at], y[at]] = [to.x, to.y];
  });
}
