// The files in a ZIP archive, such as a workbook.
// Node's build would load worker threads, which unpacking in one go does not need.
import { unzipSync, type UnzipFileFilter, type Unzipped } from 'fflate/browser';
import { LayoutError } from '@espalier/core';
import type { Reading } from './reading.js';

/** Text shrinks to a tenth or a fiftieth. A file that grows far more would only exhaust memory. */
const EXPANSION = { ratio: 300, free: 20_000_000 };

/** What messages call the archive, and what they advise. */
export interface ArchiveKind {
  name: string;
  whenLarge: string;
  whenDamaged: string;
}

export interface Archive {
  paths(): string[];
  /** Unpacks a part by its path, in any letter case. */
  part(path: string): Uint8Array | undefined;
  /** Counts what the archive expands to, and throws if that is too much. */
  spend(bytes: number): void;
}

const pathOf = (name: string): string => name.replaceAll('\\', '/');

export function openArchive(bytes: Uint8Array, reading: Reading, kind: ArchiveKind): Archive {
  reading.checkLimit('bytes', bytes.length);
  let total = 0;
  const spend = (more: number): void => {
    reading.checkLimit('bytes', (total += more));
    if (total <= EXPANSION.free + EXPANSION.ratio * bytes.length) return;
    const problem = `the ${kind.name} expands to over ${EXPANSION.ratio} times its size; ${kind.whenLarge}`;
    reading.fail(undefined, problem, 'limit-exceeded');
  };
  const unzip = (filter: UnzipFileFilter): Unzipped => {
    try {
      return unzipSync(bytes, { filter });
    } catch (error) {
      if (error instanceof LayoutError) throw error;
      return reading.fail(undefined, kind.whenDamaged);
    }
  };
  const paths = (): string[] => {
    const all: string[] = [];
    unzip(({ name }) => {
      all.push(pathOf(name));
      return false;
    });
    return all;
  };
  const part = (path: string): Uint8Array | undefined => {
    // A part is unpacked into a buffer of the size that it states, so it cannot exceed that.
    const found = unzip(({ name, size, originalSize }) => {
      const isWanted = pathOf(name).toLowerCase() === path.toLowerCase();
      if (isWanted) spend(Math.max(size, originalSize));
      return isWanted;
    });
    return Object.values(found)[0];
  };
  return { paths, part, spend };
}
