import { getSystemErrorMap } from 'node:util';

/** The command was called wrongly, as opposed to being given a bad file. */
export class UsageError extends Error {}

/** For `catch`: throws again, saying what could not be done. */
export const failure =
  (what: string) =>
  (cause: unknown): never => {
    throw new Error(`${what}: ${reasonOf(cause)}.`, { cause });
  };

/** Why something failed. For a file error, only the system's reason, without its call and path. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? error.message;
}
