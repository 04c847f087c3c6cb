// The module that is loaded on demand. Once it is there, it serves every view at once.
import type * as OnDemand from './on-demand.js';

/** All of it but export, which a server has no use for. */
export type Extras = Pick<typeof OnDemand, 'preset' | 'rich' | 'withMovedLabels'>;

let extras: Extras | undefined;

export const loadedExtras = (): Extras | undefined => extras;

export const provideExtras = (given: Extras): Extras => (extras = given);

export const loadExtras = (): Promise<Extras> => import('./on-demand.js').then(provideExtras);
