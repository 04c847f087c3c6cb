// Tells npm's kinds of JSON from others, and from each other.
import type { Reading } from '../shared/reading.js';
import { isRecord, textOf, type Fields } from '../shared/values.js';
import type { FileGraph } from '../types.js';
import { addFolders, entriesOf, NEEDS } from './lock.js';
import { addInstalled, addListed } from './nested.js';
import { Packages } from './packages.js';

const isLock = (json: Fields): boolean =>
  'lockfileVersion' in json || (isRecord(json.packages) && '' in json.packages);

export function isNpm(json: Fields): boolean {
  if (isLock(json)) return true;
  const values = NEEDS.flatMap(([field]) => entriesOf(json[field])).map(([, value]) => value);
  const isRange = (value: unknown): boolean => typeof value === 'string';
  const isPackage = (value: unknown): boolean =>
    isRecord(value) && ('version' in value || 'missing' in value);
  return values.some(isPackage) || (values.length > 0 && values.every(isRange));
}

export function readPackages(json: Fields, reading: Reading): FileGraph {
  const packages = new Packages(reading);
  if (isRecord(json.packages) && isLock(json)) {
    addFolders(json, packages);
    return packages.finish();
  }
  const root = packages.add(textOf(json.name) || 'root', json.version);
  if ('lockfileVersion' in json) addInstalled(json, root, packages);
  else if (entriesOf(json.dependencies).some(([, value]) => isRecord(value)))
    addListed(json, root, packages);
  else {
    for (const [field, need] of NEEDS) {
      for (const [name, range] of entriesOf(json[field]))
        packages.join(root, packages.add(name, range), need);
    }
  }
  return packages.finish();
}
