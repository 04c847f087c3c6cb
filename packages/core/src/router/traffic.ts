import type { Grid } from '../geometry/grid.js';
import type { Point } from '../geometry/types.js';
import type { Obstacles, Request } from './obstacles.js';

/** A straight piece of a route, with its edge unless that was kept. */
export interface Piece {
  a: Point;
  b: Point;
  edge: Request | undefined;
}

/** The routes drawn so far, to be asked what a new line would meet. */
export class Traffic {
  private readonly grid: Grid;
  private readonly obstacles: Obstacles;
  private readonly pieces: Piece[] = [];
  private readonly piecesOf = new Map<Request, Piece[]>();

  constructor(obstacles: Obstacles, grid = obstacles.grid.empty()) {
    this.obstacles = obstacles;
    this.grid = grid;
  }

  add(line: readonly Point[], edge?: Request): void {
    for (let at = 1; at < line.length; at++) {
      this.grid.addLine(this.pieces.length, line[at - 1], line[at]);
      this.pieces.push({ a: line[at - 1], b: line[at], edge });
    }
    if (edge && line.length > 1) this.piecesOf.set(edge, this.pieces.slice(1 - line.length));
  }

  /** Its pieces stay in the grid, but are nowhere. */
  remove(edge: Request): void {
    for (const piece of this.piecesOf.get(edge) ?? []) piece.a = piece.b = { x: NaN, y: NaN };
  }

  near(a: Point, b: Point, reach: number): Piece[] {
    const found = this.grid.along(a, b, reach);
    this.obstacles.work += 20 + 2 * found.length;
    return found.map((piece) => this.pieces[piece]);
  }

  /** The pieces that a line crosses. Meeting one at the line's own start or end does not count. */
  crossed(from: Point, to: Point): Piece[] {
    const found: Piece[] = [];
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    for (const piece of this.near(from, to, 0)) {
      const { a, b } = piece;
      if (dx * (a.y - from.y) > dy * (a.x - from.x) === dx * (b.y - from.y) > dy * (b.x - from.x))
        continue;
      const share =
        ((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) /
        (dx * (b.y - a.y) - dy * (b.x - a.x));
      if (share > 1e-6 && share < 1 - 1e-6) found.push(piece);
    }
    return found;
  }

  /** Whether any route passes within `reach` of a point; with `isKept`, any that was kept. */
  passes(point: Point, reach: number, isKept?: boolean): boolean {
    return this.near(point, point, reach).some(({ a, b, edge }) => {
      if (isKept && edge) return false;
      const dx = b.x - a.x;
      const dy = b.y - a.y;
      const share = Math.max(
        0,
        Math.min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0),
      );
      return (a.x + share * dx - point.x) ** 2 + (a.y + share * dy - point.y) ** 2 < reach * reach;
    });
  }

  /** Whether a line runs within `reach` of a piece that `counts`, for all the way that both go, or grazes it. */
  runsAlong(from: Point, to: Point, reach: number, counts: (piece: Piece) => boolean): boolean {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const dx = (to.x - from.x) / length;
    const dy = (to.y - from.y) / length;
    return this.near(from, to, reach).some((piece) => {
      const { a, b } = piece;
      const start = (a.x - from.x) * dx + (a.y - from.y) * dy;
      const end = (b.x - from.x) * dx + (b.y - from.y) * dy;
      const low = Math.max(0, Math.min(start, end));
      const high = Math.min(length, Math.max(start, end));
      if (!(high - low > 1)) return false;
      const aside = (a.y - from.y) * dx - (a.x - from.x) * dy;
      const slope = ((b.y - a.y) * dx - (b.x - a.x) * dy) / (end - start);
      const [first, last] = [aside + slope * (low - start), aside + slope * (high - start)];
      const [near, far] = [
        Math.min(Math.abs(first), Math.abs(last)),
        Math.max(Math.abs(first), Math.abs(last)),
      ];
      const grazes = Math.abs(slope) < 0.025 && (near < 0.6 || first * last < 0);
      return (grazes || (far < reach && Math.abs(slope) < 0.2)) && counts(piece);
    });
  }
}
