// One step of a live simulation: forces change velocities, which friction slows, all scaled by a falling heat.
import { allocate } from '@espalier/core/internal';
import { Repulsion } from '../electrical/repulsion.js';
import { Pusher } from '../overlap/remove.js';
import { meanOf } from '../shared/options.js';

/** A graph that moves. Groups are not in it. */
export interface Swarm {
  x: Float64Array;
  y: Float64Array;
  width: Float64Array;
  height: Float64Array;
  charge: Float64Array;
  mass: Float64Array;
  gravity: Float64Array;
  source: Int32Array;
  target: Int32Array;
  length: Float64Array;
  stiffness: Float64Array;
}

interface EngineSettings {
  nodeSpacing: number;
  avoidOverlap: boolean;
  maxDistance: number | undefined;
  maxMove: number;
}

/** What the options of 1 stand for, with lengths in mean edge lengths. */
const CHARGE = 0.035;
const GRAVITY = 0.006;
const FRICTION = 0.4;

export class Engine {
  readonly velocityX: Float64Array;
  readonly velocityY: Float64Array;
  /** By node: 1, or 0 while it is pinned. */
  readonly mobility: Float64Array;
  private readonly forceX: Float64Array;
  private readonly forceY: Float64Array;
  private readonly fromX: Float64Array;
  private readonly fromY: Float64Array;
  /** By node: how little each of its edges moves it, so that a hub does not shake. */
  private readonly ease: Float64Array;
  private readonly repulsion: Repulsion;
  private readonly pusher: Pusher;
  private readonly unit: number;

  constructor(
    readonly swarm: Swarm,
    private readonly settings: EngineSettings,
    private readonly centre: { x: number; y: number },
  ) {
    const count = swarm.x.length;
    [this.velocityX, this.velocityY, this.forceX, this.forceY, this.fromX, this.fromY, this.ease] =
      allocate(count, 7, 0)[0];
    for (const ends of [swarm.source, swarm.target]) for (const node of ends) this.ease[node]++;
    this.ease.set(this.ease.map((degree) => 0.5 / Math.max(1, degree)));
    this.unit = meanOf(swarm.length, 50 + (meanOf(swarm.width, 0) + meanOf(swarm.height, 0)) / 2);
    this.repulsion = new Repulsion(count, settings.maxDistance ?? Infinity, this.unit / 20);
    this.pusher = new Pusher({ ...swarm, fixed: new Int32Array(0) }, settings.nodeSpacing);
    this.mobility = this.pusher.mobility;
  }

  /** Returns how far the node that moved most has moved. */
  step(heat: number): number {
    const { swarm, forceX, forceY, fromX, fromY, velocityX, velocityY, ease, mobility, centre } =
      this;
    const { x, y, source, target, length, stiffness, mass, gravity } = swarm;
    const { maxMove, avoidOverlap } = this.settings;
    if (x.length === 0) return 0;
    this.repulsion.apply(x, y, swarm.charge, CHARGE * this.unit ** 2, forceX, forceY);
    for (let edge = 0; edge < source.length; edge++) {
      const a = source[edge],
        b = target[edge];
      const dx = x[a] - x[b],
        dy = y[a] - y[b],
        drawn = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      const pull = (stiffness[edge] * (drawn - length[edge])) / drawn;
      forceX[a] -= pull * ease[a] * dx;
      forceY[a] -= pull * ease[a] * dy;
      forceX[b] += pull * ease[b] * dx;
      forceY[b] += pull * ease[b] * dy;
    }
    fromX.set(x);
    fromY.set(y);
    for (let node = 0; node < x.length; node++) {
      const inertia = heat / Math.max(mass[node], 0.1),
        fall = heat * GRAVITY * gravity[node],
        keep = (1 - FRICTION) * mobility[node];
      let alongX = (velocityX[node] + inertia * forceX[node] + fall * (centre.x - x[node])) * keep;
      let alongY = (velocityY[node] + inertia * forceY[node] + fall * (centre.y - y[node])) * keep;
      const square = alongX * alongX + alongY * alongY;
      if (square > maxMove * maxMove) {
        alongX *= maxMove / Math.sqrt(square);
        alongY *= maxMove / Math.sqrt(square);
      }
      x[node] += velocityX[node] = alongX;
      y[node] += velocityY[node] = alongY;
    }
    // While it is hot, nodes must be free to pass each other.
    if (avoidOverlap && heat < 0.35) this.pusher.push(1);
    let most = 0;
    for (let node = 0; node < x.length; node++) {
      const dx = x[node] - fromX[node],
        dy = y[node] - fromY[node],
        moved = Math.sqrt(dx * dx + dy * dy);
      most = Math.max(most, moved);
      if (moved <= maxMove) continue;
      x[node] = fromX[node] + (dx * maxMove) / moved;
      y[node] = fromY[node] + (dy * maxMove) / moved;
    }
    return most;
  }
}
