import { randomBytes } from 'node:crypto';
import { closeSync, fchmodSync, fsync, openSync, rmSync, writeFile } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Whether two paths lead to one existing file, by whatever links. */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((path) => fs.stat(path, { bigint: true }).catch(() => undefined)),
  );
  return !!first?.isFile() && first.dev === second?.dev && first.ino === second.ino;
}

/**
 * Writes beside the file and then renames, so that the file is either as it was or complete.
 * Follows a symbolic link, and keeps the file's permissions.
 */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await fs.stat(path).catch(() => undefined);
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) return fs.writeFile(path, content);
  if (existing) await fs.access(path, fs.constants.W_OK);
  const target = existing ? await fs.realpath(path) : path;
  const temporary = join(dirname(target), `.espalier-${randomBytes(6).toString('hex')}.tmp`);
  const stopListening = beforeSignal(() => rmSync(temporary, { force: true }));
  try {
    // Opened synchronously, so that it cannot appear after a signal has removed it.
    const descriptor = openSync(temporary, 'wx');
    try {
      if (existing) fchmodSync(descriptor, existing.mode & 0o777);
      await promisify(writeFile)(descriptor, content);
      await promisify(fsync)(descriptor);
    } finally {
      closeSync(descriptor);
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  } finally {
    stopListening();
  }
}

/**
 * Cleans up on a signal, and then dies of it. The command listens at no other time: a listener waits
 * for the event loop, while the default action ends even a parser or native code at once.
 */
function beforeSignal(cleanUp: () => void): () => void {
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, listener));
  function listener(signal: NodeJS.Signals): void {
    try {
      cleanUp();
    } finally {
      stopListening();
      process.kill(process.pid, signal);
    }
  }
  SIGNALS.forEach((signal) => process.on(signal, listener));
  return stopListening;
}
