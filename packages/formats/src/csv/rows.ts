import Papa from 'papaparse';

/** A row that is not empty. */
export interface Row {
  /** Without the spaces around them. */
  cells: string[];
  /** Where it starts. */
  line: number;
  /** What is wrong with its quotes, if anything. */
  fault?: string;
}

const FAULTS = {
  open: 'a quote is never closed',
  stray: 'a quoted value has a lone quote in it; write that as two quotes',
};

/** Calls `visit` with each row that is not empty, until it returns `false`. */
export function eachRow(text: string, separator: string, visit: (row: Row) => boolean): void {
  // The parser knows a quote only as the first character of its cell. It also searches on for a
  // separator after each quoted cell, which a run of rows without one would make quadratic.
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quoted = new RegExp(`(^|${mark})(?:(?!${mark})[ \\t\\xa0])*((?:"[^"]*")+)`, 'gm');
  const tidy = text.replace(quoted, (match, before: string, cell: string, start: number) => {
    const isAlone = before === '' && text[start + match.length] === '\n';
    return before + cell + (isAlone ? separator : '');
  });

  let line = 1;
  let lineEnd = tidy.indexOf('\n');
  Papa.parse<string[]>(tidy, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const row: Row = { cells: data.map((cell) => cell.trim()), line };
      for (; lineEnd >= 0 && lineEnd < meta.cursor; line++)
        lineEnd = tidy.indexOf('\n', lineEnd + 1);
      if (errors.length > 0)
        row.fault = errors[0].code === 'MissingQuotes' ? FAULTS.open : FAULTS.stray;
      if ((row.fault || row.cells.some(Boolean)) && !visit(row)) parser.abort();
    },
  });
}
