// The extras are loaded on demand. Once they are there, they serve every view at once.
import type * as Module from './extras.js';

export type Extras = typeof Module;

let extras: Extras | undefined;

export const loadedExtras = (): Extras | undefined => extras;

export const provideExtras = <Given extends Extras>(given: Given): Given => (extras = given);
