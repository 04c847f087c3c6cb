// Tables, links and the like are loaded when a picture first has one, and then serve every view.
import type { Rich } from '@espalier/core/internal/scene';

let loaded: Rich | undefined;

export const loadedRich = (): Rich | undefined => loaded;

/** For a server, which cannot wait. */
export const provideRich = (rich: Rich): void => void (loaded = rich);

export const loadRich = (): Promise<void> =>
  import('@espalier/core/internal/rich').then(({ rich }) => provideRich(rich));
