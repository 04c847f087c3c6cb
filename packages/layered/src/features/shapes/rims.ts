// The rims of outlines other than rectangles, along which the ends of curves slide.
import { distance, type Direction, type Point, type ShapeName, type Size } from '@espalier/core';
import { between, polygonOf, unturn } from '@espalier/core/internal';
import { drawnBox } from '../../model/sockets.js';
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
  const polygon = polygonOf(shape, drawnBox(size, direction)).map((corner) => {
    const { x, y } = unturn(corner, direction);
    return { x, y: facing * y };
  });
  const half: Point[] = [];
  polygon.forEach((corner, at) => {
    const next = polygon[(at + 1) % polygon.length];
    if (corner.y > 0) half.push(corner);
    if (corner.y > 0 !== next.y > 0)
      half.push({ x: between(corner, next, corner.y / (corner.y - next.y)).x, y: 0 });
  });
  half.sort((a, b) => a.x / (Math.abs(a.x) + a.y) - b.x / (Math.abs(b.x) + b.y));
  const corners = half.filter((corner, at) => at === 0 || distance(half[at - 1], corner) > 1e-9);
  const rim = rimThrough(corners.length > 1 ? corners : half, size);
  if (shape !== 'rounded-rectangle') rim.open = 0.3 * size.height;
  if (shape === 'diamond' || shape === 'triangle') rim.lean = 0;
  return rim;
}
