// Edges pull their ends. Siblings repel each other by the gap between their boxes, and push out of
// each other where they overlap. What acts on a group acts on all that is in it.
import { pick } from '@espalier/core/internal';
import type { Steps } from '@espalier/core/toolkit';
import { Cells } from '../overlap/cells.js';
import { pinner } from '../shared/network.js';
import { meanOf } from '../shared/options.js';
import type { Part } from '../shared/part.js';
import type { Compound } from './compound.js';

export interface SpringSettings {
  stiffness: number[];
  charge: number[];
  gravity: number[];
  nodeSpacing: number;
  maxIterations: number;
  initialTemperature: number;
  cooling: number;
}

/** What the options of 1 stand for, with lengths in mean edge lengths. */
const SPRING = 0.3;
const CHARGE = 0.05;
const GRAVITY = 0.06;
/** Up to this many siblings all meet each other. Of more, each meets at most so many near ones. */
const FEW = 40;

/** `settings` are by the part's nodes and edges. */
export function* relaxCompound(
  part: Part,
  compound: Compound,
  settings: SpringSettings,
): Steps<void> {
  const { homes, order, homeOf, isHeld } = compound;
  const { count, x, y, width, height, source, target, length } = part;
  const {
    stiffness,
    charge,
    gravity,
    nodeSpacing: gap,
    maxIterations,
    initialTemperature,
    cooling,
  } = settings;
  const unit = meanOf(length, 100);
  const [forceX, forceY] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  const [degree, size] = [new Float64Array(count), new Float64Array(count + 1).fill(1)];
  for (const ends of [source, target]) for (const node of ends) degree[node]++;
  for (const node of order.toReversed()) size[homeOf[node]] += size[node];

  const strength = CHARGE * unit ** 3;
  const meet = (a: number, b: number): void => {
    const dx = x[a] - x[b] || 1e-3,
      dy = y[a] - y[b];
    const gapX = Math.abs(dx) - (width[a] + width[b]) / 2,
      gapY = Math.abs(dy) - (height[a] + height[b]) / 2;
    const clear = Math.max(gapX, gapY);
    const near = Math.max(clear, 0) + unit / 2;
    const push = (strength * charge[a] * charge[b]) / (near * near * Math.sqrt(dx * dx + dy * dy));
    let alongX = push * dx,
      alongY = push * dy;
    if (clear < gap && gapX > gapY) alongX += Math.sign(dx) * (gap - clear);
    else if (clear < gap) alongY += (dy < 0 ? -1 : 1) * (gap - clear);
    const share = size[b] / (size[a] + size[b]);
    forceX[a] += alongX * share;
    forceY[a] += alongY * share;
    forceX[b] -= alongX * (1 - share);
    forceY[b] -= alongY * (1 - share);
  };
  const families = homes.map((home) => {
    const nodes = compound.membersOf(home);
    const copy =
      nodes.length > FEW
        ? {
            x: pick(x, nodes),
            y: pick(y, nodes),
            width: pick(width, nodes),
            height: pick(height, nodes),
            fixed: part.fixed,
          }
        : undefined;
    return { nodes, copy, cells: copy && new Cells(copy, unit) };
  });
  const repel = ({ nodes, copy, cells }: (typeof families)[number]): void => {
    let centreX = 0,
      centreY = 0;
    cells?.clear();
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      centreX += x[node] / nodes.length;
      centreY += y[node] / nodes.length;
      if (copy)
        [copy.x[at], copy.y[at], copy.width[at], copy.height[at]] = [
          x[node],
          y[node],
          width[node],
          height[node],
        ];
      for (let other = cells ? cells.near(at, true, FEW) : at; other-- > 0;)
        meet(node, nodes[cells ? cells.found[other] : other]);
    }
    for (const node of nodes) {
      const dx = centreX - x[node],
        dy = centreY - y[node];
      const pull =
        (GRAVITY * (homeOf[node] === count ? 0.1 : 1) * gravity[node] * unit) /
        (Math.sqrt(dx * dx + dy * dy) + unit);
      forceX[node] += pull * dx;
      forceY[node] += pull * dy;
    }
  };
  const pull = (): void => {
    for (let edge = 0; edge < source.length; edge++) {
      const a = source[edge],
        b = target[edge];
      const dx = x[a] - x[b],
        dy = y[a] - y[b],
        drawn = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      // An edge to a group is as long as it is outside that.
      const inside =
        (size[a] > 1 ? (width[a] + height[a]) / 4 : 0) +
        (size[b] > 1 ? (width[b] + height[b]) / 4 : 0);
      const force = (SPRING * stiffness[edge] * (drawn - inside - length[edge])) / drawn;
      const ofA = force / Math.max(Math.sqrt(degree[a]), size[a]),
        ofB = force / Math.max(Math.sqrt(degree[b]), size[b]);
      forceX[a] -= ofA * dx;
      forceY[a] -= ofA * dy;
      forceX[b] += ofB * dx;
      forceY[b] += ofB * dy;
    }
  };

  const pin = pinner(part);
  yield 0;
  for (
    let iteration = 0, temperature = initialTemperature;
    iteration < maxIterations;
    iteration++, temperature *= cooling
  ) {
    for (const home of homes) compound.fit(home);
    forceX.fill(0);
    forceY.fill(0);
    families.forEach(repel);
    pull();
    for (const node of order) {
      const home = homeOf[node];
      forceX[node] += isHeld[home] ? 0 : forceX[home];
      forceY[node] += isHeld[home] ? 0 : forceY[home];
      if (size[node] > 1) continue;
      const share =
        Math.min(1, temperature / Math.sqrt(forceX[node] ** 2 + forceY[node] ** 2)) || 0;
      x[node] += share * forceX[node];
      y[node] += share * forceY[node];
    }
    pin();
    if (count > 30 || iteration % 64 === 63) yield iteration / maxIterations;
  }
}
