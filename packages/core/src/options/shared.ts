import { checkNames, isObject } from '../errors.js';
import { DIRECTIONS } from '../geometry/sides.js';
import type { Point, Routing } from '../geometry/types.js';
import { isLength, isPoint } from '../input/fields.js';
import type { Fields, ReadSettings } from '../input/model.js';
import { checkedOption, choiceOption, numberOption, refuseOption, type Option } from './option.js';

/** A gap between boxes. A negative one makes them overlap. */
export const spacingOption = <Fallback extends number | undefined>(
  fallback: Fallback,
): Option<number, number | Fallback> => numberOption(fallback, { min: -Infinity });

/** `nodeSpacing`. */
export const nodeSpacingOption: Option<number, number> = /* @__PURE__ */ spacingOption(20);
/** `layerSpacing`. */
export const layerSpacingOption: Option<number, number> = /* @__PURE__ */ spacingOption(50);
/** `seed`. */
export const seedOption: Option<number, number> = /* @__PURE__ */ spacingOption(1);

/** Whether the caller has left `routing` to the layout. */
export const hasDefaultRouting: Option<never, boolean> = {
  isDerived: true,
  resolve: (_given, _name, _model, { routing }) => routing === undefined,
};

/** The options that the kernel honours once the input is read. */
export const KERNEL_OPTIONS = /* @__PURE__ */ (() => ({
  direction: choiceOption(...DIRECTIONS),
  componentSpacing: spacingOption(40),
  routing: choiceOption<Routing>('straight', 'polyline', 'orthogonal', 'spline', 'none'),
  origin: checkedOption<Point>(isPoint, 'a finite { x, y }'),
}))();

/** The options that are needed before the input is read. */
export function readSettings(
  given: Record<string, unknown>,
  fields: readonly Fields[],
): ReadSettings<unknown> {
  const { nodeSize = { width: 60, height: 30 }, limits = {} } = given;
  const isSize = isObject(nodeSize) && isLength(nodeSize.width) && isLength(nodeSize.height);
  if (!isSize && typeof nodeSize !== 'function') {
    refuseOption('nodeSize', nodeSize, 'a finite { width, height }, or a function');
  }
  if (!isObject(limits)) refuseOption('limits', limits, '{ nodes, edges }');
  checkNames('limits', limits, ['nodes', 'edges']);
  const [nodes, edges] = Object.entries({ nodes: 1e7, edges: 2e7 }).map(([name, fallback]) => {
    const most = limits[name] ?? fallback;
    return typeof most === 'number' && most >= 0
      ? most
      : refuseOption(`limits.${name}`, most, 'a number, 0 or more');
  });
  return {
    nodeSize: nodeSize as ReadSettings<unknown>['nodeSize'],
    limits: { nodes, edges },
    fields,
  };
}
