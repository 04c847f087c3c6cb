import type { EdgeLabel, Id, PortData, Shape, Size, Spot } from '@espalier/core';
import fc from 'fast-check';

/** Ids that break maps built on objects, truth tests, joined keys or markup. */
const AWKWARD_IDS: Id[] = [
  ...[0, '', '__proto__', 'constructor', 'toString', 'undefined', 'null', 'NaN'],
  ...[-1, 1.5, '01', ' ', 'a,b', 'a->b', '"<&>"', '木🌳'],
];

/** Names the nodes by index, no two alike. Shrinks to plain names. */
export const naming: fc.Arbitrary<(node: number) => Id> = fc
  .nat(AWKWARD_IDS.length)
  .map((start) => (node) => {
    if (start === 0) return `n${node}`;
    if (node % 2 === 0 && node / 2 < AWKWARD_IDS.length) {
      return AWKWARD_IDS[(start + node / 2) % AWKWARD_IDS.length];
    }
    return node % 3 === 0 ? node : `n${node}`;
  });

/** A value about one time in `oneIn` if `enabled`, and otherwise `undefined`. */
export function sometimes<T>(
  enabled: boolean | undefined,
  value: fc.Arbitrary<T>,
  oneIn = 3,
): fc.Arbitrary<T | undefined> {
  if (!enabled) return fc.constant(undefined);
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );
}

/** Mostly ordinary sizes, with some that are tiny, large or fractional, or not given at all. */
export function size(zeroSizes = false): fc.Arbitrary<Partial<Size>> {
  const length = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(40), weight: 4 },
    { arbitrary: fc.integer({ min: 20, max: 100 }), weight: 8 },
    { arbitrary: fc.integer({ min: 16, max: 1200 }).map((quarters) => quarters / 4), weight: 3 },
    { arbitrary: fc.constant(0), weight: zeroSizes ? 3 : 0 },
  );
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant({}), weight: 1 },
    { arbitrary: fc.record({ width: length, height: length }), weight: 9 },
  );
}

/** Text for nodes, titles and edges. */
export const text = fc.constantFrom(
  'a',
  'yes',
  'two\nlines',
  'a much longer piece of text',
  '木🌳',
);

/** An edge's label: text, or a box. */
export const edgeLabel: fc.Arbitrary<EdgeLabel> = fc.oneof(
  text,
  fc
    .tuple(fc.integer({ min: 4, max: 120 }), fc.integer({ min: 4, max: 50 }))
    .map(([width, height]) => ({ width, height })),
);

const polygon = (...corners: [number, number][]): Shape => corners.map(([x, y]) => ({ x, y }));

/** Every named shape, a convex polygon, and a concave one that does not hold its centre. */
export const shape = fc.constantFrom<Shape[]>(
  ...(['ellipse', 'diamond', 'rectangle', 'rounded-rectangle', 'triangle'] as const),
  ...(['hexagon', 'parallelogram', 'cylinder', 'star'] as const),
  polygon([0, 0], [3, 0], [4, 1], [3, 2], [0, 2]),
  polygon([0, 0], [1, 0], [1, 2], [3, 2], [3, 3], [0, 3]),
);

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const SIDE_SPOTS = SIDES.map((side) => `${side}-side` as const);
const fraction = fc.constantFrom(0, 0.25, 0.5, 1);
const offset = fc.constantFrom(0, 3, -3);

/** A spot of any kind. */
export const spot: fc.Arbitrary<Spot> = fc.oneof(
  fc.constantFrom(...SIDES, 'none', 'center'),
  fc.constantFrom('top-left', 'top-right', 'bottom-left', 'bottom-right'),
  fc.constantFrom(...SIDE_SPOTS),
  fc.subarray(SIDE_SPOTS, { minLength: 1 }),
  fc
    .tuple(fraction, fraction, offset, offset)
    .map(([x, y, offsetX, offsetY]) => ({ x, y, offsetX, offsetY })),
);

/** Gives one to four ports for a node of some size. An offset stays within its side. */
export const ports: fc.Arbitrary<(size: Partial<Size>) => PortData[]> = fc
  .array(fc.tuple(fc.constantFrom(...SIDES, undefined), sometimes(true, fc.constant(true))), {
    minLength: 1,
    maxLength: 4,
  })
  .map((plans) => ({ width = 0, height = 0 }) => {
    return plans.map(([side, hasOffset], at) => {
      const length = side === 'top' || side === 'bottom' ? width : height;
      const along = side && hasOffset && length > 0 ? (length * (2 * at + 1)) / 8 : undefined;
      return defined({ id: `p${at}`, side, offset: along });
    });
  });

/** A copy without the fields that are `undefined`, so that a counterexample reads well. */
export const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
