import type { Size } from '@espalier/core';
import type { Painter } from '@espalier/core/internal/scene';
import type { Source } from './source.js';

/** The most elements that are built only to be measured. Beyond that, a sample gives an estimate. */
export const MOST_PROBES = 1000;
const SAMPLE = 100;

const isNear = (a: Size, b: Size): boolean =>
  Math.abs(a.width - b.width) < 0.5 && Math.abs(a.height - b.height) < 0.5;

/** The measured sizes of the caller's HTML, by key. */
export class Sizes {
  private known = new Map<string, Size>();
  /** The keys that have been measured since their content last changed. */
  private readonly fresh = new Set<string>();
  private estimate?: Size;

  get(key: string): Size | undefined {
    return this.known.get(key) ?? this.estimate;
  }

  /** Returns whether a layout would now be different. */
  set(key: string, size: Size): boolean {
    const before = this.get(key);
    const isSame = before !== undefined && isNear(before, size);
    this.known.set(key, isSame ? before : size);
    return !isSame;
  }

  /** All may have changed. Those that `isKept` refuses are forgotten. */
  expire(isKept: (key: string) => boolean = () => true): void {
    this.fresh.clear();
    this.known = new Map([...this.known].filter(([key]) => isKept(key)));
  }

  /** Those of the items that should be built and measured before the next layout. */
  probes(items: Int32Array, keys: readonly string[]): Int32Array {
    const stale = items.filter((item) => !this.fresh.has(keys[item]));
    if (stale.length <= MOST_PROBES) return stale;
    const stride = Math.ceil(stale.length / SAMPLE);
    return stale.filter((_, at) => !this.estimate && at % stride === 0);
  }

  /** Notes that the probes have had their turn. The first estimate stays, so that nothing creeps. */
  settle(keys: Iterable<string>): void {
    for (const key of keys) this.fresh.add(key);
    if (this.estimate || this.known.size < SAMPLE / 2) return;
    const median = (axis: keyof Size): number =>
      Float64Array.from(this.known.values(), (size) => size[axis]).sort()[this.known.size >> 1];
    this.estimate = { width: median('width'), height: median('height') };
  }
}

/** A node's size: what is given, else what was measured, else room for its text. */
export function sizeOf(
  source: Source,
  node: number,
  painter: Painter<unknown, unknown>,
  measured?: Size,
): Size {
  const { width, height } = source.givenSize(node);
  if (width !== undefined && height !== undefined) return { width, height };
  const { graph, labels, nodes } = source.model;
  if (!measured) {
    const id = source.ids[node];
    const style = painter.nodeStyle(nodes[node], node, () => `node ${id}`);
    const wrapWidth = width === undefined ? WRAP_WIDTH : Math.max(0, width - 24);
    measured = painter.nodeSize(labels?.[node] ?? id, style, {
      shape: graph.shape?.[node],
      wrapWidth,
    });
  }
  return { width: width ?? measured.width, height: height ?? measured.height };
}

const WRAP_WIDTH = 200;
