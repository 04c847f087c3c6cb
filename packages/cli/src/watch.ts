import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MILLISECONDS = 100;

async function stateOf(paths: readonly string[]): Promise<string> {
  const states = paths.map((path) =>
    stat(path, { bigint: true }).then(
      ({ ino, size, mtimeNs, ctimeNs }) => `${ino} ${size} ${mtimeNs} ${ctimeNs}`,
      () => 'missing',
    ),
  );
  return (await Promise.all(states)).join();
}

/**
 * Calls `act` now, and whenever the files have changed and come to rest. It looks at the paths in
 * turn, because change events follow a file and not its name: they end when an editor saves by
 * renaming or a build replaces the folder, and many mounted folders have none.
 */
export async function watch(
  paths: readonly string[],
  act: () => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  let actedOn: string | undefined;
  let last = await stateOf(paths);
  while (!signal?.aborted) {
    const state = await stateOf(paths);
    if (state === last && state !== actedOn) {
      actedOn = state;
      await act();
    }
    last = state;
    await sleep(POLL_MILLISECONDS);
  }
}
