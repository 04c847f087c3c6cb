import type { Picture } from '../../sets/judge.js';
import type { SetGraph } from '../../sets/types.js';

/** The gaps that every engine is asked for. */
export const SPACING = { nodeSpacing: 20, layerSpacing: 50 };

/** A library's call on a graph that is already in its form, and how to read what it gives. */
export interface Call<Result = unknown> {
  run(): Result | Promise<Result>;
  read(result: Result): Picture;
}

/** Puts a graph into a library's form. */
export type Adapter<Result = unknown> = (graph: SetGraph) => Call<Result>;
