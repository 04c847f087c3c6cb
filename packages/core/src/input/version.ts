import { LayoutError } from '../errors.js';

/** Refuses a drawing that a later release wrote, rather than read half of it. */
export function checkVersion(input: object): void {
  const { version } = input as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    throw new LayoutError(
      'unsupported-version',
      `The drawing has version ${version}, and this release reads version 1; upgrade Espalier, ` +
        'or pass { nodes, edges } alone if the version field is your own.',
    );
  }
}
