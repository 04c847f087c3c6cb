// A slim layout has few features, and one that refuses whatever would need the others.
import { hasLoop } from '../../edges/bundles.js';
import { LayoutError } from '../../errors.js';
import type { Routing } from '../../geometry/types.js';
import { edgeName } from '../../input/fields.js';
import type { FieldReaders } from '../../input/model.js';
import { createLayout } from '../../layout/kernel.js';
import type { Feature } from '../../layout/pipeline.js';
import type { Layout, LayoutDefinition, OptionSet } from '../../layout/types.js';
import { checkedOption, refuseOption } from '../../options/option.js';

/** What a slim layout has, besides the kernel. */
export interface Slim {
  /** The package whose main entry has the full layout, without the scope. */
  full: string;
  features: readonly Feature[];
  /** The full layout's own options that this one lacks. */
  lacks?: readonly string[];
  /** The routings that it cannot draw. Default: those that bend. */
  lacksRouting?: readonly Routing[];
  /** Whether `loops` and `edgeLabels` are among the features. */
  hasLoopsAndLabels?: boolean;
}

const OPTIONS = [
  'cornerRadius',
  'edgeLabelWidth',
  'edgeLabelSize',
  'titleSize',
  'sourceLabel',
  'targetLabel',
  'outsideLabel',
  'boundingBox',
  'transform',
  'include',
  'groupLayout',
];
const NODE_FIELDS = ['parent', 'isGroup', 'fixed', 'shape', 'ports', 'sourceSpot', 'targetSpot'];
const EDGE_FIELDS = ['label', 'sourcePort', 'targetPort', 'sourceSpot', 'targetSpot'];

/** Values that ask for nothing. */
const PLAIN: Record<string, unknown> = {
  isGroup: false,
  fixed: false,
  shape: 'rectangle',
  label: '',
};

/** Makes a layout of the kernel and a few features. Its messages send the caller to the full one. */
export function defineSlimLayout<Options extends OptionSet, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
  { full, features, lacks = [], lacksRouting = ['orthogonal', 'spline'], hasLoopsAndLabels }: Slim,
): Layout<Options, Info> {
  const wanted = `it to the full ${definition.name} in "@espalier/${full}"`;
  const refuseField: FieldReaders[string] = (value, field) =>
    value === PLAIN[field.name] || field.refuse(field.name, value, wanted);
  const refused = [...OPTIONS, ...lacks];
  const refusal: Feature = {
    lacks: refused,
    fields: { node: each(NODE_FIELDS, refuseField), edge: each(EDGE_FIELDS, refuseField) },
    options: each(
      refused,
      checkedOption(() => false, wanted),
    ),
    join({ model, settings: { routing } }) {
      if (lacksRouting.includes(routing)) refuseOption('routing', routing, wanted);
      const { graph } = model;
      // A result, or a view's graph, comes ready made and passes no reader of fields.
      const found = Object.entries({
        'a group': graph.parent,
        'a fixed node': graph.fixed,
        'a shape': graph.shape?.some((shape) => shape && shape !== PLAIN.shape),
        'a port or spot': graph.ports ?? graph.sourceEnd ?? graph.targetEnd,
        'an edge label': graph.label?.some(Boolean) && !hasLoopsAndLabels,
      }).find(([, isThere]) => isThere);
      if (found)
        throw new LayoutError('invalid-input', `The input has ${found[0]}; give ${wanted}.`);
      if (!hasLoopsAndLabels && hasLoop(graph)) {
        const edge = graph.source.findIndex((node, at) => node === graph.target[at]);
        throw new LayoutError(
          'invalid-edge',
          `The input has a self-loop, ${edgeName(model, edge)}; give ${wanted}.`,
        );
      }
      return undefined;
    },
  };
  return createLayout(definition, [refusal, ...features], `${definition.name} (slim)`);
}

const each = <T>(names: string[], value: T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, value]));
