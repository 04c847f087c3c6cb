import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Drawing } from '@espalier/core';
import { expect } from 'vitest';
import { main } from './main.js';

/** Runs the command with this on standard input. */
export async function run(
  args: string[],
  input: string | Buffer = '',
): Promise<{ code: number; out: string; err: string }> {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const [out, err] = [text(stdout), text(stderr)];
  const code = await main(args, { stdin: Readable.from([Buffer.from(input)]), stdout, stderr });
  stdout.end();
  stderr.end();
  return { code, out: await out, err: await err };
}

/** The drawing that the command makes of the input, which it must not refuse. */
export async function drawingOf(input: string | Buffer, ...flags: string[]): Promise<Drawing> {
  const { out, err } = await run(['-', '--format', 'json', ...flags], input);
  expect(err).toBe('');
  return JSON.parse(out) as Drawing;
}
