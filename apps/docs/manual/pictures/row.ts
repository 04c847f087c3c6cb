// A row of pictures that differ in one thing.
import type { LayoutResult } from '@espalier/core';
import type { EdgeStyle, NodeStyle } from '@espalier/render-svg';
import type { Dot, Line, Sketch } from './sketch.js';

export type Result = LayoutResult<Dot, Line, unknown>;

export interface Picture {
  caption: string;
  layOut(): Result;
  /** By the node's index. */
  nodeStyle?(index: number): NodeStyle;
  /** For all edges, or by the edge's index. */
  edgeStyle?: EdgeStyle | ((index: number) => EdgeStyle);
}

export interface Row {
  /** The option that differs, if one does. */
  option?: string;
  /** What else a reader needs to know, such as other options that the effect depends on. */
  note?: string;
  pictures: Picture[];
}

/** Rows by the names that pages call them. */
export type Rows = Record<string, Row>;

/** A value with a caption, for one that cannot be printed. */
class Captioned<Value> {
  constructor(
    readonly caption: string,
    readonly value: Value,
  ) {}
}

export const captioned = <const Value>(caption: string, value: Value): Captioned<Value> =>
  new Captioned(caption, value);

/** A value as it is written in code. */
export function print(value: unknown): string {
  if (value === undefined) return 'not given';
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return `{ ${printFields(value)} }`;
  return typeof value === 'function' ? '…' : String(value);
}

const printFields = (fields: object): string =>
  Object.entries(fields)
    .map(([name, value]) => `${name}: ${print(value)}`)
    .join(', ');

type Vary<Options> = <Name extends keyof Options & string>(
  option: Name,
  graph: Sketch,
  values: (Options[Name] | Captioned<Options[Name]>)[],
  others?: Options,
) => Rows;

/**
 * Makes rows named `FAMILY/OPTION`, with a picture for each value. `compact` holds spacings that
 * keep the pictures small; `others` holds options that the effect needs, and is shown.
 */
export function varying<Options extends object>(
  family: string,
  layout: (graph: Sketch, options: Options) => Result,
  compact: Options,
): Vary<Options> {
  return (option, graph, values, others) => ({
    [`${family}/${option}`]: {
      option,
      note: others && `with ${printFields(others)}`,
      pictures: values.map((given) => {
        const value: unknown = given instanceof Captioned ? given.value : given;
        return {
          caption: given instanceof Captioned ? given.caption : print(given),
          layOut: () => layout(graph, { ...compact, ...others, [option]: value }),
        };
      }),
    },
  });
}

/** A row of pictures by caption. */
export const rowOf = (layouts: Record<string, () => Result>): Row => ({
  pictures: Object.entries(layouts).map(([caption, layOut]) => ({ caption, layOut })),
});
