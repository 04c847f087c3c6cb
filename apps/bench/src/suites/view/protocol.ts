// What the benchmark and its page share.

/** The size of the page, which the diagram fills. */
export const SCREEN = { width: 1280, height: 800 };

export type Contender = 'espalier' | 'cytoscape' | 'cytoscape-texture' | 'cards';

/** A movement of the camera, from the middle of the drawing. */
export interface Gesture {
  kind: 'pan' | 'zoom';
  /** `'fit'` has the whole drawing on screen. */
  zoom: number | 'fit';
  frames: number;
}

/** What a page offers, as `globalThis.bench`. Times are in milliseconds. */
export interface Page {
  /** Makes the input, and returns the time from handing it over to the first picture. */
  open(contender: Contender, nodes: number): Promise<number>;
  /** Puts the camera at the start of a gesture, and lets the picture settle. */
  aim(gesture: Gesture): Promise<void>;
  /** Returns the time of each frame. */
  move(gesture: Gesture): Promise<number[]>;
  /** Mounts and destroys views. Returns how many observers are still observing. */
  cycle(renderer: 'svg' | 'canvas', times: number): Promise<number>;
}
