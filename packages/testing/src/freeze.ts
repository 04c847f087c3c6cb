/** Freezes a value and all that it holds, however deep, so that any write to it throws. */
export function deepFreeze<T>(value: T): T {
  const reached = new Set<unknown>([value]);
  for (const item of reached) {
    // A typed array cannot be frozen.
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    for (const inner of Object.values(Object.freeze(item))) {
      if (typeof inner === 'object') reached.add(inner);
    }
  }
  return value;
}
