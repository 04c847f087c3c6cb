import { parseJson } from '../json/parse.js';
import { decode } from '../shared/decode.js';
import { startReading } from '../shared/reading.js';
import { isRecord } from '../shared/values.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { isNpm, readPackages } from './kinds.js';

/**
 * Reads the dependencies in a `package-lock.json` of version 1 to 3, in what `npm ls --json`
 * prints, or in a `package.json`. A node's id is its name and version, as in `press@2.0.0`.
 */
export function readNpm(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readNpm', options);
  const json = parseJson(decode(content, reading), reading);
  if (isRecord(json) && (isNpm(json) || 'name' in json)) return readPackages(json, reading);
  return reading.fail(
    undefined,
    'the file has no "lockfileVersion" or "dependencies"; give a package-lock.json, or what npm ls --json prints',
  );
}
