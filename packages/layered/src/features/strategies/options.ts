import { refuseOption } from '@espalier/core/internal';
import { choiceOption, numberOption, perNode, type Option } from '@espalier/core/toolkit';

const LAYERINGS = choiceOption('network-simplex', 'longest-path-source', 'longest-path-sink');
const PLACEMENTS = choiceOption('network-simplex', 'brandes-koepf', 'packed');

const layering: Option<unknown, ReturnType<typeof LAYERINGS.resolve>> = {
  resolve: (given, ...rest) =>
    LAYERINGS.resolve(typeof given === 'function' ? undefined : given, ...rest),
};

/** By node: the layer that a `layering` function gives it. */
const givenLayers: Option<never, number[] | undefined> = {
  isDerived: true,
  column: 'node',
  resolve(_given, _name, model, others) {
    const layerOf = others.layering;
    if (typeof layerOf !== 'function') return undefined;
    // `'as-written'` comes unasked with the options of a file.
    if (others.cycleRemoval && others.cycleRemoval !== 'as-written')
      refuseOption('cycleRemoval', others.cycleRemoval, 'none, since layering is a function');
    // A group's layers are those of its members.
    const groups = new Set(Array.from(model.graph.parent ?? [], (group) => model.nodes[group]));
    const required = (node: unknown): unknown => layerOf(node) ?? (groups.has(node) ? 0 : NaN);
    return perNode(numberOption(0, { whole: true })).resolve(required, 'layering', model, others);
  },
};

const placement: typeof PLACEMENTS = {
  resolve(given, name, model, others) {
    const choices = others.align === undefined ? PLACEMENTS : choiceOption('brandes-koepf');
    return choices.resolve(given, others.align ? `${name}, with align,` : name, model, others);
  },
};

export const STRATEGY_OPTIONS = {
  cycleRemoval: choiceOption('from-start', 'as-written', 'greedy', 'depth-first'),
  layering,
  givenLayers,
  maxLayerWidth: numberOption(undefined),
  align: choiceOption('balanced', 'top-left', 'top-right', 'bottom-left', 'bottom-right'),
  placement,
};

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof STRATEGY_OPTIONS> {}
}
