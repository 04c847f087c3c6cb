// Tells the height of a box from that of the person or thing that a row is about.
import { isAboutPeople } from './names.js';

/** Less than this is no size in pixels. */
export const LEAST_SIZE = 8;

/** From here on it is likelier to be centimetres than a box that needs no width. */
const TALL = 120;

/** Whether heights that come without widths are in pixels. `names` are the table's plain names. */
export const areBoxHeights = (heights: readonly number[], names: readonly string[]): boolean =>
  !isAboutPeople(names) && !heights.some((height) => height < LEAST_SIZE || height >= TALL);
