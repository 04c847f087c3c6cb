import { refuse, show } from '@espalier/core/internal';
import { openArchive } from '../shared/archive.js';
import { bytesOf } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { familyTreeOf } from './read-gedcom.js';

const KIND = {
  name: 'archive',
  whenLarge: 'unpack it, and give the GEDCOM file',
  whenDamaged: 'the file is not a whole ZIP archive; export or download it again',
};

/** Reads the family tree in a GEDZIP file (.gdz), or in any ZIP archive with a GEDCOM file in it. */
export function readGedzip(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readGedzip', options);
  if (typeof content === 'string') refuse('invalid-input', 'The archive', content, 'its bytes');
  return { ...familyTreeOf(unpackTree(bytesOf(content), reading), reading), format: 'gedzip' };
}

/** The bytes of the GEDCOM file in an archive. */
export function unpackTree(zipped: Uint8Array, reading: Reading): Uint8Array {
  const archive = openArchive(zipped, reading, KIND);
  // macOS adds a hidden twin of each file, with its attributes.
  const trees = archive.paths().filter((path) => /(^|\/)(?!\._)[^/]*\.ged(com)?$/i.test(path));
  const path = trees.find((name) => name === 'gedcom.ged') ?? trees.at(0);
  const bytes = path === undefined ? undefined : archive.part(path);
  if (!bytes) reading.fail(undefined, 'the archive has no file whose name ends in ".ged"');
  if (trees.length > 1)
    reading.note(
      'trees',
      undefined,
      'the archive has several GEDCOM files',
      `${show(path)} is drawn`,
    );
  return bytes;
}
