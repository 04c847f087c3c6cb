// The arithmetic of fronts. A front is sorted from its narrowest shape to its shallowest.

export type Axis = 'breadth' | 'depth';

/** How a parent comes by a shape. */
export interface Choice {
  form: number;
  /** Each child takes the shape that is best on the other axis, of those within the budget on this one. */
  axis: Axis;
  budget: number;
  /** For `Form.rows`: how many, or 0 for those of the earlier drawing. */
  rows: number;
  /** How many stand side by side in the block of `stackLeaves`. */
  aisles: number;
  /** The form is the one that the earlier drawing has. */
  isKept: boolean;
}

/** One way to set out a subtree. */
export interface Shape {
  choice: Choice;
  /** Its rectangle, from its root's centre. */
  left: number;
  right: number;
  bottom: number;
  height: number;
  /** The mean of its nodes' `strainOf`. */
  strain: number;
  /** Its size, enlarged by the strain, so that a plainer shape wins unless it is clearly larger. */
  breadth: number;
  depth: number;
}

export function pick(front: Shape[], axis: Axis, budget: number): Shape {
  const last = front.length - 1;
  let at = 0;
  if (axis === 'depth') while (at < last && front[at].depth > budget) at++;
  else while (at < last && front[at + 1].breadth <= budget) at++;
  return front[at];
}

/** The budgets that all the fronts can meet and at which a pick changes, at least a factor of `step` apart. */
export function budgetsOf(fronts: Shape[][], axis: Axis, step: number): number[] {
  const least = fronts.reduce((most, front) => Math.max(most, pick(front, axis, 0)[axis]), 0);
  const budgets = [least];
  const sizes = fronts.flatMap((front) => front.map((shape) => shape[axis]));
  for (const size of Float64Array.from(sizes).sort())
    if (size > step * budgets[budgets.length - 1]) budgets.push(size);
  return budgets;
}

/** The front of some shapes, less those that are no shallower by a factor of `step` than a narrower one. */
export function prune(shapes: Shape[], step: number): Shape[] {
  const front: Shape[] = [];
  for (const shape of shapes.sort((a, b) => a.breadth - b.breadth || a.depth - b.depth)) {
    const last = front.at(-1);
    if (!last || shape.depth * step < last.depth) front.push(shape);
  }
  return front;
}

/** Splits a sequence into at most `rows`, with the broadest as narrow as can be. Gives where the later ones start. */
export function wrap(breadths: number[], rows: number): number[] {
  const startsAt = (limit: number): number[] => {
    const starts: number[] = [];
    let used = 0;
    breadths.forEach((breadth, at) => {
      if (used && breadth && used + breadth > limit) {
        starts.push(at);
        used = 0;
      }
      used += breadth;
    });
    return starts;
  };
  const widest = breadths.reduce((a, b) => Math.max(a, b));
  let low = Math.max(widest, breadths.reduce((a, b) => a + b) / rows);
  let high = low + widest;
  for (let round = 0; round < 5; round++) {
    const middle = (low + high) / 2;
    if (startsAt(middle).length < rows) high = middle;
    else low = middle;
  }
  return startsAt(high);
}
