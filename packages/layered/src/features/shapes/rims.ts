// The rims of outlines other than rectangles, along which the ends of curves slide.
import { distance, type Direction, type Point, type ShapeName, type Size } from '@espalier/core';
import { between, polygonOf, unturn } from '@espalier/core/internal/geometry';
import { drawnBox } from '../../model/ports.js';
import { rimThrough, type Rim } from '../../curves/rim.js';
import type { Join } from '../../steps/index.js';

export const shapeRims: Join = ({ graph, settings }, inner) => {
  const rims = new Map<string, Rim>();
  return {
    rimOf(box, node, facing) {
      const shape = graph.shape?.[node] ?? 'rectangle';
      if (shape === 'rectangle') return inner.rimOf(box, node, facing);
      // An end that slid along a concave outline could cut through it.
      if (typeof shape === 'object' || shape === 'star') return undefined;
      const isSymmetric = shape !== 'triangle' && shape !== 'parallelogram';
      const key = `${shape} ${box.width} ${box.height} ${isSymmetric || facing}`;
      const rim = rims.get(key) ?? rimOf(shape, box, settings.direction, facing);
      rims.set(key, rim);
      return rim;
    },
  };
};

function rimOf(shape: ShapeName, size: Size, direction: Direction, facing: number): Rim {
  const polygon = polygonOf(shape, drawnBox(size, direction));
  // The frame is the drawing turned or mirrored, so two unit steps tell where every point goes.
  const across = unturn({ x: 1, y: 0 }, direction);
  const down = unturn({ x: 0, y: 1 }, direction);
  const cornerAt = (at: number): Point => {
    const { x, y } = polygon[at % polygon.length];
    return { x: x * across.x + y * down.x, y: facing * (x * across.y + y * down.y) };
  };
  const middle = (a: Point, b: Point): Point => ({ x: between(a, b, a.y / (a.y - b.y)).x, y: 0 });
  // Round the outline, from where it sinks below the middle to where it comes up again.
  let at = 0;
  while (cornerAt(at).y > 0) at++;
  while (cornerAt(at + 1).y <= 0) at++;
  const corners = [middle(cornerAt(at), cornerAt(++at))];
  const add = (corner: Point): unknown =>
    distance(corners[corners.length - 1], corner) > 1e-9 && corners.push(corner);
  for (let corner; (corner = cornerAt(at)).y > 0; at++) add(corner);
  add(middle(cornerAt(at), cornerAt(at - 1)));
  if (corners[0].x > corners[corners.length - 1].x) corners.reverse();
  const rim = rimThrough(corners, size);
  if (shape !== 'rounded-rectangle') rim.open = 0.3 * size.height;
  if (shape === 'diamond' || shape === 'triangle') rim.lean = 0;
  return rim;
}
