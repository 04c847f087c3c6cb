import type { Option } from '@espalier/core/toolkit';

/** By edge that leaves a diamond: the text of its label. */
const answers: Option<never, (string | undefined)[] | undefined> = {
  isDerived: true,
  column: 'edge',
  resolve: (_given, _name, { graph: { shape, source }, edgeFields }) =>
    shape &&
    edgeFields?.map((fields, edge) => {
      const label = shape[source[edge]] === 'diamond' ? fields?.label : undefined;
      return (typeof label === 'object' ? label?.text : label)?.toString();
    }),
};

export const SHAPE_OPTIONS = { answers };

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof SHAPE_OPTIONS> {}
}
