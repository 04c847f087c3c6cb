// The graph of packages, in which each name and version is one node wherever it is installed.
import { show } from '@espalier/core/internal';
import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import type { FileGraph } from '../types.js';

export type Need = 'prod' | 'dev' | 'optional' | 'peer' | 'workspace';

const DASH = [5, 4];

export class Packages {
  readonly reading: Reading;
  private readonly builder: Builder;
  private readonly targetsOf = new Map<string, Set<string>>();
  private readonly missing = new Set<string>();

  constructor(reading: Reading) {
    this.reading = reading;
    this.builder = new Builder(reading);
  }

  /** Returns its id. */
  add(name: string, version: unknown): string {
    const hasVersion = typeof version === 'string' && version !== '';
    const id = hasVersion ? `${name}@${version}` : name;
    if (!this.builder.has(id)) {
      const data = hasVersion ? { name, version } : { name };
      this.builder.addNode({ id, label: Object.values(data).join('\n'), data });
    }
    return id;
  }

  /** A package that is needed, and is not in the file. */
  addMissing(name: string): string {
    this.missing.add(name);
    if (!this.builder.has(name))
      this.builder.addNode({ id: name, label: name, style: { dash: DASH }, data: { name } });
    return name;
  }

  join(source: string, target: string, type: Need = 'prod'): void {
    const targets = this.targetsOf.get(source) ?? new Set();
    if (source === target || targets.has(target)) return;
    this.targetsOf.set(source, targets.add(target));
    const isPlain = type === 'prod' || type === 'workspace';
    this.builder.addEdge({
      source,
      target,
      data: { type },
      ...(!isPlain && { style: { dash: DASH } }),
    });
  }

  /** Joins the root to each of `ids` that it does not reach, first to those that nothing needs. */
  adopt(root: string, ids: readonly string[]): void {
    const needed = new Set(this.builder.edges.map(({ target }) => target));
    const reached = new Set<string>();
    for (const id of [...ids.filter((one) => !needed.has(one)), ...ids]) {
      if (reached.has(id)) continue;
      this.join(root, id);
      const queue = [id];
      for (const next of queue) {
        if (reached.has(next)) continue;
        reached.add(next);
        for (const target of this.targetsOf.get(next) ?? []) queue.push(target);
      }
    }
  }

  finish(): FileGraph {
    if (this.missing.size > 0) {
      const problem = `the packages ${show([...this.missing])} are needed but not installed`;
      this.reading.warn(undefined, problem, 'they are drawn with dashes');
    }
    return this.builder.finish('npm', true, { direction: 'right' });
  }
}
