import { isObject } from '@espalier/core/internal';
import { readModel, type Model } from '@espalier/core/internal/input';
import { changedOptions, VIEW_OPTIONS, type Options } from '../options.js';

/** A framework's cached computation, such as Vue's `computed`, as a function that reads it. */
export type Memo = <Value>(compute: () => Value) => () => Value;

type Name = keyof Options;

const SOME_SIZE = { width: 800, height: 500 };

function touch(value: unknown, depth: number): void {
  if (!isObject(value) || depth === 0 || ArrayBuffer.isView(value)) return;
  for (const field of value instanceof Set ? value : Object.values(value)) touch(field, depth - 1);
}

/** Whatever fails here fails again in the view, which reports it. What was read so far counts. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Reads a graph as a layout does, so through an adapter's accessors too, and its items' fields. */
function touchGraph(graph: unknown): Model<unknown, unknown> | undefined {
  const model = readModel(graph as Options['graph']);
  touch(model.nodes, 2);
  touch(model.edges(), 2);
  return model;
}

function touchStyle(name: Name, style: unknown, model: Model<unknown, unknown>): void {
  if (typeof style !== 'function') return touch(style, 2);
  const items = name === 'edgeStyle' ? model.edges() : model.nodes;
  items.forEach((item, index) => {
    const isGroup = name !== 'edgeStyle' && model.graph.group?.[index] !== undefined;
    if (isGroup === (name === 'groupStyle')) touch(style(item, index), 2);
  });
}

function touchHighlight(
  highlight: Options['highlight'],
  modelOf: () => Model<unknown, unknown> | undefined,
): void {
  touch(highlight, 2);
  const test = highlight?.edges;
  if (typeof test === 'function') for (const edge of modelOf()?.edges() ?? []) test(edge);
}

/**
 * For frameworks that see what is read. The function that it returns gives the options that have
 * changed since its last call, in place or not; an effect that calls it runs when there are any.
 */
export function trackOptions<Props extends object>(
  props: () => Props,
  memo: Memo,
): () => Partial<Props> {
  /** Stays the same while a template only makes the same literal anew. */
  function steady(name: Name): () => unknown {
    let last = {};
    return memo(() => {
      const now = { [name]: Reflect.get(props(), name) };
      if (name in changedOptions(last, now)) last = now;
      return Reflect.get(last, name);
    });
  }
  const graph = steady('graph');
  const reading = memo(() => ({ value: graph(), model: attempt(() => touchGraph(graph())) }));
  /** Gives a new object whenever anything in the option has changed. */
  function version(name: Name): () => { value: unknown } {
    if (name === 'graph') return reading;
    const current = steady(name);
    return memo(() => {
      const value = current();
      const model = name.endsWith('Style') && value ? reading().model : undefined;
      attempt(() => {
        if (model) touchStyle(name, value, model);
        else if (name === 'highlight')
          touchHighlight(value as Options['highlight'], () => reading().model);
        else if (name !== 'options') touch(value, 1);
        else touch(typeof value === 'function' ? value(SOME_SIZE) : value, 3);
      });
      return { value };
    });
  }
  const versions = VIEW_OPTIONS.map((name) => [name, version(name)] as const);
  const seen = new Map<Name, { value: unknown }>();
  return () => {
    const changes: Partial<Record<Name, unknown>> = {};
    for (const [name, read] of versions) {
      const [before, now] = [seen.get(name), read()];
      seen.set(name, now);
      if (now !== before && (now.value ?? before?.value) !== undefined) changes[name] = now.value;
    }
    return changes as Partial<Props>;
  };
}
