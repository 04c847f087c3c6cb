import { show } from '@espalier/core/internal';
import { decode } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import { numberOf } from '../shared/values.js';
import { linesOf, withPoint, wordsOf } from '../shared/words.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { graphOfEntries, numbered, type Entry } from './entries.js';

/** Reads a Matrix Market file, of coordinates or an array, as an adjacency matrix. */
export function readMatrixMarket(content: FileContent, options?: ReadOptions): FileGraph {
  const reading: Reading = startReading('readMatrixMarket', options);
  const text = decode(content, reading);
  const banner = /^\s*%+\s*MatrixMarket(.*)/i.exec(text)?.[1].toLowerCase() ?? '';
  const [isArray, isComplex] = [banner.includes('array'), banner.includes('complex')];
  const isHalf = /symmetric|hermitian/.test(banner);
  // An array lists its columns in turn: all of each, or from the diagonal down, or from below it.
  const topOf = (column: number): number => (isHalf ? column + Number(banner.includes('skew')) : 1);

  let size: number[] | undefined;
  let [row, column, count] = [topOf(1), 1, 0];
  const entries: Entry[] = [];
  for (const { text: source, line } of linesOf(text)) {
    if (/^[%#]/.test(source)) continue;
    const numbers = wordsOf(source).map(
      // Fortran writes D for the exponent.
      (word) =>
        numberOf(withPoint(word).replace(/d/i, 'e')) ??
        reading.fail(line, `${show(word)} is not a number`),
    );
    if (!size) {
      size = numbers;
      if (size.length !== (isArray ? 2 : 3) || !size.every((n) => Number.isInteger(n) && n >= 0)) {
        const wanted = isArray ? 'rows and columns' : 'rows, columns and entries';
        reading.fail(line, `${show(source)} should be the numbers of ${wanted}`);
      }
      reading.checkLimit('nodes', size[0] === size[1] ? size[0] : size[0] + size[1], line);
      continue;
    }
    const [rows, columns] = size;
    const [from, to = 0, real = 1, imaginary = 0] = isArray ? [row, column, ...numbers] : numbers;
    if (!isWithin(from, rows) || !isWithin(to, columns)) {
      reading.fail(
        line,
        `the entry ${show(source)} is outside the matrix, whose rows are 1 to ${rows} and columns 1 to ${columns}`,
      );
    }
    count++;
    if (++row > rows) row = topOf(++column);
    const value = isComplex ? Math.hypot(real, imaginary) : real;
    if (value === 0) continue;
    const entry = { from: from - 1, to: to - 1 + (rows === columns ? 0 : rows), value, line };
    reading.checkLimit('edges', entries.push(entry) / 2, line);
  }
  if (!size) reading.fail(undefined, 'the file does not give the size of its matrix');
  const [rows, columns, promised] = size;
  if (isArray ? column <= columns && row <= rows : count !== promised) {
    const problem = `the file has ${count} entries, ${isArray ? 'too few for its matrix' : `not the ${promised} that it states`}`;
    reading.warn(undefined, problem, 'those are drawn');
  }
  const names =
    rows === columns
      ? numbered(rows)
      : [...numbered(rows, 'row '), ...numbered(columns, 'column ')];
  return graphOfEntries(names, entries, 'matrix-market', reading, isHalf);
}

const isWithin = (index: number, count: number): boolean =>
  Number.isInteger(index) && index >= 1 && index <= count;
