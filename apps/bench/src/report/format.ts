/** A whole number with its thousands marked. */
export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

/** A number to three significant digits. */
export const digits = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** A whole number, or from ten million up three digits and an exponent. */
export const amount = (value: number): string =>
  value < 1e7 ? count(value) : value.toExponential(2);

/** A value as a multiple of `base`; nothing if that is missing or 0. */
export const multiple = (value: number, base: number | undefined): string =>
  base ? `${digits(value / base)}×` : '';

/** A time in milliseconds, or in seconds from one second up. */
export const duration = (milliseconds: number): string =>
  milliseconds < 1000 ? `${digits(milliseconds)} ms` : `${digits(milliseconds / 1000)} s`;

/** A Markdown table, padded to read well as text. The first `textColumns` are aligned left. */
export function table(head: string[], rows: string[][], textColumns: number): string {
  const cells = [head, ...rows].map((row) =>
    head.map((_, column) => (row[column] ?? '').replace(/\s+/g, ' ').replaceAll('|', '\\|')),
  );
  const widths = head.map((_, column) =>
    Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)),
  );
  const pad = (cell: string, column: number): string =>
    cell[column < textColumns ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  const rule = widths.map(
    (width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'),
  );
  cells.splice(1, 0, rule);
  return cells.map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
