import { numberIn } from './attributes.js';
import { PIXELS_PER_INCH, type Context } from './context.js';
import type { DotFile } from './model.js';
import type { Body } from './nodes.js';

/** No one draws a graph larger than this in inches, so such coordinates are points. */
const MOST_INCHES = 100;

/**
 * Gives nodes the `x`, `y` and `fixed` of their `pos` and `pin`, with y turned downwards. People
 * write `pos` in inches, and Graphviz, which also writes `bb`, in points.
 */
export function readPositions(file: DotFile, bodies: readonly Body[], context: Context): void {
  const placed = file.nodes.flatMap(({ values, index }) => {
    if (!values.has('pos')) return [];
    const attributes = context.attributesOf(values);
    const point = attributes.read('pos', 'a point such as "1,2"', (text) => {
      const [x, y] = text.split(/[,!]/, 2).map((part) => numberIn(part, -1e9, 1e9));
      return x === undefined || y === undefined
        ? undefined
        : { x, y, isPinned: text.endsWith('!') };
    });
    return point ? [{ ...point, isPinned: attributes.flag('pin') || point.isPinned, index }] : [];
  });
  if (placed.length === 0) return;

  const isInPoints =
    context.graph.peek('bb') || placed.some(({ x, y }) => Math.max(x, -x, y, -y) > MOST_INCHES);
  const perInch = context.graph.number('inputscale', 0, 1e6) ?? (isInPoints ? PIXELS_PER_INCH : 1);
  const scale = perInch < 1e-3 ? 1 : PIXELS_PER_INCH / perInch;
  for (const { x, y, isPinned, index } of placed) {
    const { node } = bodies[index];
    [node.x, node.y] = [x * scale, 0 - y * scale];
    if (isPinned) node.fixed = true;
    delete node.data?.pos;
    delete node.data?.pin;
    if (Object.keys(node.data ?? {}).length === 0) delete node.data;
  }
}
