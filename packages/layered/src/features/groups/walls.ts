// What groups and lanes are to curves. Their borders and titles are walls. But an edge may cross the
// border of a group that holds one of its ends anywhere, as long as it does not run along it.
import type { Rect } from '@espalier/core';
import { rect, toRect } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { Kind } from '../../model/hierarchy.js';
import { TITLE_GAP, titleRect } from '../../model/titles.js';
import type { Layout } from '../../route/types.js';
import { obstacle, type Obstacle } from '../../curves/corridor.js';
import type { Line } from '../../curves/line.js';
import { REACH } from '../../curves/neighbours.js';
import { edgesBetween, findNearest, type Rows } from '../../curves/rows.js';
import type { Join } from '../../steps/index.js';
import type { Walls } from '../../steps/curves.js';
import { leastClearance, obstacleAt } from '../../curves/survey.js';

/** A curve runs along a border if it stays this near to it for this long. */
const NEAR = 6;
const LONG = 70;
/** Only this many groups around each end may be crossed anywhere. */
const DEPTH = 8;

export const groupWalls: Join = () => ({ findWalls });

function findWalls(layout: Layout, rows: Rows): Walls {
  const { hierarchy, levels, spacing, pins, settings, x } = layout;
  const { clusters } = hierarchy;
  const { sideOf } = spacing;
  const borders = findNearest(rows, sideOf);
  const titles = Array.from({ length: clusters.count }, (_, cluster) => titleRect(layout, cluster));
  const open: number[][] = [];
  /** By side: the nearest wall on the level before. */
  const before = [-Infinity, -Infinity];

  function areaOf(piece: number, level: number): Rect {
    const cluster = Math.abs(sideOf[piece]);
    const top = levels.top[level];
    const bottom = levels.bottom[level];
    if (pins.stubs.reach.has(2 * piece) || pins.stubs.reach.has(2 * piece + 1))
      return rect(
        x[piece] - spacing.reachLeft[piece],
        top,
        x[piece] + spacing.reachRight[piece],
        bottom,
      );
    if (cluster <= clusters.laneCount) return rect(x[piece], top, x[piece], bottom);
    const { clusterTop, clusterBottom } = levels;
    return rect(
      x[piece],
      Math.max(top, clusterTop[cluster]),
      x[piece],
      Math.min(bottom, clusterBottom[cluster]),
    );
  }

  function addBeside(chain: number, level: number, obstacles: Obstacle[]): void {
    const mayCross = (open[chain] ??= openClusters(layout, chain));
    const cell = rows.cellOf(chain, level);
    const top = levels.top[level];
    const bottom = levels.bottom[level];
    for (let side = 0; side < 2; side++) {
      let nearest = -Infinity;
      for (let count = 1, at = borders[2 * cell + side]; at !== NONE; at = borders[2 * at + side]) {
        const piece = rows.pieceAt[at];
        const title = sideOf[piece] > 0 && titles[sideOf[piece]];
        if (title && title.top < bottom && title.bottom > top) {
          const wish =
            TITLE_GAP + Math.min(REACH, edgesBetween(rows, cell, at)) * settings.edgeSpacing;
          obstacles.push(
            obstacle(
              side,
              Math.max(title.top, levels.bottom[level - 1] ?? -Infinity),
              Math.min(title.bottom, levels.top[level + 1] ?? Infinity),
              side ? -title.left : title.right,
              0.6 * wish,
              wish,
              TITLE_GAP,
            ),
          );
        }
        if (mayCross.includes(Math.abs(sideOf[piece]))) continue;
        if (count === 1) nearest = side ? -x[piece] : x[piece];
        let area = areaOf(piece, level);
        // The last that is looked at stands for all behind it.
        if (count++ === REACH) area = rect(area.left, top, area.right, bottom);
        obstacles.push(obstacleAt(layout, rows, cell, at, x[piece], area, false, false));
        if (area.top <= top + 1e-9 && area.bottom >= bottom - 1e-9) break;
      }
      // Borders go on through the gaps.
      const wall = Math.min(before[side], nearest);
      if (wall > -Infinity && level > rows.levelAt[2 * chain]) {
        const need = leastClearance(layout) / 2;
        obstacles.push(
          obstacle(side, levels.bottom[level - 1], top, wall, need, settings.edgeSpacing / 2),
        );
      }
      before[side] = nearest;
    }
  }

  function rejects(chain: number, line: Line): boolean {
    const mayCross = open[chain];
    if (!mayCross?.length) return false;
    open[chain] = mayCross.filter((cluster) => !runsAlong(layout, line, cluster));
    return open[chain].length < mayCross.length;
  }

  const solids = titles.filter((title) => !!title);
  const outlines: Rect[] = [...(levels.bands ?? [])];
  for (let cluster = clusters.laneCount + 1; cluster < clusters.count; cluster++)
    outlines.push(toRect(layout.ends.box(clusters.groupOf[cluster])));
  for (const { left, top, right, bottom } of outlines)
    solids.push(
      rect(left, top, right, top),
      rect(left, bottom, right, bottom),
      rect(left, top, left, bottom),
      rect(right, top, right, bottom),
    );
  return { addBeside, rejects, solids };
}

/** The clusters that a chain has to enter or leave. */
function openClusters({ hierarchy }: Layout, chain: number): number[] {
  const { clusters, clusterRanges, top, bottom, kind, clusterOf } = hierarchy;
  const { from, to, enclosure } = clusterRanges[chain];
  const endsOn = (vertex: number, cluster: number): boolean =>
    kind[vertex] === Kind.borderPort && clusterOf[vertex] === cluster;
  const found: number[] = [];
  for (let end = 0; end < 2; end++) {
    let cluster = end ? to : from;
    for (let depth = 0; depth < DEPTH; depth++, cluster = clusters.parent[cluster]) {
      if (cluster <= clusters.laneCount || clusters.within(enclosure, cluster)) break;
      if (!endsOn(top[chain], cluster) && !endsOn(bottom[chain], cluster)) found.push(cluster);
    }
  }
  return found;
}

function runsAlong(
  { hierarchy, levels, x: placeOf }: Layout,
  { x, y }: Line,
  cluster: number,
): boolean {
  const { left, right } = hierarchy.outlines[cluster];
  return [left, right].some((side) => {
    let length = 0;
    for (let at = 1; at < y.length; at++) {
      const steepness = (y[at] - y[at - 1]) / (x[at] - x[at - 1] || 1e-9);
      const middle = y[at] + steepness * (placeOf[side[0]] - x[at]);
      const reach = NEAR * Math.abs(steepness);
      const top = Math.max(middle - reach, y[at - 1], levels.clusterTop[cluster]);
      length += Math.max(0, Math.min(middle + reach, y[at], levels.clusterBottom[cluster]) - top);
    }
    return length > LONG;
  });
}
