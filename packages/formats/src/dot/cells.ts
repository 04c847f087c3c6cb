// Every kind of label is read as one cell: lines of text, or a table of further cells.
import type { TableCell, TextAlign, TextRun } from '@espalier/core/scene';

/** How deep records and tables may nest, which bounds the recursion over them. */
export const MOST_CELL_DEPTH = 32;

export interface Line {
  runs: TextRun[];
  align?: TextAlign;
}

/** The simplest cell that shows these lines. */
export function cellOf(lines: readonly Line[]): TableCell {
  const written = lines.filter(({ runs }) => runs.some(({ text }) => text.trim()));
  const align = written[0]?.align ?? 'center';
  const isMixed = written.some((line) => (line.align ?? 'center') !== align);
  const runs = lines.flatMap((line, at) => [
    ...(at > 0 ? ['\n'] : []),
    ...line.runs.map((run) => {
      if (isMixed) return { ...run, align: line.align ?? 'center' };
      return Object.keys(run).length > 1 ? run : run.text;
    }),
  ]);
  const text = runs.every((run) => typeof run === 'string') ? runs.join('') : runs;
  return isMixed || align === 'center' ? { text } : { text, align };
}

export const toCell = (cell: string | TableCell): TableCell =>
  typeof cell === 'string' ? { text: cell } : cell;

const SCRIPT_DIGITS = { super: '⁰¹²³⁴⁵⁶⁷⁸⁹', sub: '₀₁₂₃₄₅₆₇₈₉' };

function runText(run: string | TextRun): string {
  if (typeof run === 'string') return run;
  const { text, script } = run;
  return script ? text.replace(/\d/g, (digit) => SCRIPT_DIGITS[script][+digit]) : text;
}

/** A row of one-line cells becomes one line with bars. Any other row is stacked. */
function linesOf({ text = '', table }: TableCell): string[] {
  if (!table) {
    const whole = typeof text === 'string' ? text : text.map(runText).join('');
    const lines = whole.replace(/ +/g, ' ').trim().split('\n');
    return lines.map((line) => line.trim());
  }
  return table.rows.flatMap((row) => {
    const cells = row.map((cell) => linesOf(toCell(cell)));
    if (cells.some((lines) => lines.length !== 1)) return cells.flat();
    return cells.some(([line]) => line) ? cells.join(' | ').trim() : '';
  });
}

/** A record or an HTML label as plain text, for an item's `label`. */
export const flatten = (cell: TableCell): string => linesOf(cell).join('\n');
