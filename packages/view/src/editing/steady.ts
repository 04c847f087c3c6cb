import { LayoutError } from '@espalier/core/internal/view';
import type { Steady } from '../layout/director.js';
import type { NodeSprite } from '../picture/sprites.js';
import { noteLayout } from './kinship.js';
import type { Place } from './place.js';

/** Keeps the picture steady from one edit to the next. */
export class Steadier {
  private moved: readonly NodeSprite[] = [];

  readonly layOut: Steady = (call, basis, before) => {
    const previous = this.moved.length > 0 ? undefined : before?.result;
    this.moved = [];
    const afresh = (error: unknown): ReturnType<Steady> => {
      if (previous && error instanceof LayoutError) return call();
      throw error;
    };
    try {
      const outcome = call(previous);
      if (outcome instanceof Promise) return outcome.catch(afresh);
      noteLayout(basis, outcome);
      return outcome;
    } catch (error) {
      return afresh(error);
    }
  };

  /** Tells of a move that is about to be reported. */
  expect(moved: readonly NodeSprite[], place: Place): void {
    this.moved = place.order ? moved : [];
  }
}
