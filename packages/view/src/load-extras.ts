// Apart from `loading.ts`, which what is loaded imports in turn.
import { provideExtras, type Extras } from './loading.js';

export const loadExtras = (): Promise<Extras> => import('./on-demand.js').then(provideExtras);
