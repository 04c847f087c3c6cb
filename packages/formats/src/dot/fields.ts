// Records and HTML tables, as lines of text with a place for each port.
import { measureText } from '@espalier/core/scene';

/** A cell with text, or a row or column of fields. */
export type Field = { port?: string } & ({ text: string } | { parts: Field[]; isRow: boolean });

/** How deep fields may nest. */
export const MOST_FIELD_DEPTH = 32;

/** A field's place, in fractions of the whole: from and to along x, and along y. */
export type Area = Record<'x' | 'y', readonly [from: number, to: number]>;

export interface Arranged {
  lines: string[];
  areas: Map<string, Area>;
}

const WHOLE: Area = { x: [0, 1], y: [0, 1] };
const DIVIDER = ' | ';

/** A row of one-line fields becomes one line. Any other row is stacked, like a column. */
export function arrange(field: Field): Arranged {
  const arranged =
    'text' in field
      ? { lines: field.text.split('\n'), areas: new Map<string, Area>() }
      : join(field.parts.map(arrange), field.isRow);
  if (field.port) arranged.areas.set(field.port, WHOLE);
  return arranged;
}

function join(parts: readonly Arranged[], isRow: boolean): Arranged {
  const axis = isRow && parts.every(({ lines }) => lines.length === 1) ? 'x' : 'y';
  const sizes = parts.map(({ lines }) =>
    axis === 'x' ? measureText(lines[0] + DIVIDER).width : lines.length,
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const areas = new Map<string, Area>();
  let start = 0;
  parts.forEach((part, at) => {
    for (const [port, area] of part.areas) {
      const span = area[axis].map((share) => (start + share * sizes[at]) / total);
      if (!areas.has(port)) areas.set(port, { ...area, [axis]: span });
    }
    start += sizes[at];
  });
  const lines = parts.flatMap((part) => part.lines);
  if (axis === 'y') return { lines, areas };
  return { lines: [lines.some(Boolean) ? lines.join(DIVIDER).trim() : ''], areas };
}
