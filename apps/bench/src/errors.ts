/** The message of anything thrown. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Why an engine threw, short enough for a table. */
export function failureOf(error: unknown): string {
  const message = messageOf(error);
  return message.includes('call stack') ? 'stack overflow' : message.slice(0, 120);
}
