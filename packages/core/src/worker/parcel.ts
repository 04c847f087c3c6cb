import { isObject, LayoutError } from '../errors.js';

export type AnyFunction = (...values: unknown[]) => unknown;

/** The contents of one message. */
export interface Parcel {
  /** The buffers of the copies, which may be transferred since nobody else has them. */
  transfer: ArrayBuffer[];
  /**
   * A copy that can be posted. Posting the value itself would fail on a framework's proxies, lose
   * what a class's getters give, and copy the whole buffer under a typed array. Objects that are
   * shared stay shared. A function is replaced by what `onFunction` returns.
   */
  add<T>(value: T, onFunction: (found: AnyFunction) => unknown): T;
}

export function createParcel(): Parcel {
  const transfer: ArrayBuffer[] = [];
  const copies = new Map<object, object>();

  function add<T>(root: T, onFunction: (found: AnyFunction) => unknown): T {
    const unfilled: object[] = [];
    const copyOf = (value: unknown): unknown => {
      if (typeof value === 'function') return onFunction(value as AnyFunction);
      if (!isObject(value) || value instanceof Date || value instanceof ArrayBuffer) return value;
      let copy = copies.get(value);
      if (copy) return copy;
      if (ArrayBuffer.isView(value)) {
        if (value instanceof DataView) return value;
        const { buffer } = (copy = new (value.constructor as typeof Uint8Array)(value as never));
        transfer.push(buffer);
      } else {
        if (Array.isArray(value)) copy = [];
        else copy = value instanceof Map ? new Map() : value instanceof Set ? new Set() : {};
        unfilled.push(value);
      }
      copies.set(value, copy);
      return copy;
    };
    const result = copyOf(root);
    for (let value; (value = unfilled.pop());) fill(copies.get(value) as object, value, copyOf);
    return result as T;
  }

  return { transfer, add };
}

function fill(copy: object, value: object, copyOf: (value: unknown) => unknown): void {
  if (Array.isArray(copy)) for (const item of value as unknown[]) copy.push(copyOf(item));
  else if (copy instanceof Set) for (const item of value as Set<unknown>) copy.add(copyOf(item));
  else if (copy instanceof Map) {
    for (const [key, item] of value as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(item));
  } else {
    for (const key of fieldsOf(value)) Reflect.set(copy, key, copyOf(Reflect.get(value, key)));
  }
}

/** An object's own fields, and the fields and getters that it inherits. */
function fieldsOf(value: object): string[] {
  const keys = Object.keys(value);
  let above: object | null = value;
  while ((above = Object.getPrototypeOf(above)) && Object.getPrototypeOf(above)) {
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(above))) {
      if (field.get || (field.enumerable && typeof field.value !== 'function')) keys.push(key);
    }
  }
  return keys;
}

/** An `onFunction` for values that may hold none. */
export const noFunctions =
  (subject: string, remedy = 'give plain data, or use layoutAsync') =>
  (): never => {
    throw new LayoutError(
      'unsupported-in-worker',
      `${subject} holds a function, which cannot pass between threads; ${remedy}.`,
    );
  };
