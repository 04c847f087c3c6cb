// The constraints that every grid with junctions has: links that must leave a vertex in the order of
// their keys pay for it when their other ends are the other way round.
import { indices } from '@espalier/core/toolkit';
import type { Constraints, Grid } from '../../order/grid.js';
import { UNIT, type JunctionGraph } from './junction-graph.js';

export class LinkOrder implements Constraints {
  readonly unit = UNIT * UNIT;
  readonly isAnchor: Uint8Array;
  protected readonly grid: Grid;
  /** The vertices at which keys order links. */
  private readonly keyed: number[] = [];

  constructor(grid: Grid, { keys }: JunctionGraph) {
    this.grid = grid;
    this.isAnchor = new Uint8Array(grid.cellCount);
    if (!keys.some(Boolean)) return;
    const keyed = new Set<number>();
    grid.sides.forEach((own, side) => {
      const { start, chain } = own;
      const key = (own.key = new Float64Array(chain.length));
      for (let vertex = 0; vertex < grid.vertexCount; vertex++) {
        for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
          key[slot] = keys[2 * chain[slot] + 1 - side];
          if (key[slot] !== key[start[vertex]]) keyed.add(vertex);
        }
      }
    });
    this.keyed = [...keyed];
  }

  /** The vertices, and the strands of those that cannot order their own. */
  movers(): Int32Array {
    const { sides, vertexCount } = this.grid;
    const cells = new Set(indices(vertexCount));
    for (const vertex of this.keyed) {
      for (const { start, neighbour } of sides)
        for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) cells.add(neighbour[slot]);
    }
    return new Int32Array(cells);
  }

  penalty(): number {
    const { sides, placeOf } = this.grid;
    let cost = 0;
    for (let side = 0; side < 2; side++) {
      const { start, neighbour, twin, weight, key = [] } = sides[side];
      const { key: farKey = [] } = sides[1 - side];
      for (const vertex of this.keyed) {
        for (let a = start[vertex]; a < start[vertex + 1]; a++) {
          for (let b = a + 1; b < start[vertex + 1]; b++) {
            const lead =
              placeOf[neighbour[a]] - placeOf[neighbour[b]] ||
              side * (farKey[twin[a]] - farKey[twin[b]]);
            if (lead * (key[a] - key[b]) < 0) cost += weight[a] * weight[b];
          }
        }
      }
    }
    return cost;
  }
}
