import type { DrawingNode, Point } from '@espalier/core';

/** A dot is hard to hit, so the label beside it counts as part of it. */
export function isOnOutsideLabel({ outsideLabel: label }: DrawingNode, point: Point): boolean {
  if (!label) return false;
  const [x, y] = [point.x - label.x, point.y - label.y];
  const angle = ((label.angle ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (
    Math.abs(x * cos + y * sin) <= label.width / 2 &&
    Math.abs(y * cos - x * sin) <= label.height / 2
  );
}
