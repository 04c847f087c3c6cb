// The files in a workbook's ZIP archive.
// Node's build would load worker threads, which unpacking in one go does not need.
import { unzipSync } from 'fflate/browser';
import { LayoutError } from '@espalier/core';
import type { Reading } from '../shared/reading.js';

/** Sheets shrink to a tenth or a fiftieth. One that grows far more would only exhaust memory. */
const EXPANSION = { ratio: 300, free: 20_000_000 };

export interface Archive {
  /** Unpacks a part by its path, in any letter case. */
  part(path: string): Uint8Array | undefined;
  /** Counts what the workbook expands to, and throws if that is too much. */
  spend(bytes: number): void;
}

export function openArchive(bytes: Uint8Array, reading: Reading): Archive {
  reading.checkLimit('bytes', bytes.length);
  let total = 0;
  const spend = (more: number): void => {
    reading.checkLimit('bytes', (total += more));
    if (total <= EXPANSION.free + EXPANSION.ratio * bytes.length) return;
    const problem = `the workbook expands to over ${EXPANSION.ratio} times its size; save the sheet as CSV`;
    reading.fail(undefined, problem, 'limit-exceeded');
  };
  const part = (path: string): Uint8Array | undefined => {
    try {
      const found = unzipSync(bytes, {
        // A part is unpacked into a buffer of the size that it states, so it cannot exceed that.
        filter({ name, size, originalSize }) {
          const isWanted = name.replaceAll('\\', '/').toLowerCase() === path.toLowerCase();
          if (isWanted) spend(Math.max(size, originalSize));
          return isWanted;
        },
      });
      return Object.values(found)[0];
    } catch (error) {
      if (error instanceof LayoutError) throw error;
      return reading.fail(
        undefined,
        'the file is not a whole .xlsx workbook; save it again from a spreadsheet',
      );
    }
  };
  return { part, spend };
}
