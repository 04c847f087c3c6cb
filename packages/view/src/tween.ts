import type { Animation } from './types/options.js';

/** An animation's clock, which starts at the first frame that it sees. */
export class Tween {
  private start?: number;

  constructor(private readonly animation: Required<Animation>) {}

  /** The share of the way, or undefined once it is over. */
  shareAt(now: number): number | undefined {
    const time = (now - (this.start ??= now)) / this.animation.duration;
    return time < 1 ? this.animation.easing(time) : undefined;
  }
}

export const prefersNoMotion = (element: Element): boolean =>
  !!element.ownerDocument.defaultView?.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
