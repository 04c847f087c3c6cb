import { STEPS, type Runner } from './kernel.js';

/** Nothing if the layout was not made by `defineLayout`. */
export const runnerOf = (layout: unknown): Runner | undefined =>
  typeof layout === 'function' ? Reflect.get(layout, STEPS) : undefined;
