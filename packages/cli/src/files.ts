import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';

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
export async function writeAtomically(path: string, text: string): Promise<void> {
  const existing = await fs.stat(path).catch(() => undefined);
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) return fs.writeFile(path, text);
  if (existing) await fs.access(path, fs.constants.W_OK);
  const target = existing ? await fs.realpath(path) : path;
  const temporary = join(dirname(target), `.espalier-${randomBytes(6).toString('hex')}.tmp`);
  const handle = await fs.open(temporary, 'wx');
  try {
    try {
      if (existing) await handle.chmod(existing.mode & 0o777);
      await handle.writeFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}
