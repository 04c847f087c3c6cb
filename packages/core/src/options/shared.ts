import { checkNames, isObject } from '../errors.js';
import { rect, toRect } from '../geometry/helpers.js';
import { DIRECTIONS } from '../geometry/sides.js';
import type { Box, Point, Rect, Routing, Size } from '../geometry/types.js';
import { isCoordinate, isLength, isPoint } from '../input/fields.js';
import type { ReadSettings } from '../input/model.js';
import { nodesOption } from './node-options.js';
import {
  checkedOption,
  choiceOption,
  numberOption,
  perEdge,
  refuseOption,
  type Option,
} from './option.js';
import type { LayoutOptions } from './types.js';

type Shared = Required<LayoutOptions<unknown, unknown>>;

const isFunction = (given: unknown): boolean => typeof given === 'function';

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

const boundingBox: Option<unknown, Rect | undefined> = {
  resolve(given, name) {
    if (given === undefined) return undefined;
    const { left, top, right, bottom, width, height } = (
      isPoint(given) && !('left' in given) ? toRect(given as Box) : Object(given)
    ) as Rect;
    const area = rect(left, top, right ?? left + width, bottom ?? top + height);
    return [left, top].every(isCoordinate) && [area.width, area.height].every(isLength)
      ? area
      : refuseOption(name, given, '{ left, top, width, height } or { left, top, right, bottom }');
  },
};

const cornerRadius: Option<unknown, number[] | undefined> = {
  resolve: (given, ...rest) =>
    given === undefined ? given : perEdge(numberOption(0)).resolve(given, ...rest),
};

/** The options that `defineLayout` itself honours once the input is read. */
export const SHARED = {
  direction: choiceOption(...DIRECTIONS),
  componentSpacing: spacingOption(40),
  routing: choiceOption<Routing>('straight', 'polyline', 'orthogonal', 'spline', 'none'),
  cornerRadius,
  origin: checkedOption<Point>(isPoint, 'a finite { x, y }'),
  boundingBox,
  transform: checkedOption<Shared['transform']>(isFunction, 'a function'),
  include: nodesOption,
  groupLayout: checkedOption<Shared['groupLayout']>(isFunction, 'a function'),
};

/** The options that are needed before the input is read. */
export function readSettings(given: Record<string, unknown>): ReadSettings<unknown> {
  const { nodeSize = { width: 60, height: 30 }, limits = {} } = given;
  const isSize = isObject(nodeSize) && isLength(nodeSize.width) && isLength(nodeSize.height);
  if (!isSize && !isFunction(nodeSize)) {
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
  return { nodeSize: nodeSize as Size, limits: { nodes, edges } };
}
