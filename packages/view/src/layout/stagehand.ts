import type { AnyResult, Basis, Picture } from '../picture/picture.js';

/** What the director tells and asks the view. */
export interface Stagehand {
  picture(): Picture | undefined;
  /**
   * Shows a result. A layout's is animated and announced; a step of a drag or simulation is not.
   * One that comes with the keys of `dragged` nodes is animated, and is in the frame of the last.
   */
  show(result: AnyResult, basis: Basis, isLayout: boolean, dragged?: readonly string[]): void;
  failed(error: unknown): void;
}
