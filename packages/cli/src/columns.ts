// Options that differ by node or edge, from a column or attribute that a flag names.
import { oneOf, show } from '@espalier/core/internal';
import type { FileEdge, FileNode } from '@espalier/formats';
import { UsageError } from './errors.js';
import { flagName, type Column, type Match } from './flags.js';

type Item = FileNode | FileEdge;

/** Leaves what it cannot read as it is, for the layout to refuse with the node's name. */
function toNumber(value: unknown): unknown {
  const number = typeof value === 'string' ? Number(value.replace(/,(?!\d{3}$)/, '.')) : value;
  return Number.isNaN(number) ? value : number;
}

function toBoolean(value: unknown): unknown {
  if (/^(true|yes|1)$/i.test(`${value}`)) return true;
  return /^(false|no|0)$/i.test(`${value}`) ? false : value;
}

const CONVERT: Record<string, (value: unknown) => unknown> = {
  level: toNumber,
  layering: toNumber,
  affectsLayering: toBoolean,
  mergeEdges: toBoolean,
  sourceLabel: String,
  targetLabel: String,
  outsideLabel: String,
  side: (value) => `${value}`.toLowerCase(),
};

const fieldsOf = ({ data, ...own }: Item): Record<string, unknown> => ({ ...own, ...data });

/** What each item has in the column, whose name may be in any letter case. */
export function columnValues(
  items: readonly Item[],
  { name, choices }: Column,
  option: string,
): unknown[] {
  const names = new Set<string>();
  for (const item of items) for (const key of Object.keys(fieldsOf(item))) names.add(key);
  const key = names.has(name)
    ? name
    : [...names].find((other) => other.toLowerCase() === name.toLowerCase());
  if (key === undefined) {
    const remedy = oneOf(name, [...choices, ...names]);
    throw new UsageError(
      `--${flagName(option)} is ${show(name)}, and the file has no such column; give ${remedy}.`,
    );
  }
  const values = items
    .map((item) => fieldsOf(item)[key])
    .map((value) => (value === '' ? undefined : value));
  const isNumeric = values.every((value) => value == null || `${Number(value)}` === `${value}`);
  // Lanes and phases that are numbers come in their order.
  const convert = CONVERT[option] ?? (isNumeric ? Number : String);
  return values.map((value) => (value == null ? undefined : convert(value)));
}

/** Whether each item is picked, by values in any letter case. To pick none is taken for a slip. */
export function matches(
  items: readonly Item[],
  { column, values }: Match,
  option: string,
): boolean[] {
  const cells = columnValues(items, column, option);
  const wanted = new Set(values.map((value) => value.toLowerCase()));
  const picked = cells.map((cell) =>
    values.length > 0
      ? cell !== undefined && wanted.has(`${cell}`.toLowerCase())
      : toBoolean(cell) === true,
  );
  if (picked.includes(true)) return picked;
  const found = [...new Set(cells.flatMap((cell) => (cell === undefined ? [] : `${cell}`)))];
  const remedy =
    found.length > 0
      ? `after "${column.name}=", give ${oneOf(values[0] ?? '', found)}`
      : 'that column is empty';
  throw new UsageError(`--${flagName(option)} matches nothing; ${remedy}.`);
}
