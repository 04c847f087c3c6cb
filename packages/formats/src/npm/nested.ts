// Nested "dependencies": version 1 of the lock file, and what npm ls prints.
import { isRecord, type Fields } from '../shared/values.js';
import { entriesOf } from './lock.js';
import type { Packages } from './packages.js';

/** In a lock file, nesting tells where a package is installed, and `requires` what it needs. */
export function addInstalled(json: Fields, root: string, packages: Packages): void {
  /** For each name, the packages that the current one can see, the nearest last. */
  const visible = new Map<string, string[]>();
  let topLevel: string[] | undefined;
  const stack: ({ id: string; entry: Fields; depth: number } | string[])[] = [
    { id: root, entry: json, depth: 1 },
  ];
  for (let step = stack.pop(); step; step = stack.pop()) {
    if (Array.isArray(step)) {
      for (const name of step) visible.get(name)?.pop();
      continue;
    }
    const { id, entry, depth } = step;
    packages.reading.checkLimit('depth', depth);
    const inner = entriesOf(entry.dependencies).map(([name, value]) => {
      const child = isRecord(value) ? value : {};
      const own = packages.add(name, child.version);
      const list = visible.get(name) ?? [];
      list.push(own);
      visible.set(name, list);
      return { name, id: own, entry: child, depth: depth + 1 };
    });
    topLevel ??= inner.map((child) => child.id);
    for (const [name] of entriesOf(entry.requires)) {
      packages.join(id, visible.get(name)?.at(-1) ?? packages.addMissing(name));
    }
    stack.push(inner.map(({ name }) => name));
    for (const child of inner.reverse()) stack.push(child);
  }
  // This version does not say what the root needs.
  packages.adopt(root, topLevel ?? []);
}

/** In a listing, nesting tells what a package needs. */
export function addListed(json: Fields, root: string, packages: Packages): void {
  const queue = [{ id: root, entry: json, depth: 1 }];
  for (const { id, entry, depth } of queue) {
    packages.reading.checkLimit('depth', depth);
    for (const [name, child] of entriesOf(entry.dependencies)) {
      // An optional package that is not installed is listed with nothing in it.
      if (!isRecord(child) || Object.keys(child).length === 0) continue;
      const own = child.missing ? packages.addMissing(name) : packages.add(name, child.version);
      packages.join(id, own);
      queue.push({ id: own, entry: child, depth: depth + 1 });
    }
  }
}
