// A map grows both ways, and a group or a layout around it that flows down does not turn it. So it
// keeps its `direction` from the kernel, and turns itself.
import type { Direction, Point, Size } from '@espalier/core';
import { isObject } from '@espalier/core/internal';
import { DIRECTIONS, isSideways } from '@espalier/core/internal/geometry';
import { choiceOption, type Graph, type Option, type Path } from '@espalier/core/toolkit';

export interface Growth {
  isVertical: boolean;
  /** The side that is filled first. */
  sign: number;
}

const defaultFor = (side: unknown): Direction =>
  side === 'top' || side === 'bottom' ? 'down' : 'right';

export const DIRECTION_OPTIONS = /* @__PURE__ */ (() => {
  const direction: Option<Direction, Direction> = { resolve: () => 'down' };
  const growth: Option<never, Growth> = {
    isDerived: true,
    resolve(_given, _name, model, others) {
      const given = others.direction ?? defaultFor(others.side);
      const way = choiceOption(...DIRECTIONS).resolve(given, 'direction', model, others);
      return { isVertical: !isSideways(way), sign: way === 'left' || way === 'up' ? -1 : 1 };
    },
  };
  return { direction, growth };
})();

const STEPS = /* @__PURE__ */ Symbol.for('espalier.steps');

/** As a `groupLayout`, a layout takes over the outer `direction` unless it is given one. This always gives one. */
export function withOwnDirection<Layout extends (input: never, options?: never) => unknown>(
  layout: Layout,
): Layout {
  const directed = (run: Layout): Layout =>
    ((input: never, options: unknown) => {
      const own = options ?? {};
      const isDirected = !isObject(own) || own.direction != null;
      return run(
        input,
        (isDirected
          ? own
          : Object.setPrototypeOf({ ...own, direction: defaultFor(own.side) }, own)) as never,
      );
    }) as Layout;
  const steps = Reflect.get(layout, STEPS) as Layout;
  return Object.assign(directed(layout), { [STEPS]: Object.assign(directed(steps), steps) });
}

const swapped = ({ width, height }: Size): Size => ({ width: height, height: width });
const mirrored = ({ x, y }: Point): Point => ({ x: y, y: x });

/** The graph with its sizes mirrored about the diagonal. */
export const mirroredGraph = (graph: Graph): Graph => ({
  ...graph,
  width: graph.height,
  height: graph.width,
  label: graph.label?.map((size) => size && swapped(size)),
  looped: graph.looped?.map((own) => own && { ...own, size: swapped(own.size) }),
});

export const mirroredPath = ({ curve, points, label }: Path): Path => ({
  curve,
  points: points.map(mirrored),
  label: label && mirrored(label),
});
