import type { Option } from '@espalier/core/toolkit';

/** By node: whether it is a group, which a part does not see of those that are laid out apart. */
const groups: Option<never, unknown[] | undefined> = {
  isDerived: true,
  column: 'node',
  resolve: (_given, _name, model) => model.graph.group,
};

export const GROUP_OPTIONS = { groups };

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof GROUP_OPTIONS> {}
}
