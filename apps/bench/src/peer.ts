import { createRequire } from 'node:module';

/** Loads a peer as it was published, and only in the process that measures it. */
export const loadPeer = (name: string): unknown => createRequire(import.meta.url)(name);
